// The twin of assembly/vectors.ts. It adds in the same order, so that scores agree to the bit.
import type { VectorKernels } from './VectorKernels';

const { fround, max, sqrt } = Math;
const lanes = new Float32Array(16);

function floatSum(floats: Float32Array, differences: boolean, a: number, b: number, count: number): number {
  lanes.fill(0);
  const whole = count & ~15;
  for (let i = 0; i < count; i++) {
    const gap = fround(floats[a + i] - floats[b + i]);
    lanes[i < whole ? i & 15 : i & 3] += fround(differences ? gap * gap : floats[a + i] * floats[b + i]);
  }
  for (let i = 0; i < 4; i++) lanes[i] = fround(lanes[i] + lanes[i + 4]) + fround(lanes[i + 8] + lanes[i + 12]);
  return fround(fround(lanes[0] + lanes[1]) + fround(lanes[2] + lanes[3]));
}

function byteSum(bytes: Int8Array, differences: boolean, a: number, b: number, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const gap = bytes[a + i] - bytes[b + i];
    sum += differences ? gap * gap : bytes[a + i] * bytes[b + i];
  }
  return sum;
}

export function plainVectorKernels(buffer: ArrayBuffer): VectorKernels {
  const floats = new Float32Array(buffer);
  const ints = new Int32Array(buffer);
  const signed = new Int8Array(buffer);
  return {
    score(similarity, byteDimension, bytes, query, vectors, count, scores) {
      const sum = (differences: boolean, a: number, b: number): number =>
        byteDimension === 0
          ? floatSum(floats, differences, a >> 2, b >> 2, bytes >> 2)
          : byteSum(signed, differences, a, b, bytes);
      const queryNorm = similarity === 2 ? sum(false, query, query) : 0;
      for (let i = 0; i < count; i++) {
        const vector = ints[(vectors >> 2) + i];
        let measure = sum(similarity === 0, query, vector);
        if (similarity === 2) {
          const norms = queryNorm * sum(false, vector, vector);
          measure = norms === 0 ? 0 : measure / sqrt(norms);
        }
        const value = fround(measure);
        let result = max(fround(1 + value) / 2, 0);
        if (similarity === 0) result = 1 / fround(1 + value);
        else if (similarity === 3) result = value < 0 ? 1 / fround(1 - value) : value + 1;
        else if (similarity === 1 && byteDimension !== 0) result = 0.5 + fround(value / (byteDimension << 15));
        floats[(scores >> 2) + i] = result;
      }
    },
    prefetch() {},
  };
}
