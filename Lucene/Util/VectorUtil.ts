import { IllegalArgumentException } from './Exceptions';
import { floatToString } from './JavaNumbers';

const { abs, fround, sqrt } = Math;

/** A vector of floats, or of signed bytes if it is an `Int8Array` or a `Uint8Array`. */
export type VectorLike = Float32Array | Int8Array | Uint8Array | readonly number[];

function components(vector: VectorLike): Float32Array | Int8Array {
  if (!ArrayBuffer.isView(vector)) return Float32Array.from(vector);
  return vector.BYTES_PER_ELEMENT === 1
    ? new Int8Array(vector.buffer, vector.byteOffset, vector.length)
    : (vector as Float32Array);
}

function sum(a: VectorLike, b: VectorLike, ofDifferences: boolean): number {
  if (a.length !== b.length) throw new IllegalArgumentException(`vector dimensions differ: ${a.length}!=${b.length}`);
  const x = components(a);
  const y = components(b);
  let total = 0;
  for (let i = 0; i < x.length; i++) total += ofDifferences ? (x[i] - y[i]) * (x[i] - y[i]) : x[i] * y[i];
  return total;
}

function rounded(total: number, vector: VectorLike): number {
  return (vector as Int8Array).BYTES_PER_ELEMENT === 1 ? total : fround(total);
}

/** Arithmetic on vectors. */
export class VectorUtil {
  private constructor() {}

  /** The sum of the products of the components. */
  static dotProduct(a: VectorLike, b: VectorLike): number {
    return rounded(sum(a, b, false), a);
  }

  /** The squared Euclidean distance. */
  static squareDistance(a: VectorLike, b: VectorLike): number {
    return rounded(sum(a, b, true), a);
  }

  /** The cosine of the angle between two vectors. */
  static cosine(a: VectorLike, b: VectorLike): number {
    return fround(sum(a, b, false) / sqrt(sum(a, a, false) * sum(b, b, false)));
  }

  /** The dot product of two byte vectors, scaled to lie between 0 and 1. */
  static dotProductScore(a: Int8Array | Uint8Array, b: Int8Array | Uint8Array): number {
    return fround(0.5 + fround(fround(sum(a, b, false)) / (a.length * 32768)));
  }

  /** Maps a dot product onto the positive numbers, keeping the order. */
  static scaleMaxInnerProductScore(dotProduct: number): number {
    return dotProduct < 0 ? fround(1 / fround(1 - dotProduct)) : fround(dotProduct + 1);
  }

  /** Whether the vector has length 1, up to rounding. */
  static isUnitVector(vector: VectorLike): boolean {
    return abs(sum(vector, vector, false) - 1) <= 1e-4;
  }

  /** Scales `vector` to length 1, in place, and returns it. */
  static l2normalize<T extends Float32Array | number[]>(vector: T, throwOnZero = true): T {
    const squared = fround(sum(vector, vector, false));
    if (squared === 0 && throwOnZero) throw new IllegalArgumentException('Cannot normalize a zero-length vector');
    if (squared === 0 || abs(squared - 1) <= 1e-4) return vector;
    const length = fround(sqrt(squared));
    for (let i = 0; i < vector.length; i++) vector[i] = fround(fround(vector[i]) / length);
    return vector;
  }

  /** Adds `addend` to `target`, in place. */
  static add(target: Float32Array | number[], addend: Float32Array | readonly number[]): void {
    for (let i = 0; i < target.length; i++) target[i] = fround(target[i] + addend[i]);
  }

  /** Returns `vector`, or throws if a component is infinite or NaN. */
  static checkFinite<T extends Float32Array | readonly number[]>(vector: T): T {
    for (let i = 0; i < vector.length; i++) {
      if (!Number.isFinite(vector[i])) {
        throw new IllegalArgumentException(`non-finite value at vector[${i}]=${floatToString(vector[i])}`);
      }
    }
    return vector;
  }
}
