import { BinaryColumnWriter, columnMeta, ColumnWriter } from '../../Codecs/DocValues/ColumnWriter';
import type { DocValuesIterator } from '../../Codecs/Api/DocValues/DocValuesIterator';
import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexableField } from '../../Documents/IndexableField';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { toLong } from '../../Util/JavaNumbers';
import { highHalf, lowHalf } from '../../Util/LongHalves';
import type { SegmentReader } from '../SegmentReader';
import type { LiveSegment } from './LiveSegment';
import type { Schema } from './Schema';
import type { SegmentList } from './SegmentList';

const { NONE, NUMERIC, BINARY } = DocValuesType;

/** The new doc value of a field. Null removes the value. */
export interface DocValue {
  readonly field: string;
  readonly value: bigint | BytesRef | null;
}

/** The new values of one field in one segment. One update may reach every document, so there is no map entry for each. */
interface NewValues {
  readonly values: DocValue['value'][];
  /** For each document, 0 if it keeps its value, or else one more than the position of the new one. */
  readonly choices: Int32Array;
}

/** The values that `fields` carry, once the schema has accepted each as an update. */
export function docValuesOf(fields: readonly IndexableField[], schema: Schema): DocValue[] {
  return fields.map((field) => {
    const name = field.name();
    const type = field.fieldType().docValuesType();
    if (type === NONE) throw new IllegalArgumentException(`can only update NUMERIC or BINARY fields! field=${name}`);
    schema.checkUpdate(name, type, true);
    if (type !== NUMERIC && type !== BINARY) {
      throw new IllegalArgumentException(`can only update NUMERIC or BINARY fields: field=${name}, type=${type}`);
    }
    const value = type === NUMERIC ? field.numericValue() : field.binaryValue();
    return {
      field: name,
      value: value == null ? null : value instanceof BytesRef ? BytesRef.deepCopyOf(value) : toLong(value),
    };
  });
}

/** Walks the documents with an old or a new value, in order. A new value hides the old one. */
function overlay<T>(
  old: DocValuesIterator | null,
  fresh: NewValues,
  keep: (doc: number) => void,
  put: (doc: number, value: T) => void,
): void {
  const { values, choices } = fresh;
  for (let doc = 0, nextOld = old?.nextDoc() ?? NO_MORE_DOCS; doc < choices.length; doc++) {
    if (choices[doc] === 0) {
      if (doc === nextOld) keep(doc);
    } else if (values[choices[doc] - 1] !== null) {
      put(doc, values[choices[doc] - 1] as T);
    }
    if (doc === nextOld) nextOld = (old as DocValuesIterator).nextDoc();
  }
}

function writeNumbers(out: PagedOutput, reader: SegmentReader, field: string, fresh: NewValues): void {
  const old = reader.getNumericDocValues(field);
  const column = new ColumnWriter(out);
  const keep = (doc: number): void => void (old !== null && column.add(doc, old.highBits(), old.lowBits()));
  overlay<bigint>(old, fresh, keep, (doc, value) => column.add(doc, highHalf(value), lowHalf(value)));
  column.finish(field, columnMeta(NUMERIC));
}

function writeBytes(out: PagedOutput, reader: SegmentReader, field: string, fresh: NewValues): void {
  const old = reader.getBinaryDocValues(field);
  const column = new BinaryColumnWriter(out);
  const put = (doc: number, { bytes, offset, length }: BytesRef): void => column.add(doc, bytes, offset, length);
  overlay(old, fresh, (doc) => old !== null && put(doc, old.binaryValue()), put);
  column.finish(field);
}

/** New doc values for documents of one segment. Each changed column is written anew, whole, to a file of its own. */
export class DocValuesChanges {
  private readonly fields = new Map<string, NewValues>();

  constructor(private readonly maxDoc: number) {}

  set(doc: number, values: readonly DocValue[]): void {
    for (const { field, value } of values) {
      let fresh = this.fields.get(field);
      if (fresh === undefined) this.fields.set(field, (fresh = { values: [], choices: new Int32Array(this.maxDoc) }));
      if (fresh.values.at(-1) !== value) fresh.values.push(value);
      fresh.choices[doc] = fresh.values.length;
    }
  }

  /** Tells whether there was anything to write. */
  writeTo(segment: LiveSegment, segments: SegmentList, schema: Schema): boolean {
    for (const [field, fresh] of this.fields) {
      const reader = segment.reader();
      const known = schema.get(field) as FieldInfo;
      const infos = reader.getFieldInfos();
      let number = known.number;
      // A segment from another index has numbers of its own.
      while (infos.fieldInfo(number) !== null) number++;
      const info = infos.fieldInfo(field)?.copy() ?? new FieldInfo(field, number);
      info.setDocValuesType(known.getDocValuesType());
      const write = known.getDocValuesType() === NUMERIC ? writeNumbers : writeBytes;
      segment.replaceField('dv', info, segments.newSideFileNumber(), (out) => write(out, reader, field, fresh));
    }
    return this.fields.size > 0;
  }
}
