// Members of Lucene.NET 2.x and 3.0.3 that no Java member stands behind. `FooAdditions` is merged into `Foo`, and
// into its implementations, where they lack the name.
import { NoSuchElementException } from '../../Lucene/Util/Exceptions';
import { type Fieldable, FieldInfo, type Hit, type HitIterator } from '../Classic';

const currentHits = new WeakMap<object, Hit>();

export class HitIteratorAdditions {
  /** Moves to the next hit, and tells whether there is one. */
  MoveNext(this: HitIterator): boolean {
    currentHits.delete(this);
    if (this.hasNext()) currentHits.set(this, this.next());
    return currentHits.has(this);
  }

  /** The hit that `MoveNext` moved to. */
  get Current(): Hit {
    const hit = currentHits.get(this);
    if (hit === undefined)
      throw new NoSuchElementException('There is no current hit: MoveNext() must return true first');
    return hit;
  }
}

export class FieldableAdditions {
  /** Whether the postings record only documents. */
  get OmitTermFreqAndPositions(): boolean {
    return (this as unknown as Fieldable).getIndexOptions() === FieldInfo.IndexOptions.DOCS_ONLY;
  }

  /** Makes the postings record only documents, or everything. */
  set OmitTermFreqAndPositions(omit: boolean) {
    const { DOCS_ONLY, DOCS_AND_FREQS_AND_POSITIONS } = FieldInfo.IndexOptions;
    (this as unknown as Fieldable).setIndexOptions(omit ? DOCS_ONLY : DOCS_AND_FREQS_AND_POSITIONS);
  }
}
