// The `.fnm` file: each field's name and a byte of flags, and from 4.0 its number, column types and attributes.
import { FieldInfo } from '../../Lucene/Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Lucene/Codecs/Api/FieldInfos';
import { NormEncoding } from '../../Lucene/Codecs/Api/NormEncoding';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';
import { typeOfLayout } from './Columns/columns40';
import { ABSENT } from './Commits/SegmentEntry';
import { readCheckedHeader, unknownVersion } from './Files/headers';
import { Input } from './Files/Input';
import type { OldFile } from './Files/OldFile';

const INDEXED = 0x01;
const VECTORS = 0x02;
/** Before 4.0 this bit is about term vectors. */
const OFFSETS = 0x04;
const NO_NORMS = 0x10;
const PAYLOADS = 0x20;
const NO_FREQUENCIES = 0x40;
const NO_POSITIONS = 0x80;

const { NONE, NUMERIC, BINARY, SORTED, SORTED_SET, SORTED_NUMERIC } = DocValuesType;
const COLUMN_TYPES = [NONE, NUMERIC, BINARY, SORTED, SORTED_SET, SORTED_NUMERIC];
/** Numbers index an array, so a damaged one must not be vast. */
const MAX_FIELD_NUMBER = 1 << 24;

/** A field, with what only its old format needs to know. */
export interface OldField {
  readonly info: FieldInfo;
  /** In 4.0 and 4.1, these name the layout of the doc values and the norms. */
  readonly columnCode: number;
  readonly normsCode: number;
  readonly attributes: ReadonlyMap<string, string>;
}

/** The fields of a segment. */
export class OldFields {
  readonly infos: FieldInfos;

  constructor(
    readonly file: OldFile,
    readonly all: readonly OldField[],
  ) {
    const distinct = (key: 'name' | 'number'): number => new Set(all.map(({ info }) => info[key])).size;
    if (distinct('name') < all.length || distinct('number') < all.length) throw file.damage('a field is listed twice');
    this.infos = new FieldInfos(all.map(({ info }) => info));
  }

  /** The field that `user` refers to. */
  numbered(number: number, user: OldFile): FieldInfo {
    const info = number < 0 ? null : this.infos.fieldInfo(number);
    if (info === null) throw user.damage(`it refers to field ${number}, which ${this.file.name} does not list`);
    return info;
  }
}

function optionsOf(flags: number): IndexOptions {
  if ((flags & INDEXED) === 0) return IndexOptions.NONE;
  if (flags & NO_FREQUENCIES) return IndexOptions.DOCS;
  if (flags & NO_POSITIONS) return IndexOptions.DOCS_AND_FREQS;
  return flags & OFFSETS
    ? IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS
    : IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
}

function describe(name: string, number: number, flags: number): FieldInfo {
  const has = (flag: number): boolean => (flags & INDEXED) !== 0 && (flags & flag) !== 0;
  const info = new FieldInfo(name, number, has(VECTORS), has(NO_NORMS), false, optionsOf(flags));
  if (has(PAYLOADS)) info.setStorePayloads();
  if (info.hasNorms()) info.normEncoding = NormEncoding.CLASSIC;
  return info;
}

/** The fields of a segment from before Lucene 4. The file does not say how its strings are written. */
export function readClassicFields(file: OldFile, isModifiedUtf8: boolean): OldFields {
  const input = new Input(file);
  const first = input.readVInt();
  if (first < -3) throw unknownVersion(file, first);
  const attributes = new Map<string, string>();
  const all = input.readList(first < 0 ? input.readVInt() : first, (number) => {
    const name = isModifiedUtf8 ? input.readModifiedString() : input.readString();
    return { info: describe(name, number, input.readByte() & ~OFFSETS), columnCode: 0, normsCode: 0, attributes };
  });
  if (input.remaining() > 0) throw file.damage('the list of fields is damaged');
  return new OldFields(file, all);
}

export function readCodecFields(file: OldFile, format: string): OldFields {
  const input = new Input(file);
  readCheckedHeader(input, format, 2, 1);
  const all = input.readList(input.readVInt(), () => {
    const name = input.readString();
    const number = file.check('a field number', input.readVInt(), 0, MAX_FIELD_NUMBER);
    const [flags, codes] = [input.readByte(), input.readByte()];
    const [columnCode, normsCode] = [codes & 15, codes >> 4];
    const info = describe(name, number, normsCode === 0 ? flags | NO_NORMS : flags);
    const type = format === 'Lucene40FieldInfos' ? typeOfLayout(columnCode) : COLUMN_TYPES[columnCode];
    if (type === undefined) throw file.damage(`field "${name}" has the unknown doc values type ${columnCode}`);
    info.setDocValuesType(type);
    info.setDocValuesGen(format === 'Lucene46FieldInfos' ? input.readLong() : ABSENT);
    return { info, columnCode, normsCode, attributes: input.readStringMap() };
  });
  return new OldFields(file, all);
}
