import type { NormEncoding } from '../../Codecs/Api/NormEncoding';
import type { FieldInvertState } from '../../Index/Inverter/FieldInvertState';
import type { CollectionStatistics } from '../CollectionStatistics';
import type { TermStatistics } from '../TermStatistics';
import { Similarity, termStatsOf } from './Similarity';

/** Uses a different model for each field. */
export abstract class PerFieldSimilarityWrapper extends Similarity {
  /** The model for the field `name`. */
  abstract get(name: string): Similarity;

  override computeNorm(state: FieldInvertState): number {
    return this.get(state.getName()).computeNorm(state);
  }

  /** @internal */
  override normEncoding(field?: string): NormEncoding {
    return field === undefined ? super.normEncoding() : this.get(field).normEncoding(field);
  }

  scorer(boost: number, collectionStats: CollectionStatistics, ...termStats: TermStatistics[]): Similarity.SimScorer {
    return this.get(collectionStats.field()).scorer(boost, collectionStats, ...termStatsOf(termStats));
  }
}
