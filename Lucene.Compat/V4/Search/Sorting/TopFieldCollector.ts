import type { ScoreBatch } from '../../../../Lucene/Search/Bulk/ScoreBatch';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { PriorityQueue as CorePriorityQueue } from '../../../../Lucene/Util/PriorityQueue';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { TopFieldDocs } from '../Collectors/TopDocs';
import { checkNumHits, TopDocsCollector } from '../Collectors/TopDocsCollector';
import { FixedScorer, ScoreCachingWrappingScorer, type Scorer } from '../Scorer';
import { FieldComparator } from './FieldComparator';
import type { Sort } from './Sort';
import type { SortField } from './SortField';

/** A queue of hits by sort criteria, with the worst on top. Modern replacement: `TopFieldCollectorManager`. */
export class FieldValueHitQueue<
  T extends FieldValueHitQueue.Entry = FieldValueHitQueue.Entry,
> extends CorePriorityQueue<T> {
  readonly #comparators: FieldComparator[];
  readonly #signs: number[];

  private constructor(fields: readonly SortField[], size: number) {
    super(size);
    if (fields.length === 0) throw new IllegalArgumentException('Sort must contain at least one field');
    this.#comparators = fields.map((field, i) => field.getComparator(size, i));
    this.#signs = fields.map((field) => (field.getReverse() ? -1 : 1));
  }

  /** A queue of so many hits. */
  static create<T extends FieldValueHitQueue.Entry>(fields: readonly SortField[], size: number): FieldValueHitQueue<T> {
    return new FieldValueHitQueue(fields, size);
  }

  /** The live list of comparators. */
  getComparators(): FieldComparator[] {
    return this.#comparators;
  }

  /** For each criterion, -1 if it is reversed and else 1. */
  getReverseMul(): number[] {
    return this.#signs;
  }

  /** Replaces a comparator, as a new segment may require. */
  setComparator(pos: number, comparator: FieldComparator): void {
    this.#comparators[pos] = comparator;
  }

  protected lessThan(a: T, b: T): boolean {
    let order = 0;
    for (let i = 0; order === 0 && i < this.#signs.length; i++)
      order = this.#signs[i] * this.#comparators[i].compare(a.slot, b.slot);
    return (order || a.doc - b.doc) > 0;
  }
}

export namespace FieldValueHitQueue {
  /** A hit with its slot in the comparators. Modern replacement: `FieldDoc`. */
  export class Entry extends ScoreDoc {
    /** Creates an entry. */
    constructor(
      /** Where the comparators keep the hit's values. */
      public slot: number,
      doc: number,
      score: number,
    ) {
      super(doc, score);
    }

    override toString(): string {
      return `slot:${this.slot} ${super.toString()}`;
    }
  }
}

/** Whether hits get their sort values and scores, whether the best score is tracked, and whether the scorer keeps to document order. */
export type SortOptions = [
  fillFields: boolean,
  trackDocScores: boolean,
  trackMaxScore: boolean,
  docsScoredInOrder: boolean,
];

/** Keeps the first hits in an order. Modern replacement: `TopFieldCollectorManager`. */
export class TopFieldCollector extends TopDocsCollector<FieldValueHitQueue.Entry> {
  /** @internal */
  readonly $needsScores: boolean;
  readonly #fields: SortField[];
  readonly #comparators: FieldComparator[];
  readonly #signs: number[];
  readonly #numHits: number;
  readonly #after: FieldDoc | null;
  readonly #fillsFields: boolean;
  readonly #keepsScores: boolean;
  readonly #inOrder: boolean;
  readonly #fixed = new FixedScorer(null);
  #scorer: Scorer | null = null;
  #docBase = 0;
  #maxScore: number;
  #isFull = false;

  private constructor(
    sort: Sort,
    numHits: number,
    after: FieldDoc | null,
    [fillFields, trackDocScores, trackMaxScore, inOrder]: SortOptions,
  ) {
    const queue = FieldValueHitQueue.create(sort.getSort(), numHits);
    super(queue);
    this.#fields = [...sort.getSort()];
    this.#comparators = queue.getComparators();
    this.#signs = queue.getReverseMul();
    this.#numHits = numHits;
    this.#after = after;
    this.#fillsFields = fillFields;
    this.#keepsScores = trackDocScores || trackMaxScore;
    this.#maxScore = trackMaxScore ? -Infinity : NaN;
    this.#inOrder = inOrder;
    this.$needsScores =
      this.#keepsScores ||
      this.#comparators.some((comparator) => comparator.setScorer !== FieldComparator.prototype.setScorer);
    if (after !== null) this.#comparators.forEach((comparator, i) => comparator.setTopValue(after.fields[i]));
  }

  /** A collector of so many hits, optionally those that follow the last of a page. */
  static create(
    sort: Sort,
    numHits: number,
    ...rest: SortOptions | [after: FieldDoc | null, ...options: SortOptions]
  ): TopFieldCollector {
    const [after, ...options] = rest.length === 5 ? rest : ([null, ...rest] as const);
    if (after != null && after.fields == null)
      throw new IllegalArgumentException(
        "after.fields wasn't set; you must pass fillFields=true for the previous search",
      );
    if (after != null && after.fields.length !== sort.getSort().length)
      throw new IllegalArgumentException(
        `after.fields has ${after.fields.length} values but sort has ${sort.getSort().length}`,
      );
    return new TopFieldCollector(sort, checkNumHits(numHits), after ?? null, options);
  }

  acceptsDocsOutOfOrder(): boolean {
    return !this.#inOrder;
  }

  setNextReader(context: AtomicReaderContext): void {
    this.#docBase = context.docBase;
    this.#scorer = null;
    this.#comparators.forEach((comparator, i, all) => (all[i] = comparator.setNextReader(context) ?? comparator));
  }

  setScorer(scorer: Scorer): void {
    this.#scorer = scorer === this.#fixed ? scorer : new ScoreCachingWrappingScorer(scorer);
    for (const comparator of this.#comparators) comparator.setScorer(this.#scorer);
  }

  collect(doc: number): void {
    this.totalHits++;
    if (!Number.isNaN(this.#maxScore)) this.#maxScore = Math.max(this.#maxScore, this.#score());
    if (this.#beatsWorst(doc) && this.#followsPage(doc)) this.#keep(doc);
  }

  override topDocs(start?: number, howMany?: number): TopFieldDocs {
    return super.topDocs(start, howMany) as TopFieldDocs;
  }

  /** @internal */
  $collectBatch({ docs, scores, size }: ScoreBatch): void {
    const fixed = this.#fixed;
    if (this.#scorer !== fixed) this.setScorer(fixed);
    const [first] = this.#comparators;
    const skips = Number.isNaN(this.#maxScore);
    for (let i = 0; i < size; i++) {
      const next = skips && this.#isFull ? first.$nextCandidate(docs, i, size, this.#signs[0]) : i;
      this.totalHits += next - i;
      if ((i = next) === size) break;
      fixed.value = scores[i];
      this.collect((fixed.doc = docs[i]));
    }
  }

  protected override populateResults(results: ScoreDoc[], howMany: number): void {
    super.populateResults(results, howMany);
    (results as FieldValueHitQueue.Entry[]).forEach(
      ({ doc, score, slot }, i) =>
        (results[i] = new FieldDoc(
          doc,
          score,
          this.#fillsFields ? this.#comparators.map((comparator) => comparator.value(slot)) : null,
        )),
    );
  }

  protected override newTopDocs(results: ScoreDoc[] | null, _start: number): TopFieldDocs {
    // Lucene reports an untracked best score as NaN on the first page, and as negative infinity on later ones.
    const maxScore = this.#after !== null && Number.isNaN(this.#maxScore) ? -Infinity : this.#maxScore;
    return new TopFieldDocs(this.totalHits, results ?? [], this.#fields, results === null ? NaN : maxScore);
  }

  #score(): number {
    return Math.fround((this.#scorer as Scorer).score());
  }

  #beatsWorst(doc: number): boolean {
    if (!this.#isFull) return true;
    let order = 0;
    for (let i = 0; order === 0 && i < this.#signs.length; i++)
      order = this.#signs[i] * this.#comparators[i].compareBottom(doc);
    return (order || (this.pq.top() as ScoreDoc).doc - this.#docBase - doc) > 0;
  }

  #followsPage(doc: number): boolean {
    if (this.#after === null) return true;
    const order = this.#comparators.reduce(
      (sofar, comparator, i) => sofar || this.#signs[i] * comparator.compareTop(doc),
      0,
    );
    return (order || this.#after.doc - this.#docBase - doc) < 0;
  }

  #keep(doc: number): void {
    const { pq } = this;
    const worstSlot = (): number => (pq.top() as FieldValueHitQueue.Entry).slot;
    const entry = new FieldValueHitQueue.Entry(
      this.#isFull ? worstSlot() : pq.size(),
      this.#docBase + doc,
      this.#keepsScores ? this.#score() : NaN,
    );
    for (const comparator of this.#comparators) comparator.copy(entry.slot, doc);
    if (this.#isFull) pq.updateTop(entry);
    else pq.add(entry);
    this.#isFull = pq.size() === this.#numHits;
    if (this.#isFull) for (const comparator of this.#comparators) comparator.setBottom(worstSlot());
  }
}
