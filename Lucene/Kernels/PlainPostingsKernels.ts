import { NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { heap } from './Heap';
import { packedValue } from './Packing';
import type { PostingsKernels } from './PostingsKernels';
import { HIT_FREQS, HIT_INDEXES } from './ProbeArea';

const { u8, i32, f32 } = heap;
const { fround, sqrt } = Math;

function isSet(source: number, bit: number): boolean {
  return (u8[source + (bit >> 3)] & (1 << (bit & 7))) !== 0;
}

function pad(target: number, count: number): void {
  i32.fill(NO_MORE_DOCS, (target >> 2) + count, (target >> 2) + 129);
}

/** Runs a probe, given the index in the block of each candidate, or -1. */
function probeWith(
  indexOf: (doc: number) => number,
  last: number,
  freqs: number,
  freqBits: number,
  probe: number,
  progress: number,
): number {
  let next = progress & 0xffff;
  let hits = progress >> 16;
  for (; i32[(probe >> 2) + next] <= last; next++) {
    const index = indexOf(i32[(probe >> 2) + next]);
    if (index < 0) continue;
    i32[((probe + HIT_INDEXES) >> 2) + hits] = next;
    i32[((probe + HIT_FREQS) >> 2) + hits++] = packedValue(freqs, freqBits, index) + 1;
  }
  return (hits << 16) | next;
}

/** The twins of assembly/postings.ts, for runtimes without WebAssembly SIMD. */
export const plainPostingsKernels: PostingsKernels = {
  unpack(source, bits, count, target) {
    for (let i = 0; i < count; i++) i32[(target >> 2) + i] = packedValue(source, bits, i) + 1;
  },

  unpackSums(source, bits, count, base, target) {
    for (let i = 0; i < count; i++) i32[(target >> 2) + i] = base += packedValue(source, bits, i) + 1;
    pad(target, count);
  },

  expandBits(source, words, first, _bitLists, target) {
    let count = 0;
    for (let bit = 0; bit < 32 * words; bit++) if (isSet(source, bit)) i32[(target >> 2) + count++] = first + bit;
    pad(target, count);
  },

  probeDocs(docs, last, freqs, freqBits, probe, progress) {
    let index = 0;
    const indexOf = (doc: number): number => {
      while (i32[(docs >> 2) + index] < doc) index++;
      return i32[(docs >> 2) + index] === doc ? index : -1;
    };
    return probeWith(indexOf, last, freqs, freqBits, probe, progress);
  },

  probeBits(source, first, last, freqs, freqBits, probe, progress) {
    let bit = 0;
    let rank = 0;
    const indexOf = (doc: number): number => {
      for (; bit < doc - first; bit++) if (isSet(source, bit)) rank++;
      return isSet(source, bit) ? rank : -1;
    };
    return probeWith(indexOf, last, freqs, freqBits, probe, progress);
  },

  score(kind, freqs, factors, count, weight, scores) {
    const w = fround(weight);
    for (let i = 0; i < count; i++) {
      const freq = fround(i32[(freqs >> 2) + i]);
      const factor = f32[(factors >> 2) + i];
      f32[(scores >> 2) + i] =
        kind === 0 ? w - fround(w / fround(1 + fround(freq * factor))) : fround(fround(sqrt(freq)) * w) * factor;
    }
  },

  keepAtMost(values, count, maximum) {
    let kept = 0;
    for (let at = values >> 2; count > 0; at++, count--) if (i32[at] <= maximum) i32[(values >> 2) + kept++] = i32[at];
    return kept;
  },

  selectAtLeast(scores, count, minimum, indexes) {
    let kept = 0;
    for (let i = 0; i < count; i++) if (!(f32[(scores >> 2) + i] < fround(minimum))) i32[(indexes >> 2) + kept++] = i;
    return kept;
  },
};
