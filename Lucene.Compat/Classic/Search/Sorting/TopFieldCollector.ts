import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { ScoreCachingWrappingScorer } from '../Collectors/ScoreCachingWrappingScorer';
import { KnownScorer } from '../Lowering/KnownScorer';
import type { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { Scorer } from '../Scorer';
import { TopDocsCollector } from '../TopDocsCollector';
import type { FieldComparator } from './FieldComparator';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import { FieldValueHitQueue } from './FieldValueHitQueue';
import type { Sort } from './Sort';
import { SortField } from './SortField';
import { TopFieldDocs } from './TopFieldDocs';

/** Keeps the hits that come first in a `Sort`. Modern replacement: `TopFieldCollector` of `lucene-ts`. */
export class TopFieldCollector extends TopDocsCollector<FieldValueHitQueue.Entry> {
  readonly #fields: SortField[];
  readonly #comparators: FieldComparator[];
  readonly #signs: number[];
  readonly #numHits: number;
  readonly #fillFields: boolean;
  readonly #tracksScores: boolean;
  readonly #tracksMaxScore: boolean;
  readonly #inOrder: boolean;
  /** Whether a comparator may ask for scores. */
  readonly #comparesScores: boolean;
  readonly #known = new KnownScorer(null);
  #scorer: Scorer = this.#known;
  #docBase = 0;
  #maxScore: number;
  /** The worst hit, once the queue is full. */
  #bottom: FieldValueHitQueue.Entry | null = null;

  private constructor(
    sort: Sort,
    numHits: number,
    fillFields: boolean,
    trackDocScores: boolean,
    trackMaxScore: boolean,
    inOrder: boolean,
  ) {
    const queue = FieldValueHitQueue.create(sort.getSort(), numHits);
    super(queue);
    this.#fields = [...sort.getSort()];
    this.#comparators = queue.getComparators();
    this.#signs = queue.getReverseMul();
    this.#numHits = numHits;
    this.#fillFields = fillFields;
    this.#tracksScores = trackDocScores || trackMaxScore;
    this.#tracksMaxScore = trackMaxScore;
    this.#inOrder = inOrder;
    this.#maxScore = trackMaxScore ? -Infinity : NaN;
    this.#comparesScores = this.#fields.some(
      (field) =>
        field.constructor !== SortField || field.getType() === SortField.SCORE || field.getType() === SortField.CUSTOM,
    );
  }

  /**
   * A collector of `numHits` hits. `fillFields` puts the sort values in each `FieldDoc`. Scores are NaN unless they are
   * tracked; tracking the greatest tracks them all. Pass `docsScoredInOrder` unless the order of documents is unknown.
   */
  static create(
    sort: Sort,
    numHits: number,
    fillFields: boolean,
    trackDocScores: boolean,
    trackMaxScore: boolean,
    docsScoredInOrder: boolean,
  ): TopFieldCollector {
    if (sort.getSort().length > 0 && !(numHits > 0)) {
      throw new IllegalArgumentException(
        'numHits must be > 0; please use TotalHitCountCollector if you just need the total hit count',
      );
    }
    return new TopFieldCollector(sort, numHits, fillFields, trackDocScores, trackMaxScore, docsScoredInOrder);
  }

  acceptsDocsOutOfOrder(): boolean {
    return !this.#inOrder;
  }

  setNextReader(reader: IndexReader, docBase: number): void {
    this.#docBase = docBase;
    for (const comparator of this.#comparators) comparator.setNextReader(reader, docBase);
  }

  setScorer(scorer: Scorer): void {
    this.#useScorer(this.#comparesScores ? new ScoreCachingWrappingScorer(scorer) : scorer);
  }

  #useScorer(scorer: Scorer): void {
    this.#scorer = scorer;
    for (const comparator of this.#comparators) comparator.setScorer(scorer);
  }

  collect(doc: number): void {
    this.totalHits++;
    const score = this.#tracksMaxScore ? this.#scorer.score() : undefined;
    if (score !== undefined && score > this.#maxScore) this.#maxScore = score;
    if (this.#competes(doc)) this.#keep(doc, score ?? (this.#tracksScores ? this.#scorer.score() : NaN));
  }

  /** @internal */
  override needsScores(): boolean {
    return this.#tracksScores || this.#comparesScores;
  }

  /** @internal */
  override collectBatch(docs: Int32Array, count: number): void {
    this.totalHits += count;
    for (let i = 0; (i = this.#nextCandidate(docs, i, count)) < count; i++) {
      if (this.#competes(docs[i])) this.#keep(docs[i], NaN);
    }
  }

  /** @internal */
  override collectScored(docs: Int32Array, scores: Float64Array, count: number): void {
    const known = this.#known;
    if (this.#comparesScores) this.#useScorer(known);
    this.totalHits += count;
    if (this.#tracksMaxScore)
      for (let i = 0; i < count; i++) if (scores[i] > this.#maxScore) this.#maxScore = scores[i];
    for (let i = 0; (i = this.#nextCandidate(docs, i, count)) < count; i++) {
      known.current = docs[i];
      known.value = scores[i];
      if (this.#competes(docs[i])) this.#keep(docs[i], this.#tracksScores ? scores[i] : NaN);
    }
  }

  #nextCandidate(docs: Int32Array, from: number, count: number): number {
    return this.#bottom === null ? from : this.#comparators[0].nextCandidate(docs, from, count, this.#signs[0]);
  }

  #competes(doc: number): boolean {
    if (this.#bottom === null) return true;
    const comparators = this.#comparators;
    for (let i = 0; i < comparators.length; i++) {
      const order = this.#signs[i] * comparators[i].compareBottom(doc);
      if (order !== 0) return order > 0;
    }
    return this.#docBase + doc < this.#bottom.doc;
  }

  #keep(doc: number, score: number): void {
    const { pq } = this;
    const comparators = this.#comparators;
    const bottom = this.#bottom;
    const slot = bottom === null ? pq.size() : bottom.slot;
    for (let i = 0; i < comparators.length; i++) comparators[i].copy(slot, doc);
    if (bottom === null) {
      pq.add(new FieldValueHitQueue.Entry(slot, this.#docBase + doc, score));
      if (pq.size() < this.#numHits) return;
    } else {
      bottom.doc = this.#docBase + doc;
      bottom.score = score;
      pq.updateTop();
    }
    const worst = (this.#bottom = pq.top() as FieldValueHitQueue.Entry);
    for (let i = 0; i < comparators.length; i++) comparators[i].setBottom(worst.slot);
  }

  protected override populateResults(results: ScoreDoc[], howMany: number): void {
    for (let i = howMany - 1; i >= 0; i--) {
      const { doc, score, slot } = this.pq.pop() as FieldValueHitQueue.Entry;
      results[i] = new FieldDoc(
        doc,
        score,
        this.#fillFields ? this.#comparators.map((comparator) => comparator.value(slot)) : null,
      );
    }
  }

  protected override newTopDocs(results: ScoreDoc[] | null, _start: number): TopFieldDocs {
    return new TopFieldDocs(this.totalHits, results ?? [], this.#fields, results === null ? NaN : this.#maxScore);
  }

  override topDocs(start?: number, howMany?: number): TopFieldDocs {
    return super.topDocs(start, howMany) as TopFieldDocs;
  }
}
