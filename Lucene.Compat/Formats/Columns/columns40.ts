// Doc values and norms of Lucene 4.0 and 4.1: a `.dat` and perhaps an `.idx` file for each field, in one of 13 layouts.
// Every document has a value.
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import type { FileSet } from '../Files/FileSet';
import { afterHeader } from '../Files/headers';
import type { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { PackedArray } from '../Files/packed';
import { type Column, single } from './Column';
import { boundedBytes, type ByteStrings, fixedLongs, termColumn } from './parts';

/** Both inputs stand after their headers. */
type Layout = (data: Input, index: () => Input, maxDoc: number) => Column;

function fixedWidth(size: number): Layout {
  return (data, _index, maxDoc) => {
    data.file.check('the size of a value', data.readInt(), size, size);
    return { longs: single(fixedLongs(data, size, maxDoc)) };
  };
}

const packedInts: Layout = (data, _index, maxDoc) => {
  if (data.readByte() === 1) return { longs: single(fixedLongs(data, 8, maxDoc)) };
  const [least, forZero, array] = [data.readBigLong(), data.readBigLong(), PackedArray.withHeader(data)];
  return { longs: single((doc) => (array.long(doc) === forZero ? 0n : BigInt.asIntN(64, least + array.long(doc)))) };
};

function equalStrings(data: Input): ByteStrings {
  const size = data.readInt();
  return boundedBytes(data.file, data.position(), (index) => index * size);
}

function addressedStrings(data: Input, bounds: PackedArray): ByteStrings {
  return boundedBytes(data.file, data.position(), (index) => bounds.get(index));
}

const fixedStraight: Layout = (data) => ({ bytes: single(equalStrings(data)) });

const variableStraight: Layout = (data, openIndex) => {
  const index = openIndex();
  index.readVLong();
  return { bytes: single(addressedStrings(data, PackedArray.withHeader(index))) };
};

const fixedShared: Layout = (data, openIndex) => {
  const [strings, index] = [equalStrings(data), openIndex()];
  index.skip(4);
  const places = PackedArray.withHeader(index);
  return { bytes: single((doc) => strings(places.get(doc))) };
};

const variableShared: Layout = (data, openIndex) => {
  const [start, index] = [data.position(), openIndex()];
  index.skip(8);
  const places = PackedArray.withHeader(index);
  const read = (doc: number): BytesRef => {
    const first = data.seek(start + places.get(doc)).readByte();
    return new BytesRef(data.readBytes(first < 0x80 ? first : ((first & 0x7f) << 8) | data.readByte()));
  };
  return { bytes: single(read) };
};

/** The writer kept ordinal 0 for documents without a value even if there were none. Later readers hide it then. */
function sorted(file: OldFile, ords: PackedArray, size: number, strings: ByteStrings, maxDoc: number): Column {
  let unused = 1;
  for (let doc = 0; doc < maxDoc && unused === 1; doc++) if (ords.get(doc) === 0) unused = 0;
  const terms = { size: size - unused, term: (ord: number) => strings(ord + unused) };
  return termColumn(
    file,
    single((doc) => ords.get(doc) - unused),
    terms,
  );
}

const fixedSorted: Layout = (data, openIndex, maxDoc) => {
  const index = openIndex();
  const size = index.readInt();
  return sorted(index.file, PackedArray.withHeader(index), size, equalStrings(data), maxDoc);
};

const variableSorted: Layout = (data, openIndex, maxDoc) => {
  const index = openIndex();
  index.skip(8);
  const bounds = PackedArray.withHeader(index);
  return sorted(index.file, PackedArray.withHeader(index), bounds.count - 1, addressedStrings(data, bounds), maxDoc);
};

const { NONE, NUMERIC, BINARY, SORTED } = DocValuesType;

/** By the code in the field's description. Floats and doubles are read as their bits. */
const LAYOUTS: readonly (readonly [DocValuesType, Layout])[] = [
  [NONE, () => ({})],
  [NUMERIC, packedInts],
  [NUMERIC, fixedWidth(4)],
  [NUMERIC, fixedWidth(8)],
  [BINARY, fixedStraight],
  [BINARY, fixedShared],
  [BINARY, variableStraight],
  [BINARY, variableShared],
  [NUMERIC, fixedWidth(2)],
  [NUMERIC, fixedWidth(4)],
  [NUMERIC, fixedWidth(8)],
  [NUMERIC, fixedWidth(1)],
  [SORTED, fixedSorted],
  [SORTED, variableSorted],
];

export function typeOfLayout(code: number): DocValuesType | undefined {
  return LAYOUTS[code]?.[0];
}

export function openColumn40(files: FileSet, field: number, code: number, maxDoc: number): Column {
  const open = (extension: string): Input => afterHeader(files.get(`_${field}_dv.${extension}`), null, 0);
  const data = open('dat');
  const [, layout] = LAYOUTS[data.file.check('the type of the values', code, 1, LAYOUTS.length - 1)];
  return layout(data, () => open('idx'), maxDoc);
}
