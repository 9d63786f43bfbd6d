import { JavaEnum } from '../Util/JavaEnum';
import { type VectorLike, VectorUtil } from '../Util/VectorUtil';

const { fround, max } = Math;

/** How close two vectors are, as a score that is higher for closer ones and never negative. */
export class VectorSimilarityFunction extends JavaEnum {
  /** `1 / (1 + squared distance)`. */
  static readonly EUCLIDEAN: VectorSimilarityFunction = new VectorSimilarityFunction('EUCLIDEAN');
  /** `(1 + dot product) / 2`, for vectors of unit length; for bytes, of equal length. */
  static readonly DOT_PRODUCT: VectorSimilarityFunction = new VectorSimilarityFunction('DOT_PRODUCT');
  /** `(1 + cosine) / 2`. */
  static readonly COSINE: VectorSimilarityFunction = new VectorSimilarityFunction('COSINE');
  /** The dot product of vectors of any length, mapped onto the positive numbers. */
  static readonly MAXIMUM_INNER_PRODUCT: VectorSimilarityFunction = new VectorSimilarityFunction(
    'MAXIMUM_INNER_PRODUCT',
  );

  /** The score of two vectors. `Int8Array` and `Uint8Array` hold signed bytes; other arrays hold floats. */
  compare(a: VectorLike, b: VectorLike): number {
    if (this === VectorSimilarityFunction.EUCLIDEAN)
      return fround(1 / fround(1 + fround(VectorUtil.squareDistance(a, b))));
    if (this === VectorSimilarityFunction.DOT_PRODUCT && (a as Int8Array).BYTES_PER_ELEMENT === 1) {
      return VectorUtil.dotProductScore(a as Int8Array, b as Int8Array);
    }
    const product =
      this === VectorSimilarityFunction.COSINE ? VectorUtil.cosine(a, b) : fround(VectorUtil.dotProduct(a, b));
    if (this === VectorSimilarityFunction.MAXIMUM_INNER_PRODUCT) return VectorUtil.scaleMaxInnerProductScore(product);
    return max(fround(1 + product) / 2, 0);
  }
}
