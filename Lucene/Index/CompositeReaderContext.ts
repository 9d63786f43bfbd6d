import { UnsupportedOperationException } from '../Util/Exceptions';
import type { CompositeReader } from './CompositeReader';
import { IndexReaderContext } from './IndexReaderContext';
import { LeafReader } from './LeafReader';
import { LeafReaderContext } from './LeafReaderContext';

/** The place of a reader that is made of other readers. */
export class CompositeReaderContext extends IndexReaderContext {
  private readonly composite: CompositeReader;
  private readonly childContexts: IndexReaderContext[] = [];
  private readonly allLeaves: LeafReaderContext[];

  /** @internal */
  constructor(
    reader: CompositeReader,
    parent: CompositeReaderContext | null = null,
    ordInParent = 0,
    docBaseInParent = 0,
    docBase = 0,
  ) {
    super(parent, ordInParent, docBaseInParent);
    this.composite = reader;
    const leaves = (this.allLeaves = parent?.allLeaves ?? []);
    let base = 0;
    for (const part of reader.parts()) {
      const ord = this.childContexts.length;
      if (part instanceof LeafReader) {
        const leaf = new LeafReaderContext(part, this, ord, base, leaves.length, docBase + base);
        leaves.push(leaf);
        this.childContexts.push(leaf);
      } else {
        this.childContexts.push(new CompositeReaderContext(part as CompositeReader, this, ord, base, docBase + base));
      }
      base += part.maxDoc();
    }
  }

  reader(): CompositeReader {
    return this.composite;
  }

  leaves(): LeafReaderContext[] {
    if (!this.isTopLevel) throw new UnsupportedOperationException('This is not a top-level context.');
    return this.allLeaves;
  }

  children(): IndexReaderContext[] {
    return this.childContexts;
  }
}
