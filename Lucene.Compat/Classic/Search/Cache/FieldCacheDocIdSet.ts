import { DocIdSetIterator as CoreIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import { DocIdSet } from '../DocIdSet';
import type { DocIdSetIterator } from '../DocIdSetIterator';
import { classicIterator } from '../Lowering/Iterators';

/** Tries one document after another. */
class Scan extends CoreIterator {
  private doc = -1;

  constructor(
    private readonly maxDoc: number,
    private readonly matches: (doc: number) => boolean,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const { maxDoc, matches } = this;
    while (target < maxDoc && !matches(target)) target++;
    return (this.doc = target < maxDoc ? target : NO_MORE_DOCS);
  }

  cost(): number {
    return this.maxDoc;
  }
}

/** The live documents that pass a test, which is as a rule a look into the `FieldCache`. Modern replacement: `TwoPhaseIterator`. */
export abstract class FieldCacheDocIdSet extends DocIdSet {
  /** The reader whose documents are tested. */
  protected readonly reader: IndexReader;

  /** A set of documents of `reader`. */
  constructor(reader: IndexReader) {
    super();
    this.reader = reader;
  }

  /** Whether a document belongs to the set. */
  protected abstract matchDoc(doc: number): boolean;

  /** True unless the reader has deletions. */
  override isCacheable(): boolean {
    return !this.reader.hasDeletions();
  }

  iterator(): DocIdSetIterator {
    const live = this.reader.hasDeletions() ? this.reader.coreLeaf().getLiveDocs() : null;
    return classicIterator(
      new Scan(this.reader.maxDoc(), (doc) => (live === null || live.get(doc)) && this.matchDoc(doc)),
    );
  }
}

/** The live documents that pass `test`. */
export class MatchingDocs extends FieldCacheDocIdSet {
  constructor(
    reader: IndexReader,
    private readonly test: (doc: number) => boolean,
  ) {
    super(reader);
  }

  protected matchDoc(doc: number): boolean {
    return this.test(doc);
  }
}
