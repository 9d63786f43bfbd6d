import { UnsupportedOperationException } from '../Util/Exceptions';
import type { CompositeReaderContext } from './CompositeReaderContext';
import { IndexReaderContext } from './IndexReaderContext';
import type { LeafReader } from './LeafReader';

/** A segment as part of a top-level reader. */
export class LeafReaderContext extends IndexReaderContext {
  /** The position among the top-level reader's leaves. */
  readonly ord: number;
  /** What to add to the segment's document numbers to get those of the top-level reader. */
  readonly docBase: number;
  private readonly leafReader: LeafReader;

  /** @internal */
  constructor(
    reader: LeafReader,
    parent: CompositeReaderContext | null = null,
    ordInParent = 0,
    docBaseInParent = 0,
    ord = 0,
    docBase = 0,
  ) {
    super(parent, ordInParent, docBaseInParent);
    this.leafReader = reader;
    this.ord = ord;
    this.docBase = docBase;
  }

  reader(): LeafReader {
    return this.leafReader;
  }

  leaves(): LeafReaderContext[] {
    if (!this.isTopLevel) throw new UnsupportedOperationException('This is not a top-level context.');
    return [this];
  }

  children(): null {
    return null;
  }

  /** The reader and its place. */
  override toString(): string {
    return `LeafReaderContext(${String(this.leafReader)} docBase=${this.docBase} ord=${this.ord})`;
  }
}
