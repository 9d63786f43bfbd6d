import type { IndexReader as CoreIndexReader } from '../../../Lucene/Index/IndexReader';
import type { IndexReaderContext as CoreIndexReaderContext } from '../../../Lucene/Index/IndexReaderContext';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import { ReaderUtil as CoreReaderUtil } from '../../../Lucene/Index/ReaderUtil';
import type { AtomicReader } from './AtomicReader';
import type { CompositeReader } from './DirectoryReader';
import type { IndexReader } from './IndexReader';

/** The reader of Lucene 4 around each reader of the core. */
export const readersByCore = new WeakMap<CoreIndexReader, IndexReader>();
const contextsByCore = new WeakMap<CoreIndexReaderContext, IndexReaderContext>();

/** A reader's place among others. Modern replacement: `IndexReaderContext` of `lucene-ts`. */
export abstract class IndexReaderContext {
  /** The context above, or null. */
  readonly parent: CompositeReaderContext | null;
  /** Whether there is no context above. */
  readonly isTopLevel: boolean;
  /** The number of the first document within the parent. */
  readonly docBaseInParent: number;
  /** The index among the parent's children. */
  readonly ordInParent: number;
  /** @internal */
  readonly $core: CoreIndexReaderContext;
  #leaves: AtomicReaderContext[] | null = null;

  /** @internal */
  constructor(core: CoreIndexReaderContext) {
    this.$core = core;
    this.parent = core.parent && (contextOf(core.parent) as CompositeReaderContext);
    this.isTopLevel = core.isTopLevel;
    this.docBaseInParent = core.docBaseInParent;
    this.ordInParent = core.ordInParent;
  }

  /** The reader. */
  reader(): IndexReader {
    return readersByCore.get(this.$core.reader()) as IndexReader;
  }

  /** The segments below a top-level context. */
  leaves(): AtomicReaderContext[] {
    return (this.#leaves ??= this.$core.leaves().map((leaf) => contextOf(leaf)));
  }

  /** The contexts directly below, or null for a segment. */
  children(): IndexReaderContext[] | null {
    return this.$core.children()?.map((child) => contextOf(child)) ?? null;
  }
}

/** A segment's place in the index. Modern replacement: `LeafReaderContext`. */
export class AtomicReaderContext extends IndexReaderContext {
  /** The index among all segments. */
  readonly ord: number;
  /** What to add to the segment's document numbers. */
  readonly docBase: number;
  /** @internal */
  declare readonly $core: LeafReaderContext;

  /** @internal */
  constructor(core: LeafReaderContext) {
    super(core);
    this.ord = core.ord;
    this.docBase = core.docBase;
  }

  override reader(): AtomicReader {
    return super.reader() as AtomicReader;
  }
}

/** The place of a reader of several segments. Modern replacement: `CompositeReaderContext` of `lucene-ts`. */
export class CompositeReaderContext extends IndexReaderContext {
  override reader(): CompositeReader {
    return super.reader() as CompositeReader;
  }
}

/** The context of Lucene 4 for one of the core. */
export function contextOf(core: LeafReaderContext): AtomicReaderContext;
export function contextOf(core: CoreIndexReaderContext): IndexReaderContext;
export function contextOf(core: CoreIndexReaderContext): IndexReaderContext {
  let context = contextsByCore.get(core);
  if (context === undefined)
    contextsByCore.set(
      core,
      (context = core instanceof LeafReaderContext ? new AtomicReaderContext(core) : new CompositeReaderContext(core)),
    );
  return context;
}

/** The core's reader of a segment. */
export function leafIn(context: AtomicReaderContext): LeafReader {
  return context.$core.reader();
}

/** Finds segments. Modern replacement: `ReaderUtil` of `lucene-ts`. */
export class ReaderUtil {
  private constructor() {}

  /** The context at the top. */
  static getTopLevelContext(context: IndexReaderContext): IndexReaderContext {
    return contextOf(CoreReaderUtil.getTopLevelContext(context.$core));
  }

  /** The index of the segment that holds a document, given the segments or their first document numbers. */
  static subIndex(doc: number, parts: ArrayLike<number> | readonly AtomicReaderContext[]): number {
    return CoreReaderUtil.subIndex(doc, parts as ArrayLike<number>);
  }
}
