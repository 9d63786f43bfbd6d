// Doc values of Lucene 4.5 to 4.10. Each type is built from entries for numbers and for strings. 4.9 packed numbers
// in one array instead of blocks and added lists of numbers; 4.10 changed the blocks of terms.
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import {
  ascendingNumbers,
  bitsRequired,
  blockPackedLongs,
  type Longs,
  type Numbers,
  PackedArray,
  readPackedVersion,
} from '../Files/packed';
import { Catalog, type Lazy, lazy } from './Catalog';
import { type Column, type Columns, several, single } from './Column';
import { boundedBytes, type ByteStrings, fromEnds, readTable, scaledLongs, tableLongs, termColumn } from './parts';
import { chainedTerms, HEADED_BLOCK, headedTerms } from './prefixedTerms';

export type Generation = 45 | 49 | 410;

const [NUMERIC, BINARY, SORTED, SORTED_SET, SORTED_NUMERIC] = [0, 1, 2, 3, 4];
const [DELTAS, MULTIPLES, TABLE, ASCENDING] = [0, 1, 2, 3];
const [EQUAL_LENGTHS, ANY_LENGTHS, PREFIXED] = [0, 1, 2];
const SINGLE_VALUED = 1;

interface Entry<T> {
  readonly count: number;
  readonly has: (doc: number) => boolean;
  readonly open: () => (index: number) => T;
}

class Entries extends Catalog {
  constructor(
    meta: OldFile,
    data: OldFile,
    private readonly generation: Generation,
  ) {
    // 4.9 and 4.10 have had a checksum from their first version.
    super(meta, data, `Lucene${generation}ValuesMetadata`, generation === 45 ? 2 : 0);
  }

  /** A bit for each document that has a value, unless all do. */
  private readPresence(): (doc: number) => boolean {
    const [start, input] = [this.meta.readLong(), new Input(this.data)];
    return start === -1 ? () => true : (doc) => ((input.seek(start + (doc >>> 3)).readByte() >> (doc & 7)) & 1) === 1;
  }

  private readNumbers45(): Entry<bigint> {
    const { meta, data } = this;
    const [layout, has] = [meta.readVInt(), this.readPresence()];
    readPackedVersion(meta);
    const [start, count, blockSize] = [this.readStart(), meta.readVLong(), meta.readVInt()];
    const blocks = (): Longs => blockPackedLongs(start(), count, blockSize);
    if (layout === DELTAS) return { count, has, open: blocks };
    if (layout === MULTIPLES) {
      const [least, factor] = [meta.readBigLong(), meta.readBigLong()];
      return { count, has, open: () => scaledLongs(least, factor, blocks()) };
    }
    if (layout !== TABLE) throw this.unknown('layout of numbers', layout);
    const table = readTable(meta);
    const bits = bitsRequired(table.length - 1);
    return { count, has, open: () => tableLongs(data, table, new PackedArray(start(), count, bits)) };
  }

  private readNumbers49(): Entry<bigint> {
    const { meta, data } = this;
    const [layout, has, start, count] = [meta.readVInt(), this.readPresence(), this.readStart(), meta.readVLong()];
    if (layout < DELTAS || layout > TABLE) throw this.unknown('layout of numbers', layout);
    const table = layout === TABLE ? readTable(meta) : null;
    const least = layout === TABLE ? 0n : meta.readBigLong();
    const factor = layout === MULTIPLES ? meta.readBigLong() : 1n;
    const bits = meta.file.check('a bit width', meta.readVInt(), 1, 64);
    meta.skip(8);
    const open = (): Longs => {
      const array = new PackedArray(start(), count, bits);
      return table === null ? scaledLongs(least, factor, (i) => array.long(i)) : tableLongs(data, table, array);
    };
    return { count, has, open };
  }

  private readNumbers(): Entry<bigint> {
    return this.generation === 45 ? this.readNumbers45() : this.readNumbers49();
  }

  /** Where each document's values start. This is an entry for numbers, though 4.5 gives it a wrong layout. */
  private readBounds(): Lazy<Numbers> {
    const { meta } = this;
    const layout = meta.readVInt();
    meta.skip(8);
    if (this.generation === 45) {
      const [version, start, count, blockSize] = [
        readPackedVersion(meta),
        this.readStart(),
        meta.readVLong(),
        meta.readVInt(),
      ];
      return () => fromEnds(ascendingNumbers(start(), count, blockSize, version));
    }
    if (layout !== ASCENDING) throw this.unknown('layout of bounds', layout);
    const [start, count, version, blockSize] = [
      this.readStart(),
      meta.readVLong(),
      readPackedVersion(meta),
      meta.readVInt(),
    ];
    meta.skip(8);
    return () => ascendingNumbers(start(), count + 1, blockSize, version);
  }

  private readAddresses(count: number): Lazy<Numbers> {
    const [start, version, blockSize] = [this.readStart(), readPackedVersion(this.meta), this.meta.readVInt()];
    return () => ascendingNumbers(start(), count, blockSize, version);
  }

  private readStrings(): Entry<ReturnType<ByteStrings>> {
    const { meta, data, generation } = this;
    const [layout, has] = [meta.readVInt(), this.readPresence()];
    meta.readVInt();
    const [longest, count, start] = [meta.readVInt(), meta.readVLong(), meta.readLong()];
    if (layout === EQUAL_LENGTHS) return { count, has, open: () => boundedBytes(data, start, (i) => i * longest) };
    if (layout === ANY_LENGTHS) {
      const addresses = this.readAddresses(generation === 45 ? count : count + 1);
      const bounds = (): Numbers => (generation === 45 ? fromEnds(addresses()) : addresses());
      return { count, has, open: () => boundedBytes(data, start, bounds()) };
    }
    if (layout !== PREFIXED) throw this.unknown('layout of strings', layout);
    const blockSize = generation === 410 ? HEADED_BLOCK : meta.file.check('a block size', meta.readVInt(), 1, 1024);
    const addresses = this.readAddresses(Math.ceil(count / blockSize));
    if (generation === 410) meta.skip(8);
    const open = (): ByteStrings => {
      const [input, starts] = [new Input(data), addresses()];
      const find = (block: number): Input => input.seek(start + starts(block));
      return generation === 410 ? headedTerms(find) : chainedTerms(find, blockSize);
    };
    return { count, has, open };
  }

  /** A part of a column repeats the field's number, and has a kind of its own. */
  private part(kind: number): this {
    this.meta.readVInt();
    this.meta.file.check('the kind of a part', this.meta.readByte(), kind, kind);
    return this;
  }

  private readSorted(isSet: boolean): Lazy<Column> {
    const [terms, numbers] = [this.part(BINARY).readStrings(), this.part(NUMERIC).readNumbers()];
    const bounds = isSet ? this.part(NUMERIC).readBounds() : null;
    return () => {
      const longs = numbers.open();
      const ord = (index: number): number => Number(longs(index));
      const ords = bounds === null ? single(ord, (doc) => ord(doc) >= 0) : several(ord, bounds());
      return termColumn(this.data, ords, { size: terms.count, term: terms.open() });
    };
  }

  private readNumberLists(): Lazy<Column> {
    const [numbers, bounds] = [this.part(NUMERIC).readNumbers(), this.part(NUMERIC).readBounds()];
    return () => {
      const { at, count } = several(numbers.open(), bounds());
      return { longs: { at, count: (doc) => this.data.check('a number of values', count(doc), 0, numbers.count) } };
    };
  }

  readColumn(kind: number): Lazy<Column> {
    if (kind === NUMERIC) {
      const { open, has } = this.readNumbers();
      return () => ({ longs: single(open(), has) });
    }
    if (kind === BINARY) {
      const { open, has } = this.readStrings();
      return () => ({ bytes: single(open(), has) });
    }
    if (kind === SORTED) return this.readSorted(false);
    if (kind !== SORTED_SET && kind !== SORTED_NUMERIC) throw this.unknown('kind of column', kind);
    const isSingle = (this.generation !== 45 || this.version >= 1) && this.meta.readVInt() === SINGLE_VALUED;
    if (kind === SORTED_SET) return isSingle ? this.part(SORTED).readSorted(false) : this.readSorted(true);
    return isSingle ? this.part(NUMERIC).readColumn(NUMERIC) : this.readNumberLists();
  }
}

export function openColumns45(meta: OldFile, data: OldFile, generation: Generation): Columns {
  const entries = new Entries(meta, data, generation);
  const columns = new Map<number, Lazy<Column>>();
  entries.forEachEntry((field) => columns.set(field, lazy(entries.readColumn(entries.meta.readByte()))));
  return (field) => entries.entry(columns, field);
}
