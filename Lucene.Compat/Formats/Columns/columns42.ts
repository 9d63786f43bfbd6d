// Doc values of Lucene 4.2 to 4.4, and norms of 4.2 to 4.8. Every document has a value, or a set of them.
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { ascendingNumbers, blockPackedLongs, type Longs, PackedArray, readPackedVersion } from '../Files/packed';
import { automatonTerms } from './automatonTerms';
import { Catalog, type Lazy, lazy } from './Catalog';
import { type Columns, single, type TermTable, type Values } from './Column';
import {
  boundedBytes,
  type ByteStrings,
  fixedLongs,
  fromEnds,
  readTable,
  scaledLongs,
  tableLongs,
  termColumn,
} from './parts';

const NEWEST_VERSION = 2;
const [NUMBERS, STRINGS, TERMS] = [0, 1, 2];
const [DELTAS, TABLE, BYTES, MULTIPLES] = [0, 1, 2, 3];

/** A table of values, and then each document's place in it, in either layout. */
export function readTabled(input: Input, maxDoc: number): Longs {
  const [table, inLongs] = [readTable(input), input.readVInt() === 1];
  return tableLongs(input.file, table, new PackedArray(input, maxDoc, input.readVInt(), inLongs));
}

function readNumbers(catalog: Catalog, maxDoc: number): Lazy<Longs> {
  const [start, layout] = [catalog.readStart(), catalog.meta.readByte()];
  if (layout > MULTIPLES) throw catalog.unknown('layout of numbers', layout);
  if (layout !== BYTES) readPackedVersion(catalog.meta);
  return lazy(() => {
    const input = start();
    if (layout === BYTES) return fixedLongs(input, 1, maxDoc);
    if (layout === TABLE) return readTabled(input, maxDoc);
    if (layout === DELTAS) return blockPackedLongs(input, maxDoc, input.readVInt());
    return scaledLongs(input.readBigLong(), input.readBigLong(), blockPackedLongs(input, maxDoc, input.readVInt()));
  });
}

function readStrings(catalog: Catalog, maxDoc: number): Lazy<ByteStrings> {
  const { meta, data } = catalog;
  const [start, length, shortest, longest] = [meta.readLong(), meta.readLong(), meta.readVInt(), meta.readVInt()];
  if (shortest === longest) return lazy(() => boundedBytes(data, start, (doc) => doc * longest));
  const [version, blockSize] = [readPackedVersion(meta), meta.readVInt()];
  return lazy(() => {
    const ends = ascendingNumbers(new Input(data, start + length), maxDoc, blockSize, version);
    return boundedBytes(data, start, fromEnds(ends));
  });
}

function readTerms(catalog: Catalog): Lazy<TermTable> {
  const [start, size] = [catalog.readStart(), catalog.meta.readVLong()];
  const strings = lazy(() => automatonTerms(start()));
  return () => ({ size, term: (ord) => strings()(ord) });
}

/** Each string is the gaps between a document's ordinals. */
function ordinalSets(data: OldFile, strings: ByteStrings): Values<number> {
  let [known, ords] = [-1, [] as number[]];
  const of = (doc: number): number[] => {
    if (doc === known) return ords;
    const [input, found] = [new Input(data.expanded(strings(doc).bytes)), [] as number[]];
    for (let ord = 0; input.remaining() > 0;) found.push((ord += input.readVLong()));
    known = doc;
    return (ords = found);
  };
  return { count: (doc) => of(doc).length, at: (doc, nth) => of(doc)[nth] };
}

export function openColumns42(
  meta: OldFile,
  data: OldFile,
  format: string,
  maxDoc: number,
  typeOf: (field: number) => DocValuesType,
): Columns {
  const catalog = new Catalog(meta, data, format, NEWEST_VERSION);
  const numbers = new Map<number, Lazy<Longs>>();
  const strings = new Map<number, Lazy<ByteStrings>>();
  const terms = new Map<number, Lazy<TermTable>>();
  catalog.forEachEntry((field) => {
    const kind = catalog.meta.readByte();
    if (kind === NUMBERS) numbers.set(field, readNumbers(catalog, maxDoc));
    else if (kind === STRINGS) strings.set(field, readStrings(catalog, maxDoc));
    else if (kind === TERMS) terms.set(field, readTerms(catalog));
    else throw catalog.unknown('kind of column', kind);
  });
  return (field) => {
    const type = typeOf(field);
    if (type === DocValuesType.NUMERIC) return { longs: single(catalog.entry(numbers, field)) };
    if (type === DocValuesType.BINARY) return { bytes: single(catalog.entry(strings, field)) };
    const table = catalog.entry(terms, field);
    if (type !== DocValuesType.SORTED) return termColumn(data, ordinalSets(data, catalog.entry(strings, field)), table);
    const ords = catalog.entry(numbers, field);
    const values = single(
      (doc) => Number(ords(doc)),
      (doc) => ords(doc) >= 0n,
    );
    return termColumn(data, values, table);
  };
}
