import type { CompositeReaderContext } from './CompositeReaderContext';
import type { IndexReader } from './IndexReader';
import type { LeafReaderContext } from './LeafReaderContext';

/** The place of a reader in the tree of a top-level reader's parts. */
export abstract class IndexReaderContext {
  /** Whether this is the root. */
  readonly isTopLevel: boolean;
  #id: object | null = null;

  /** @internal */
  constructor(
    /** The context above this one, or null at the root. */
    readonly parent: CompositeReaderContext | null,
    /** The position among the parent's children. */
    readonly ordInParent: number,
    /** The number of this reader's first document in the parent. */
    readonly docBaseInParent: number,
  ) {
    this.isTopLevel = parent === null;
  }

  /** Identifies this context without keeping its reader in memory. */
  id(): object {
    return (this.#id ??= {});
  }

  /** The reader at this place. */
  abstract reader(): IndexReader;

  /** All leaves, in document order. Only the root has them. */
  abstract leaves(): LeafReaderContext[];

  /** The contexts right below this one, or null for a leaf. */
  abstract children(): IndexReaderContext[] | null;
}
