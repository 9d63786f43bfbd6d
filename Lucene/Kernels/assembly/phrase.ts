// AssemblyScript. PhraseKernels.ts documents each function and the layout of `area`.
import {
  indexInBlock,
  lastsOfSixteens,
  MANY_CANDIDATES,
  notePlaces,
  placeOf,
  PLACES_SIZE,
  unpackEights,
} from './shared/blocks';

const COLUMN: usize = 576;
const DOCS: usize = 0;
const LIST: usize = COLUMN;
const VALUES: usize = 2 * COLUMN;
const LEAST: usize = 3 * COLUMN;
const SUM: usize = 4 * COLUMN;
const PLACES: usize = 5 * COLUMN;
const SLOTS: usize = PLACES + PLACES_SIZE;
const FIRST: usize = 0;
const FREQ: usize = COLUMN;
const OFFSET: usize = 2 * COLUMN;
const POSITIONS: usize = 2 * COLUMN + 64;
const MAX_POSITIONS = 4096;
const SLOT: usize = POSITIONS + 4 * MAX_POSITIONS + 256;

/** The list holds four times the number of each remaining candidate, which is its offset in every column. */
// @inline
function listed(area: usize, i: i32): usize {
  return <usize>load<i32>(area + (i << 2), LIST);
}

export function listAll(area: usize, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    v128.store(area + (i << 2), i32x4.add(i32x4.splat(i << 2), i32x4(0, 4, 8, 12)), LIST);
    v128.store(area + (i << 2), i32x4.splat(0x7fffffff), LEAST);
    v128.store(area + (i << 2), i32x4.splat(0), SUM);
  }
}

export function takeFromBlock(area: usize, slot: i32, docs: usize, start: i32, count: i32): void {
  const columns = area + SLOTS + slot * SLOT;
  for (let i = 0; i < count; i += 4) {
    v128.store(area + (i << 2), v128.load(docs + ((start + i) << 2)), DOCS);
    v128.store(columns + (i << 2), i32x4.add(i32x4.splat(start + i), i32x4(0, 1, 2, 3)), FIRST);
  }
}

export function keepInBlock(area: usize, slot: i32, docs: usize, last: i32, count: i32): i32 {
  const columns = area + SLOTS + slot * SLOT;
  let kept = 0;
  if (count >= MANY_CANDIDATES && last - load<i32>(docs) < PLACES_SIZE) {
    notePlaces(docs, area + PLACES);
    for (let i = 0; i < count; i++) {
      const row = listed(area, i);
      kept += keepIfAt(area, columns, docs, row, placeOf(area + PLACES, load<i32>(area + row, DOCS)), kept);
    }
    return kept;
  }
  const lowLasts = lastsOfSixteens(docs);
  const highLasts = lastsOfSixteens(docs + 256);
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    kept += keepIfAt(
      area,
      columns,
      docs,
      row,
      indexInBlock(docs, lowLasts, highLasts, load<i32>(area + row, DOCS)),
      kept,
    );
  }
  return kept;
}

/** Lists a candidate in any case, and returns 1 if it is the block's document at `index`, so that it stays. */
// @inline
function keepIfAt(area: usize, columns: usize, docs: usize, row: usize, index: i32, kept: i32): i32 {
  store<i32>(columns + row, index, FIRST);
  store<i32>(area + (kept << 2), row, LIST);
  return <i32>(load<i32>(docs + (index << 2)) === load<i32>(area + row, DOCS));
}

export function readFreqs(area: usize, slot: i32, sums: usize, count: i32): void {
  const columns = area + SLOTS + slot * SLOT;
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    const at = sums + (load<i32>(columns + row, FIRST) << 2);
    const freq = load<i32>(at, 4) - load<i32>(at);
    store<i32>(columns + row, load<i32>(at), FIRST);
    store<i32>(columns + row, freq, FREQ);
    const excess = load<i32>(area + row, LEAST) - freq;
    store<i32>(area + row, freq + (excess & (excess >> 31)), LEAST);
    store<i32>(area + row, load<i32>(area + row, SUM) + freq, SUM);
  }
}

export function keepPromising(
  area: usize,
  count: i32,
  slots: i32,
  shape: i32,
  kind: i32,
  weight: f32,
  minScore: f32,
): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    const least = load<i32>(area + row, LEAST);
    const excess = load<i32>(area + row, SUM) - 2 * least - 1;
    const sum = 2 * least + 1 + (shape === 1 ? excess & (excess >> 31) : excess);
    // A sloppy match uses up a position, and all but one slot still stand on one at the end. It counts in full only if
    // it is exact, which takes a position of every slot, and otherwise at most half. A pair takes turns.
    const freq = shape === 0 ? <f32>least : shape === 2 ? <f32>(least - 1) : <f32>(least + sum + 1 - slots) * 0.5;
    const factor = load<f32>(area + row, VALUES);
    const bound = kind === 0 ? weight - weight / (<f32>1 + freq * factor) : sqrt<f32>(freq) * weight * factor;
    store<i32>(area + (kept << 2), row, LIST);
    kept += <i32>!(bound < minScore);
  }
  return kept;
}

export function readPositions(area: usize, slot: i32, offset: i32, source: usize, limit: usize, count: i32): i32 {
  const columns = area + SLOTS + slot * SLOT;
  const sums = columns + POSITIONS;
  store<i32>(columns, offset, OFFSET);
  let next = 0;
  let highest = 0;
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    const first = load<i32>(columns + row, FIRST);
    const freq = load<i32>(columns + row, FREQ);
    if (first + freq > MAX_POSITIONS) return 0;
    highest |= freq;
    // The running sum need only be unbroken within a document, so groups between candidates are passed over.
    for (; next < first + freq; next += 32) {
      if (source > limit) return 0;
      const bits = <i32>load<u8>(source);
      if (bits === 32) return 0;
      if (next + 32 > first)
        unpackEights(source + 1, bits, 32, load<i32>(sums + (next << 2) - 4), sums + (next << 2), true, 0);
      source += 1 + (bits << 2);
    }
  }
  return highest;
}

/** What to subtract from a candidate's running sums to get the positions at which the phrase would start. */
// @inline
function originOf(columns: usize, sums: usize): i32 {
  return load<i32>(sums - 4) + load<i32>(columns, OFFSET);
}

// @inline
function sumsOf(columns: usize, row: usize): usize {
  return columns + POSITIONS + (load<i32>(columns + row, FIRST) << 2);
}

/** Four starts of the phrase, and `filler` in the lanes from `remaining` on. */
// @inline
function fourStarts(sums: usize, origin: i32, remaining: i32, filler: i32): v128 {
  const isUsed = i32x4.gt_s(i32x4.splat(remaining), i32x4(0, 1, 2, 3));
  return v128.bitselect(i32x4.sub(v128.load(sums), i32x4.splat(origin)), i32x4.splat(filler), isUsed);
}

// @inline
function amongStarts(starts: v128, columns: usize, row: usize): v128 {
  let sums = sumsOf(columns, row);
  const origin = originOf(columns, sums);
  let found = i32x4.splat(0);
  for (let remaining = load<i32>(columns + row, FREQ); remaining > 0; remaining -= 4, sums += 16) {
    const own = fourStarts(sums, origin, remaining, 0x7fffffff);
    const straight = v128.or(i32x4.eq(starts, own), i32x4.eq(starts, i32x4.shuffle(own, own, 1, 2, 3, 0)));
    const turned = v128.or(
      i32x4.eq(starts, i32x4.shuffle(own, own, 2, 3, 0, 1)),
      i32x4.eq(starts, i32x4.shuffle(own, own, 3, 0, 1, 2)),
    );
    found = v128.or(found, v128.or(straight, turned));
  }
  return found;
}

export function matchExact(area: usize, slots: i32, count: i32): i32 {
  const columns = area + SLOTS;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    let sums = sumsOf(columns, row);
    const origin = originOf(columns, sums);
    let matches = 0;
    for (let remaining = load<i32>(columns + row, FREQ); remaining > 0; remaining -= 4, sums += 16) {
      const starts = fourStarts(sums, origin, remaining, 0x7ffffffe);
      let found = amongStarts(starts, columns + SLOT, row);
      for (let slot = 2; slot < slots; slot++) found = v128.and(found, amongStarts(starts, columns + slot * SLOT, row));
      matches += popcnt(i32x4.bitmask(found));
    }
    store<f32>(area + row, <f32>matches, VALUES);
    store<i32>(area + (kept << 2), row, LIST);
    kept += <i32>(matches > 0);
  }
  return kept;
}

export function matchPair(area: usize, slop: i32, isOneTerm: bool, count: i32): i32 {
  const a = area + SLOTS;
  const b = a + SLOT;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const row = listed(area, i);
    const frequency = isOneTerm ? neighbours(a, row, slop) : turns(a, b, row, slop);
    store<f32>(area + row, frequency, VALUES);
    store<i32>(area + (kept << 2), row, LIST);
    kept += <i32>(frequency > 0);
  }
  return kept;
}

/** `1 / (1 + width)` within the slop, and else 0, without a branch. */
// @inline
function weightOf(width: i32, slop: i32): f32 {
  return reinterpret<f32>(reinterpret<i32>(<f32>1 / (<f32>1 + <f32>width)) & -(<i32>(width <= slop)));
}

/** Two different terms take turns at the rear of the window, and each turn ends in a match. */
// @inline
function turns(a: usize, b: usize, row: usize, slop: i32): f32 {
  let rear = sumsOf(a, row);
  let front = sumsOf(b, row);
  let rearOrigin = originOf(a, rear);
  let frontOrigin = originOf(b, front);
  let rearEnd = rear + (load<i32>(a + row, FREQ) << 2);
  let frontEnd = front + (load<i32>(b + row, FREQ) << 2);
  let frequency: f32 = 0;
  // All ones when the two change places, which is too unpredictable for a branch.
  let swaps = -(<i32>(load<i32>(rear) - rearOrigin > load<i32>(front) - frontOrigin));
  while (true) {
    const pointers = (rear ^ front) & swaps;
    const origins = (rearOrigin ^ frontOrigin) & swaps;
    const ends = (rearEnd ^ frontEnd) & swaps;
    rear ^= pointers;
    front ^= pointers;
    rearOrigin ^= origins;
    frontOrigin ^= origins;
    rearEnd ^= ends;
    frontEnd ^= ends;
    const limit = load<i32>(front) - frontOrigin;
    const weight = weightOf(limit - (load<i32>(rear) - rearOrigin), slop);
    rear += 4;
    if (rear === rearEnd) return frequency + weight;
    swaps = -(<i32>(load<i32>(rear) - rearOrigin > limit));
    frequency += reinterpret<f32>(reinterpret<i32>(weight) & swaps);
  }
}

/** One term twice in a row: each occurrence and the next make a match. */
// @inline
function neighbours(a: usize, row: usize, slop: i32): f32 {
  const sums = sumsOf(a, row);
  let frequency: f32 = 0;
  for (let i = 1; i < load<i32>(a + row, FREQ); i++) {
    frequency += weightOf(load<i32>(sums + (i << 2)) - load<i32>(sums + (i << 2) - 4) - 1, slop);
  }
  return frequency;
}
