// What the generations of doc values have in common.
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import type { Longs, Numbers, PackedArray } from '../Files/packed';
import type { Column, TermTable, Values } from './Column';

export type ByteStrings = (index: number) => BytesRef;

const MAX_TABLE_SIZE = 256;

/** String `i` lies from `bound(i)` up to `bound(i + 1)`, counted from `start`. */
export function boundedBytes(file: OldFile, start: number, bound: Numbers): ByteStrings {
  const input = new Input(file);
  return (index) => {
    const from = bound(index);
    return new BytesRef(input.seek(start + from).readBytes(bound(index + 1) - from));
  };
}

/** Bounds, given only where each value ends. */
export function fromEnds(ends: Numbers): Numbers {
  return (index) => (index === 0 ? 0 : ends(index - 1));
}

/** Signed big-endian integers of `size` bytes, from where `input` stands. */
export function fixedLongs(input: Input, size: number, count: number): Longs {
  const start = input.skip(size * count);
  const own = new Input(input.file);
  return (index) => {
    own.seek(start + size * index);
    if (size === 8) return own.readBigLong();
    return BigInt(
      size === 4 ? own.readInt() : size === 2 ? (own.readShort() << 16) >> 16 : (own.readByte() << 24) >> 24,
    );
  };
}

export function readTable(input: Input): bigint[] {
  return input.readList(input.file.check('a table size', input.readVInt(), 0, MAX_TABLE_SIZE), () =>
    input.readBigLong(),
  );
}

export function tableLongs(file: OldFile, table: readonly bigint[], places: PackedArray): Longs {
  return (index) => table[file.check('a place in a table', places.get(index), 0, table.length - 1)];
}

export function scaledLongs(least: bigint, factor: bigint, quotients: Longs): Longs {
  return (index) => BigInt.asIntN(64, least + factor * quotients(index));
}

/** A column of terms, whose ordinals are checked as they are read. */
export function termColumn(file: OldFile, ords: Values<number>, terms: TermTable): Column {
  // Each term takes at least a bit, even in an automaton.
  file.check('a number of terms', terms.size, 0, 8 * file.length);
  return {
    terms,
    ords: {
      count: (doc) => file.check('a number of terms', ords.count(doc), 0, terms.size),
      at: (doc, nth) => file.check('the ordinal of a term', ords.at(doc, nth), 0, terms.size - 1),
    },
  };
}
