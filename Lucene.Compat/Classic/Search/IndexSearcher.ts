import type { Directory } from '../../../Lucene/Store/Directory';
import { AlreadyClosedException, IllegalArgumentException, requireNonNull } from '../../../Lucene/Util/Exceptions';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import { IndexReader } from '../Index/IndexReader';
import type { Term } from '../Index/Term';
import type { Collector } from './Collector';
import { TopScoreDocCollector } from './Collectors/TopScoreDocCollector';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Filter } from './Filter';
import { FilterBinding } from './Lowering/FilterBinding';
import { searchSegments, type Segment } from './Lowering/searchSegments';
import { partOf } from './MultiSearcher';
import type { Query } from './Query';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import { Searcher } from './Searcher';
import type { Sort } from './Sorting/Sort';
import { TopFieldCollector } from './Sorting/TopFieldCollector';
import type { TopDocs } from './TopDocs';
import type { Weight } from './Weight';

/** A query that is still changing after this many rewrites is taken to do so for ever. */
const MAX_REWRITES = 1024;

/**
 * Searches one index. Keep it for as long as the index does not change: it is cheap to share and costly to warm.
 *
 * Modern replacement: `IndexSearcher` of `lucene-ts`, on a `DirectoryReader`.
 */
export class IndexSearcher extends Searcher {
  /** The segments. */
  protected readonly subReaders: IndexReader[] = [];
  /** The first document number of each segment. */
  protected readonly docStarts: Int32Array;
  readonly #reader: IndexReader;
  readonly #segments: Segment[];
  readonly #coversReader: boolean;
  #ownsReader: boolean;
  #subSearchers: IndexSearcher[] | null = null;
  #tracksScores = false;
  #tracksMaxScore = false;

  /** Opens the index in a directory or at a path, and closes it with the searcher. */
  constructor(index: Directory | string, readOnly?: boolean);
  /** Searches `reader`, which the caller closes. An `executor` is not used. */
  constructor(reader: IndexReader, executor?: object | null);
  /** Searches the given segments of `reader`. */
  constructor(
    reader: IndexReader,
    subReaders: readonly IndexReader[],
    docStarts: ArrayLike<number>,
    executor?: object | null,
  );
  constructor(
    index: IndexReader | Directory | string,
    second?: boolean | object | null,
    docStarts?: ArrayLike<number>,
  ) {
    super();
    requireNonNull(index, 'an IndexSearcher needs a reader, a directory or a path');
    this.#ownsReader = !(index instanceof IndexReader);
    const reader = (this.#reader = index instanceof IndexReader ? index : IndexReader.open(index, second !== false));
    this.#coversReader = docStarts === undefined;
    if (docStarts === undefined) this.gatherSubReaders(this.subReaders, reader);
    else this.subReaders = [...(second as IndexReader[])];
    let next = 0;
    this.docStarts = Int32Array.from(
      docStarts ?? this.subReaders.map((segment) => (next += segment.maxDoc()) - segment.maxDoc()),
    );
    this.#segments = this.subReaders.map((segment, i) => ({ reader: segment, docBase: this.docStarts[i] }));
  }

  /** A searcher for each segment. */
  protected get subSearchers(): IndexSearcher[] {
    return (this.#subSearchers ??= this.subReaders.map((segment) => new IndexSearcher(segment)));
  }

  /** Adds the segments of `reader` to `allSubReaders`. */
  protected gatherSubReaders(allSubReaders: IndexReader[], reader: IndexReader): void {
    for (const segment of reader.segments()) allSubReaders.push(segment.reader);
  }

  /** The reader that is searched. */
  getIndexReader(): IndexReader {
    return this.#reader;
  }

  /** The segments. */
  getSubReaders(): IndexReader[] {
    return [...this.subReaders];
  }

  /** Sets whether sorted searches compute the score of each hit, and the highest score. By default they are NaN. */
  setDefaultFieldSortScoring(doTrackScores: boolean, doMaxScore: boolean): void {
    this.#tracksScores = doTrackScores;
    this.#tracksMaxScore = doMaxScore;
  }

  /** The `n` best matches that rank after `after`, the last hit of the previous page. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number): TopDocs;
  /** The same among those that pass `filter`. */
  searchAfter(after: ScoreDoc | null, query: Query, filter: Filter | null, n: number): TopDocs;
  searchAfter(after: ScoreDoc | null, query: Query, filter: Filter | number | null, n = 0): TopDocs {
    const weight = this.createNormalizedWeight(query);
    return typeof filter === 'number'
      ? this.#best(weight, null, after, filter)
      : this.#best(weight, filter ?? null, after, n);
  }

  maxDoc(): number {
    return this.#reader.maxDoc();
  }

  docFreq(term: Term): number {
    return this.#reader.docFreq(term);
  }

  doc(n: number, fieldSelector?: FieldSelector | null): Document {
    return this.#reader.document(n, fieldSelector);
  }

  rewrite(original: Query): Query {
    this.#ensureOpen();
    let query = original;
    for (let round = 0; round < MAX_REWRITES; round++) {
      const rewritten = query.rewrite(this.#reader);
      if (rewritten === query) return query;
      query = rewritten;
    }
    throw new IllegalArgumentException(
      `${original.toString('')} never stops rewriting; rewrite must return this once done`,
    );
  }

  /** Closes the reader, if the searcher opened it. */
  close(): void {
    if (this.#ownsReader) this.#reader.close();
    this.#ownsReader = false;
  }

  /** Names the reader. */
  override toString(): string {
    return `IndexSearcher(${this.#reader.toString()})`;
  }

  /** @internal */
  fieldSortScoring(): [tracksScores: boolean, tracksMaxScore: boolean] {
    return [this.#tracksScores, this.#tracksMaxScore];
  }

  /** @internal */
  override statisticsSegments(): readonly IndexReader[] | null {
    return this.#coversReader && this.docFreq === IndexSearcher.prototype.docFreq ? this.subReaders : null;
  }

  /** @internal */
  override runTop(weight: Weight, filter: Filter | null, n: number, sort: Sort | null): TopDocs {
    if (sort === null) return this.#best(weight, filter, null, n);
    const inOrder = weight.scoresDocsOutOfOrder?.() !== true;
    const order = sort.resolve(this.#reader);
    const collector = TopFieldCollector.create(
      order,
      this.#limit(n),
      true,
      this.#tracksScores,
      this.#tracksMaxScore,
      inOrder,
    );
    this.runCollector(weight, filter, collector);
    return collector.topDocs();
  }

  /** @internal */
  override runCollector(weight: Weight, filter: Filter | null, collector: Collector): void {
    this.#ensureOpen();
    searchSegments(this.#segments, weight, filter === null ? null : new FilterBinding(filter, this.#reader), collector);
  }

  /** @internal */
  override runExplain(weight: Weight, doc: number): Explanation {
    if (!(doc >= 0 && doc < this.maxDoc())) {
      throw new IllegalArgumentException(`docID must be >= 0 and < maxDoc=${this.maxDoc()} (got docID=${doc})`);
    }
    const { reader, docBase } = this.#segments[partOf(this.docStarts, this.docStarts.length, doc)];
    return weight.explain(reader, doc - docBase);
  }

  #best(weight: Weight, filter: Filter | null, after: ScoreDoc | null, n: number): TopDocs {
    const collector = TopScoreDocCollector.create(this.#limit(n), after, weight.scoresDocsOutOfOrder?.() !== true);
    this.runCollector(weight, filter, collector);
    return collector.topDocs();
  }

  #ensureOpen(): void {
    if (this.#reader.getRefCount() <= 0) throw new AlreadyClosedException('this IndexReader is closed');
  }

  #limit(n: number): number {
    return Math.min(n, Math.max(1, this.#reader.maxDoc()));
  }
}
