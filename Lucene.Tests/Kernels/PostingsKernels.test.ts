import { heap, reserve } from '../../Lucene/Kernels/Heap';
import { pack, packedValue } from '../../Lucene/Kernels/Packing';
import { plainPostingsKernels } from '../../Lucene/Kernels/PlainPostingsKernels';
import { type PostingsKernels, simdPostingsKernels } from '../../Lucene/Kernels/PostingsKernels';
import { HIT_FREQS, HIT_INDEXES, PROBE_AREA_BYTES } from '../../Lucene/Kernels/ProbeArea';
import { ByteWriter } from '../../Lucene/Util/ByteWriter';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import { SeededRandom } from '../Framework/SeededRandom';

const { u8, i32, f32 } = heap;
const [SOURCE, FREQS, TARGET, FACTORS, BIT_LISTS] = [1, 2, 3, 4, 5].map(() => reserve(4096));
const PROBE = reserve(PROBE_AREA_BYTES);
const WIDTHS = [...Array(26).keys(), 32];

const ints = (address: number, count: number) => [...i32.subarray(address >> 2, (address >> 2) + count)];

function putPacked(address: number, values: number[], bits: number) {
  const out = new ByteWriter();
  pack(Int32Array.from(values), 0, values.length, bits, out);
  u8.fill(0xff, address, address + 1024);
  u8.set(out.view(), address);
}

function putBits(docs: number[], first: number) {
  u8.fill(0, SOURCE, SOURCE + 1024);
  for (const doc of docs) u8[SOURCE + ((doc - first) >> 3)] |= 1 << ((doc - first) & 7);
}

function ascending(random: SeededRandom, count: number, after: number, maxGap: number) {
  return Array.from({ length: count }, () => (after += random.between(1, maxGap)));
}

describe.each([
  ['SIMD', simdPostingsKernels as PostingsKernels],
  ['plain', plainPostingsKernels],
])('the %s kernels', (_, kernels) => {
  const random = new SeededRandom(1);

  test('unpack every width and count', () => {
    for (const bits of WIDTHS) {
      for (const count of [1, 7, 8, 9, 61, 128]) {
        const values = Array.from({ length: count }, () => random.between(0, 2 ** Math.min(30, bits) - 1));
        putPacked(SOURCE + 3, values, bits);
        kernels.unpack(SOURCE + 3, bits, count, TARGET);
        expect(ints(TARGET, count)).toEqual(values.map((value) => value + 1));
        expect(values.map((_value, i) => packedValue(SOURCE + 3, bits, i))).toEqual(values);
        let sum = -1;
        kernels.unpackSums(SOURCE + 3, bits, count, sum, TARGET);
        expect(ints(TARGET, 129)).toEqual([
          ...values.map((value) => (sum = (sum + value + 1) | 0)),
          ...Array(129 - count).fill(NO_MORE_DOCS),
        ]);
      }
    }
  });

  test('list the bits of a set', () => {
    for (let byte = 0; byte < 256; byte++)
      u8.set(
        [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => (byte >> bit) & 1),
        BIT_LISTS + 8 * byte,
      );
    for (const maxGap of [1, 2, 5, 11]) {
      const docs = ascending(random, 128, 999, maxGap);
      putBits(docs, 1000);
      kernels.expandBits(SOURCE, (docs[127] - 999 + 31) >> 5, 1000, BIT_LISTS, TARGET);
      expect(ints(TARGET, 129)).toEqual([...docs, NO_MORE_DOCS]);
    }
  });

  test.each(['probeDocs', 'probeBits'])('%s finds the candidates that are in a block', (kernel) => {
    for (let round = 0; round < 200; round++) {
      const docs = ascending(random, kernel === 'probeBits' ? 128 : random.between(1, 128), 499, random.between(1, 11));
      const last = docs[docs.length - 1];
      const bits = random.pick(WIDTHS);
      const freqs = docs.map(() => random.between(0, 2 ** Math.min(30, bits) - 1));
      const candidates = ascending(random, 300, 499, random.between(1, 20));
      putPacked(FREQS, freqs, bits);
      putBits(docs, 500);
      i32.set([...docs, ...Array(129).fill(NO_MORE_DOCS)], TARGET >> 2);
      i32.set([...candidates, NO_MORE_DOCS], PROBE >> 2);
      const progress =
        kernel === 'probeBits'
          ? kernels.probeBits(SOURCE, 500, last, FREQS, bits, PROBE, 0)
          : kernels.probeDocs(TARGET, last, FREQS, bits, PROBE, 0);
      const hits = candidates.filter((doc) => docs.includes(doc));
      expect(progress & 0xffff).toBe(candidates.filter((doc) => doc <= last).length);
      expect(ints(PROBE + HIT_INDEXES, progress >> 16)).toEqual(hits.map((doc) => candidates.indexOf(doc)));
      expect(ints(PROBE + HIT_FREQS, progress >> 16)).toEqual(hits.map((doc) => freqs[docs.indexOf(doc)] + 1));
    }
  });

  test('score in float32, and select by a minimum', () => {
    const f = Math.fround;
    const formulas = [
      (w: number, freq: number, factor: number) => f(w - f(w / f(1 + f(freq * factor)))),
      (w: number, freq: number, factor: number) => f(f(f(Math.sqrt(freq)) * w) * factor),
    ];
    for (let round = 0; round < 200; round++) {
      const freqs = Array.from({ length: random.between(1, 128) }, () => random.between(1, 2 ** random.between(1, 20)));
      const factors = freqs.map(() => f(3 * random.fraction()));
      const weight = f(10 * random.fraction());
      i32.set(freqs, FREQS >> 2);
      f32.set(factors, FACTORS >> 2);
      kernels.score(round % 2, FREQS, FACTORS, freqs.length, weight, TARGET);
      const scores = freqs.map((freq, i) => formulas[round % 2](weight, freq, factors[i]));
      expect([...f32.subarray(TARGET >> 2, (TARGET >> 2) + freqs.length)]).toEqual(scores);
      expect(ints(FREQS, kernels.keepAtMost(FREQS, freqs.length, freqs[0]))).toEqual(
        freqs.filter((freq) => freq <= freqs[0]),
      );
      const minimum = random.pick(scores);
      const kept = kernels.selectAtLeast(TARGET, scores.length, minimum, SOURCE);
      expect(ints(SOURCE, kept)).toEqual([...scores.keys()].filter((i) => scores[i] >= minimum));
    }
  });
});
