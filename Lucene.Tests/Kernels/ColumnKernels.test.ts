import { heap, reserve } from '../../Lucene/Kernels/Heap';
import { LZ4_TABLE_BYTES, lz4Kernels } from '../../Lucene/Kernels/Lz4Kernels';
import { plainLz4Kernels } from '../../Lucene/Kernels/PlainLz4Kernels';
import { plainVectorKernels } from '../../Lucene/Kernels/PlainVectorKernels';
import { vectorWorkspace } from '../../Lucene/Kernels/VectorKernels';
import { SeededRandom } from '../Framework/SeededRandom';

const { u8 } = heap;
const hex = (address, length) => Buffer.from(u8.subarray(address, address + length)).toString('hex');

test('the LZ4 twins write the same bytes, and decode any prefix of them', () => {
  const random = new SeededRandom(7);
  const [window, table, compressed, decoded] = [66_000, LZ4_TABLE_BYTES, 34_000, 34_000].map(reserve);
  expect(lz4Kernels()).not.toBe(plainLz4Kernels);
  for (let round = 0; round < 60; round++) {
    const dictionary = random.pick([0, 32_768]);
    const length = random.pick([1, 7, 8, 20, 300, 1500, 32_768]);
    const alphabet = random.pick([0, 1, 5, 255]);
    for (let at = 0; at < dictionary + length;) {
      const distance = random.fraction() < 0.3 ? random.between(0, at) : 0;
      for (let run = random.pick([1, 5, 19, 300]); run > 0; run--, at++)
        u8[window + at] = distance ? u8[window + at - distance] : random.between(0, alphabet);
    }
    const [fast, plain] = [lz4Kernels(), plainLz4Kernels].map((kernels) => {
      u8.fill(0, table, table + LZ4_TABLE_BYTES);
      kernels.indexDictionary(window, dictionary, table);
      const size = kernels.compress(window, dictionary, length, table, compressed);
      for (const wanted of [random.between(1, length), length]) {
        u8.fill(0xaa, decoded, decoded + length);
        kernels.decompress(compressed, window + dictionary, decoded, wanted);
        expect(hex(decoded, wanted)).toBe(hex(window + dictionary, wanted));
      }
      return hex(compressed, size);
    });
    expect(fast).toBe(plain);
  }
});

test('the vector twins give the same scores, to the bit', () => {
  const random = new SeededRandom(8);
  const { buffer, kernels } = vectorWorkspace(32_768);
  new Int32Array(buffer).set([8192, 12_288, 4096, 20_480]);
  for (const isByte of [false, true]) {
    const components = isByte ? new Int8Array(buffer, 4096, 12_288) : new Float32Array(buffer, 4096, 3072);
    components.set(components.map(() => random.gaussian() * (isByte ? 60 : 0.1)));
    for (const bytes of [16, 48, 64, 112, 1024]) {
      for (let similarity = 0; similarity < 4; similarity++) {
        const [fast, plain] = [kernels, plainVectorKernels(buffer)].map((twin) => {
          const scores = new Float32Array(buffer, 64, 4).fill(-1);
          twin.score(similarity, isByte ? bytes : 0, bytes, 4096, 0, 4, 64);
          return [...scores];
        });
        expect(fast).toEqual(plain);
      }
    }
  }
});
