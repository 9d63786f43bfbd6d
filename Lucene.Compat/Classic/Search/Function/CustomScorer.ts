import { batchesOf } from '../../../../Lucene/Search/Bulk/batchesOf';
import { BatchScorer } from '../../../../Lucene/Search/Bulk/BatchScorer';
import { ScoreBatch } from '../../../../Lucene/Search/Bulk/ScoreBatch';
import { Scorer } from '../../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../../Lucene/Search/TwoPhaseIterator';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import { CustomScoreProvider } from './CustomScoreProvider';
import { ValueScorer } from './ValueSourceQuery';

const fround = Math.fround;

/** What scores a segment: a provider, or a query that overrides the methods of Lucene 2. */
export type Formula = Pick<CustomScoreProvider, 'customScore' | 'customExplain'>;

function valueAt(scorer: Scorer | null, doc: number): number {
  if (scorer instanceof ValueScorer) return scorer.scoreOf(doc);
  if (scorer === null) return 0;
  return (scorer.docID() < doc ? scorer.iterator().advance(doc) : scorer.docID()) === doc ? scorer.score() : 0;
}

/** The matches of a scorer, scored by a formula. */
export class CustomScorer extends Scorer {
  private readonly values: number[] | null;

  constructor(
    private readonly inner: Scorer,
    private readonly sources: readonly (Scorer | null)[],
    private readonly formula: Formula,
    private readonly boost: number,
    asArray: boolean,
  ) {
    super(NO_WEIGHT);
    const values = sources.map(() => 0);
    // An override for one value that gets an array of one all the same can still calculate with it.
    if (asArray && values.length <= 1) Object.defineProperty(values, 'valueOf', { value: () => values[0] ?? 1 });
    this.values = asArray ? values : null;
  }

  iterator(): DocIdSetIterator {
    return this.inner.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.inner.twoPhaseIterator();
  }

  docID(): number {
    return this.inner.docID();
  }

  score(): number {
    return this.scoreOf(this.inner.docID(), this.inner.score());
  }

  getMaxScore(): number {
    return Infinity;
  }

  batches(needsScores: boolean): BatchScorer {
    const inner = batchesOf(this.inner, needsScores);
    return needsScores ? new RescoredBatches(inner, this) : inner;
  }

  scoreOf(doc: number, innerScore: number): number {
    const { sources, values } = this;
    if (values !== null) for (let i = 0; i < values.length; i++) values[i] = valueAt(sources[i], doc);
    const given = values ?? (sources.length === 0 ? 1 : valueAt(sources[0], doc));
    return fround(this.boost * fround(this.formula.customScore(doc, innerScore, given)));
  }

  /** Replaces the scores of the inner query. The stock formula is applied a source at a time. */
  rescore({ docs, scores, size }: ScoreBatch): void {
    const { sources, boost } = this;
    const isProduct = this.formula.customScore === CustomScoreProvider.prototype.customScore;
    if (!isProduct || !sources.every((source) => source instanceof ValueScorer)) {
      for (let i = 0; i < size; i++) scores[i] = this.scoreOf(docs[i], scores[i]);
      return;
    }
    const spare = ScoreBatch.acquire();
    spare.reserve(size);
    const factors = spare.scores;
    for (const source of sources) {
      source.scoreAll(docs, size, factors);
      for (let i = 0; i < size; i++) scores[i] = fround(scores[i] * factors[i]);
    }
    spare.release();
    if (boost !== 1) for (let i = 0; i < size; i++) scores[i] = fround(boost * scores[i]);
  }
}

class RescoredBatches extends BatchScorer {
  constructor(
    private readonly inner: BatchScorer,
    private readonly scorer: CustomScorer,
  ) {
    super();
  }

  cost(): number {
    return this.inner.cost();
  }

  seek(target: number): number {
    return this.inner.seek(target);
  }

  fill(batch: ScoreBatch, from: number, upTo: number, _minScore: number, live: Bits | null): number {
    const next = this.inner.fill(batch, from, upTo, 0, live);
    this.scorer.rescore(batch);
    return next;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    this.inner.probe(candidates, hits);
    const { docs: indexes, scores, size } = hits;
    for (let i = 0; i < size; i++) scores[i] = this.scorer.scoreOf(candidates.docs[indexes[i]], scores[i]);
  }

  maxScore(): number {
    return Infinity;
  }

  blockEnd(): number {
    return NO_MORE_DOCS;
  }

  override isCostly(): boolean {
    return this.inner.isCostly();
  }

  override count(from: number, upTo: number, live: Bits | null): number {
    return this.inner.count(from, upTo, live);
  }
}
