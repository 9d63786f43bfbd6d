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
    const bytes = (a as Int8Array).BYTES_PER_ELEMENT === 1;
    if (this === VectorSimilarityFunction.EUCLIDEAN) return this.score(VectorUtil.squareDistance(a, b), 0);
    if (this === VectorSimilarityFunction.COSINE) return this.score(VectorUtil.cosine(a, b), 0);
    return this.score(VectorUtil.dotProduct(a, b), bytes ? a.length : 0);
  }

  /**
   * The score for a squared distance, cosine or dot product. `byteDimension` is 0 for float vectors.
   * @internal
   */
  score(measure: number, byteDimension: number): number {
    const value = fround(measure);
    if (this === VectorSimilarityFunction.EUCLIDEAN) return fround(1 / fround(1 + value));
    if (this === VectorSimilarityFunction.MAXIMUM_INNER_PRODUCT) return VectorUtil.scaleMaxInnerProductScore(value);
    if (this === VectorSimilarityFunction.DOT_PRODUCT && byteDimension > 0) {
      return fround(0.5 + fround(value / (byteDimension * 32768)));
    }
    return max(fround(1 + value) / 2, 0);
  }
}
