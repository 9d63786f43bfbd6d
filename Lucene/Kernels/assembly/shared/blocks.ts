// AssemblyScript, shared by the modules in the folder above. The build turns each `// @inline` into the decorator.

/** The byte shuffle that moves each of four packed values into its own lane. */
// @inline
function laneBytes(bitOffsets: v128): v128 {
  return i32x4.add(i32x4.mul(i32x4.shr_u(bitOffsets, 3), i32x4.splat(0x01010101)), i32x4.splat(0x03020100));
}

/** WebAssembly has no shift by lane, so a multiplication lifts each value to bit 7 instead. */
// @inline
function laneLifts(bitOffsets: v128): v128 {
  const lanes = v128.or(v128.and(bitOffsets, i32x4.splat(7)), i32x4.splat(0x08080800));
  return i8x16.swizzle(i8x16(-128, 64, 32, 16, 8, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0), lanes);
}

// @inline
function fourValues(source: usize, bytes: v128, lifts: v128, mask: v128): v128 {
  const lifted = i32x4.mul(i8x16.swizzle(v128.load(source), bytes), lifts);
  return v128.and(i32x4.shr_u(lifted, 7), mask);
}

// @inline
function runningSums(values: v128): v128 {
  const zero = i32x4.splat(0);
  const pairs = i32x4.add(values, i32x4.shuffle(zero, values, 3, 4, 5, 6));
  return i32x4.add(pairs, i32x4.shuffle(zero, pairs, 2, 3, 4, 5));
}

/** Unpacks values plus `extra`, or their running sums from `base`. */
// @inline
export function unpackEights(
  source: usize,
  bits: i32,
  count: i32,
  base: i32,
  target: usize,
  sum: bool,
  extra: i32,
): void {
  const low = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(bits));
  const high = i32x4.add(low, i32x4.splat((bits << 2) & 7));
  const lowBytes = laneBytes(low);
  const highBytes = laneBytes(high);
  const lowLifts = laneLifts(low);
  const highLifts = laneLifts(high);
  const mask = i32x4.splat((1 << bits) - 1);
  let carry = i32x4.splat(base);
  for (const end = target + (count << 2); target < end; target += 32, source += bits) {
    let first = i32x4.add(fourValues(source, lowBytes, lowLifts, mask), i32x4.splat(extra));
    let second = i32x4.add(fourValues(source + (bits >> 1), highBytes, highLifts, mask), i32x4.splat(extra));
    if (sum) {
      first = i32x4.add(runningSums(first), carry);
      second = i32x4.add(runningSums(second), i32x4.shuffle(first, first, 3, 3, 3, 3));
      carry = i32x4.shuffle(second, second, 3, 3, 3, 3);
    }
    v128.store(target, first);
    v128.store(target, second, 16);
  }
}

// @inline
export function lastsOfSixteens(docs: usize): v128 {
  return i32x4(load<i32>(docs, 60), load<i32>(docs, 124), load<i32>(docs, 188), load<i32>(docs, 252));
}

/** The number of documents below `doc` in a padded block, given the last of each sixteen. */
// @inline
export function indexInBlock(docs: usize, lowLasts: v128, highLasts: v128, doc: i32): i32 {
  const wanted = i32x4.splat(doc);
  const before = i16x8.narrow_i32x4_s(i32x4.gt_s(wanted, lowLasts), i32x4.gt_s(wanted, highLasts));
  const start = popcnt(i16x8.bitmask(before)) << 4;
  const group = docs + (start << 2);
  const below = i8x16.narrow_i16x8_s(
    i16x8.narrow_i32x4_s(i32x4.gt_s(wanted, v128.load(group)), i32x4.gt_s(wanted, v128.load(group, 16))),
    i16x8.narrow_i32x4_s(i32x4.gt_s(wanted, v128.load(group, 32)), i32x4.gt_s(wanted, v128.load(group, 48))),
  );
  return start + popcnt(i8x16.bitmask(below));
}

/** From this many candidates on, a table of a block's documents beats searching for each. */
export const MANY_CANDIDATES = 20;
export const PLACES_SIZE = 16384;

/**
 * Notes the index of each document of a padded block that spans less than the table. The table is never cleared: a
 * stale entry leads to another document, which the caller sees. Padding goes first, so that it overwrites nothing.
 */
// @inline
export function notePlaces(docs: usize, places: usize): void {
  for (let index = 124; index >= 0; index -= 4) {
    const at = docs + (index << 2);
    store<u8>(places + (load<i32>(at, 12) & (PLACES_SIZE - 1)), index + 3);
    store<u8>(places + (load<i32>(at, 8) & (PLACES_SIZE - 1)), index + 2);
    store<u8>(places + (load<i32>(at, 4) & (PLACES_SIZE - 1)), index + 1);
    store<u8>(places + (load<i32>(at) & (PLACES_SIZE - 1)), index);
  }
}

// @inline
export function placeOf(places: usize, doc: i32): i32 {
  return <i32>load<u8>(places + (doc & (PLACES_SIZE - 1)));
}
