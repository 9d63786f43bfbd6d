import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import type { FieldInvertState } from '../../Index/FieldInvertState';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { CollectionStatistics } from '../Statistics';
import { Similarity, type TermStatisticsList, weigh } from './Similarity';

const fround = Math.fround;

/** The weights of several models, or of a phrase's terms, whose scores add up. */
export class SummedWeight extends Similarity.SimWeight {
  constructor(readonly parts: Similarity.SimWeight[]) {
    super();
  }

  getValueForNormalization(): number {
    return fround(
      this.parts.reduce((sum, part) => fround(sum + fround(part.getValueForNormalization())), 0) / this.parts.length,
    );
  }

  normalize(queryNorm: number, topLevelBoost: number): void {
    for (const part of this.parts) part.normalize(queryNorm, topLevelBoost);
  }
}

export class SummedScorer extends Similarity.SimScorer {
  constructor(private readonly parts: Similarity.SimScorer[]) {
    super();
  }

  score(doc: number, freq: number): number {
    return this.parts.reduce((sum, part) => fround(sum + fround(part.score(doc, freq))), 0);
  }

  override explain(doc: number, freq: Explanation): Explanation {
    return withDetails(
      new Explanation(this.score(doc, freq.getValue()), 'sum of:'),
      ...this.parts.map((part) => part.explain(doc, freq)),
    );
  }

  computeSlopFactor(distance: number): number {
    return this.parts[0].computeSlopFactor(distance);
  }

  computePayloadFactor(doc: number, start: number, end: number, payload: BytesRef): number {
    return this.parts[0].computePayloadFactor(doc, start, end, payload);
  }
}

/** Adds up the scores of several models. Modern replacement: `MultiSimilarity` of `lucene-ts`. */
export class MultiSimilarity extends Similarity {
  /** The models. The first computes the norms. */
  protected readonly sims: Similarity[];

  /** Combines models. */
  constructor(sims: readonly Similarity[]) {
    super();
    this.sims = [...sims];
  }

  computeNorm(state: FieldInvertState): number | bigint {
    return this.sims[0].computeNorm(state);
  }

  computeWeight(
    queryBoost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatisticsList
  ): Similarity.SimWeight {
    return new SummedWeight(this.sims.map((model) => weigh(model, queryBoost, collectionStats, termStats.flat())));
  }

  simScorer(weight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer {
    return new SummedScorer((weight as SummedWeight).parts.map((part, i) => this.sims[i].simScorer(part, context)));
  }
}

class ChosenWeight extends SummedWeight {
  constructor(
    readonly model: Similarity,
    weight: Similarity.SimWeight,
  ) {
    super([weight]);
  }
}

/** Chooses a model by field. Modern replacement: `PerFieldSimilarityWrapper` of `lucene-ts`. Coord and the query norm are 1 unless overridden. */
export abstract class PerFieldSimilarityWrapper extends Similarity {
  /** The model of a field. */
  abstract get(name: string): Similarity;

  computeNorm(state: FieldInvertState): number | bigint {
    return this.get(state.getName()).computeNorm(state);
  }

  computeWeight(
    queryBoost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatisticsList
  ): Similarity.SimWeight {
    const model = this.get(collectionStats.field());
    return new ChosenWeight(model, weigh(model, queryBoost, collectionStats, termStats.flat()));
  }

  simScorer(weight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer {
    const { model, parts } = weight as ChosenWeight;
    return model.simScorer(parts[0], context);
  }
}
