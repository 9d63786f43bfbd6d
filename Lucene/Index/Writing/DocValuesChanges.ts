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

type NewValues = ReadonlyMap<number, DocValue['value']>;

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
  let doc = old?.nextDoc() ?? NO_MORE_DOCS;
  for (const changed of [...Int32Array.from(fresh.keys()).sort(), NO_MORE_DOCS]) {
    for (; doc <= changed && doc !== NO_MORE_DOCS; doc = (old as DocValuesIterator).nextDoc())
      if (doc < changed) keep(doc);
    const value = fresh.get(changed);
    if (value != null) put(changed, value as T);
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
  private readonly fields = new Map<string, Map<number, DocValue['value']>>();

  set(doc: number, values: readonly DocValue[]): void {
    for (const { field, value } of values)
      this.fields.set(field, (this.fields.get(field) ?? new Map()).set(doc, value));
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
