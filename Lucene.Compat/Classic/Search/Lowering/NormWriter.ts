import { NormEncoding } from '../../../../Lucene/Codecs/Api/NormEncoding';
import type { FieldInvertState } from '../../../../Lucene/Index/Inverter/FieldInvertState';
import { Similarity as CoreSimilarity } from '../../../../Lucene/Search/Similarities/Similarity';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import { FieldInvertState as ClassicState } from '../../Index/FieldInvertState';
import '../DefaultSimilarity';
import type { Similarity } from '../Similarity';

/** A classic similarity as the core's writer needs it: for norms alone. */
export class NormWriter extends CoreSimilarity {
  private readonly state = new ClassicState();

  constructor(readonly classic: Similarity) {
    super();
  }

  override normEncoding(): NormEncoding {
    return NormEncoding.CLASSIC;
  }

  override computeNorm(state: FieldInvertState): number {
    const factor = Math.fround(this.classic.computeNorm(state.getName(), this.state.copyFrom(state)));
    return (this.classic.encodeNormValue(factor) << 24) >> 24;
  }

  scorer(): never {
    throw new UnsupportedOperationException('A classic Similarity scores through the classic IndexSearcher only');
  }
}
