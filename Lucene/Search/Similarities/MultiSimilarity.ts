import type { NormEncoding } from '../../Codecs/Api/NormEncoding';
import type { FieldInvertState } from '../../Index/Inverter/FieldInvertState';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { CollectionStatistics } from '../CollectionStatistics';
import { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';
import { Similarity, termStatsOf } from './Similarity';

const fround = Math.fround;

/** Adds up the scores of several models. The first decides the norms. */
export class MultiSimilarity extends Similarity {
  /** The models. */
  protected readonly sims: Similarity[];

  /** Combines `sims`. */
  constructor(sims: readonly Similarity[]) {
    super();
    if (sims.length === 0) throw new IllegalArgumentException('a MultiSimilarity needs at least one similarity');
    this.sims = [...sims];
  }

  override computeNorm(state: FieldInvertState): number {
    return this.sims[0].computeNorm(state);
  }

  /** @internal */
  override normEncoding(field?: string): NormEncoding {
    return this.sims[0].normEncoding(field);
  }

  scorer(boost: number, collectionStats: CollectionStatistics, ...termStats: TermStatistics[]): Similarity.SimScorer {
    return new SumScorer(this.sims.map((model) => model.scorer(boost, collectionStats, ...termStatsOf(termStats))));
  }
}

/** The sum of several scorers. */
export class SumScorer extends Similarity.SimScorer {
  constructor(private readonly parts: readonly Similarity.SimScorer[]) {
    super();
  }

  score(freq: number, norm: number): number {
    let sum = 0;
    for (const part of this.parts) sum += fround(part.score(freq, norm));
    return fround(sum);
  }

  override explain(freq: Explanation, norm: number): Explanation {
    const parts = this.parts.map((part) => part.explain(freq, norm));
    return Explanation.match(this.score(freq.getValue(), norm), 'sum of:', parts);
  }
}
