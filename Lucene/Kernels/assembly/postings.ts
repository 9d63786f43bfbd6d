// AssemblyScript. PostingsKernels.ts documents each function, and PlainPostingsKernels.ts is the twin.
import {
  indexInBlock,
  lastsOfSixteens,
  MANY_CANDIDATES,
  notePlaces,
  placeOf,
  PLACES_SIZE,
  unpackEights,
} from './shared/blocks';

export function unpack(source: usize, bits: i32, count: i32, target: usize): void {
  if (bits < 32) unpackEights(source, bits, count, 0, target, false, 1);
  else for (let i = 0; i < count; i++) store<i32>(target + (i << 2), load<i32>(source + (i << 2)) + 1);
}

// @inline
function pad(target: usize, count: i32): void {
  for (let i = count; i <= 128; i += 4) v128.store(target + (i << 2), i32x4.splat(0x7fffffff));
}

export function unpackSums(source: usize, bits: i32, count: i32, base: i32, target: usize): void {
  if (bits < 32) unpackEights(source, bits, count, base, target, true, 1);
  else for (let i = 0; i < count; i++) store<i32>(target + (i << 2), (base += load<i32>(source + (i << 2)) + 1));
  pad(target, count);
}

export function expandBits(source: usize, words: i32, first: i32, bitLists: usize, target: usize): void {
  let base = i32x4.splat(first);
  let out = target;
  for (const end = source + (words << 2); source < end; source++) {
    const byte = <i32>load<u8>(source);
    const positions = v128.load8x8_u(bitLists + (byte << 3));
    v128.store(out, i32x4.add(base, i32x4.extend_low_i16x8_u(positions)));
    v128.store(out, i32x4.add(base, i32x4.extend_high_i16x8_u(positions)), 16);
    out += popcnt(byte) << 2;
    base = i32x4.add(base, i32x4.splat(8));
  }
  pad(target, <i32>((out - target) >> 2));
}

// The offsets of ProbeArea.ts.
const COLUMN: usize = 4096 + 64;
const HIT_INDEXES: usize = COLUMN;
const HIT_FREQS: usize = 2 * COLUMN;
const RANKS: usize = 3 * COLUMN;
const PLACES: usize = RANKS + 64;

// @inline
function freqAt(freqs: usize, freqBits: i32, index: i32): i32 {
  const bit = index * freqBits;
  return ((load<i32>(freqs + (bit >> 3)) >>> (bit & 7)) & (<i32>(((<i64>1) << freqBits) - 1))) + 1;
}

// In each loop below a candidate is appended without a branch: a miss is overwritten by the next one.

export function probeDocs(docs: usize, last: i32, freqs: usize, freqBits: i32, probe: usize, progress: i32): i32 {
  let next = progress & 0xffff;
  let hits = progress >> 16;
  if (load<i32>(probe + (next << 2), 4 * MANY_CANDIDATES) <= last && last - load<i32>(docs) < PLACES_SIZE) {
    notePlaces(docs, probe + PLACES);
    for (let doc = load<i32>(probe + (next << 2)); doc <= last; doc = load<i32>(probe + (++next << 2))) {
      const index = placeOf(probe + PLACES, doc);
      store<i32>(probe + (hits << 2), next, HIT_INDEXES);
      store<i32>(probe + (hits << 2), index, HIT_FREQS);
      hits += <i32>(load<i32>(docs + (index << 2)) === doc);
    }
  } else {
    const lowLasts = lastsOfSixteens(docs);
    const highLasts = lastsOfSixteens(docs + 256);
    for (let doc = load<i32>(probe + (next << 2)); doc <= last; doc = load<i32>(probe + (++next << 2))) {
      const index = indexInBlock(docs, lowLasts, highLasts, doc);
      store<i32>(probe + (hits << 2), next, HIT_INDEXES);
      store<i32>(probe + (hits << 2), index, HIT_FREQS);
      hits += <i32>(load<i32>(docs + (index << 2)) === doc);
    }
  }
  for (let hit = probe + ((progress >> 16) << 2); hit < probe + (hits << 2); hit += 4) {
    store<i32>(hit, freqAt(freqs, freqBits, load<i32>(hit, HIT_FREQS)), HIT_FREQS);
  }
  return (hits << 16) | next;
}

export function probeBits(
  source: usize,
  first: i32,
  last: i32,
  freqs: usize,
  freqBits: i32,
  probe: usize,
  progress: i32,
): i32 {
  let next = progress & 0xffff;
  let hits = progress >> 16;
  for (let doc = load<i32>(probe + (next << 2)); doc <= last; doc = load<i32>(probe + (++next << 2))) {
    store<i32>(probe + (hits << 2), next, HIT_INDEXES);
    hits += ((<i32>load<u8>(source + ((doc - first) >> 3))) >> ((doc - first) & 7)) & 1;
  }
  if (hits === progress >> 16) return (hits << 16) | next;
  for (let word = 0, rank = 0; word <= (last - first) >> 6; word++) {
    store<u8>(probe + word, rank, RANKS);
    rank += <i32>popcnt(load<u64>(source + (word << 3)));
  }
  for (let hit = probe + ((progress >> 16) << 2); hit < probe + (hits << 2); hit += 4) {
    const bit = load<i32>(probe + (load<i32>(hit, HIT_INDEXES) << 2)) - first;
    const below = <i32>popcnt((load<u64>(source + ((bit >> 6) << 3)) << (<u64>~bit)) << 1);
    store<i32>(hit, freqAt(freqs, freqBits, <i32>load<u8>(probe + (bit >> 6), RANKS) + below), HIT_FREQS);
  }
  return (hits << 16) | next;
}

export function score(kind: i32, freqs: usize, factors: usize, count: i32, weight: f32, scores: usize): void {
  const weights = f32x4.splat(weight);
  for (let at: usize = 0; at < <usize>(count << 2); at += 16) {
    const freq = f32x4.convert_i32x4_s(v128.load(freqs + at));
    const factor = v128.load(factors + at);
    if (kind === 0) {
      const saturation = f32x4.add(f32x4.splat(1), f32x4.mul(freq, factor));
      v128.store(scores + at, f32x4.sub(weights, f32x4.div(weights, saturation)));
    } else {
      v128.store(scores + at, f32x4.mul(f32x4.mul(f32x4.sqrt(freq), weights), factor));
    }
  }
}

export function selectAtLeast(scores: usize, count: i32, minimum: f32, indexes: usize): i32 {
  const floor = f32x4.splat(minimum);
  let kept = 0;
  for (let start = 0; start < count; start += 16) {
    const at = scores + (start << 2);
    const below = i8x16.narrow_i16x8_s(
      i16x8.narrow_i32x4_s(f32x4.lt(v128.load(at), floor), f32x4.lt(v128.load(at, 16), floor)),
      i16x8.narrow_i32x4_s(f32x4.lt(v128.load(at, 32), floor), f32x4.lt(v128.load(at, 48), floor)),
    );
    let wanted = ~i8x16.bitmask(below) & ((1 << min(16, count - start)) - 1);
    for (; wanted !== 0; wanted &= wanted - 1) store<i32>(indexes + (kept++ << 2), start + ctz(wanted));
  }
  return kept;
}

export function keepAtMost(values: usize, count: i32, maximum: i32): i32 {
  const ceiling = i32x4.splat(maximum);
  let kept = 0;
  for (let start = 0; start < count; start += 16) {
    const at = values + (start << 2);
    const above = i8x16.narrow_i16x8_s(
      i16x8.narrow_i32x4_s(i32x4.gt_s(v128.load(at), ceiling), i32x4.gt_s(v128.load(at, 16), ceiling)),
      i16x8.narrow_i32x4_s(i32x4.gt_s(v128.load(at, 32), ceiling), i32x4.gt_s(v128.load(at, 48), ceiling)),
    );
    let wanted = ~i8x16.bitmask(above) & ((1 << min(16, count - start)) - 1);
    for (; wanted !== 0; wanted &= wanted - 1) store<i32>(values + (kept++ << 2), load<i32>(at + (ctz(wanted) << 2)));
  }
  return kept;
}
