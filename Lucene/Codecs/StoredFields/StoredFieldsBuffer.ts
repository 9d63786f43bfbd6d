import type { IndexableField } from '../../Documents/IndexableField';
import type { StoredValue } from '../../Documents/StoredValue';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { BytesRef } from '../../Util/BytesRef';
import type { ByteWriter } from '../../Util/ByteWriter';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { floatToIntBits } from '../../Util/JavaNumbers';
import { encodeUtf8, encodeUtf8Into } from '../../Util/Utf8';
import type { FieldInfo } from '../Api/FieldInfo';
import { DEFLATE, LZ4, MAX_RECORD_BYTES } from '../Records/RecordLayout';
import { RecordWriter } from '../Records/RecordWriter';
import type { SegmentWriteState } from '../SegmentState';
import { Lucene912Codec } from './Lucene912Codec';
import * as layout from './StoredLayout';

const { BINARY, DOUBLE, FIELD_SCALE, FLAGGED, FLOAT, INT, LONG, SMALL_LONG, STRING } = layout;
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Up to this length the UTF-8 has a two-byte length at most, and is written in place. */
const SHORT_TEXT = 5000;

function writeShortText(data: ByteWriter, text: string): void {
  data.reserve(3 * text.length + 2);
  const { bytes, length: at } = data;
  const start = at + (text.length < 128 ? 1 : 2);
  let end = encodeUtf8Into(text, bytes, start);
  const size = end - start;
  if (size < 128) {
    bytes[at] = size;
  } else {
    if (start === at + 1) bytes.copyWithin(start + 1, start, end++);
    bytes[at] = size | 0x80;
    bytes[at + 1] = size >> 7;
  }
  data.length = end;
}

/** Writes stored fields to the segment's file as documents arrive. */
export class StoredFieldsBuffer {
  readonly records: RecordWriter;
  /** The number of the document being written. */
  doc = 0;

  constructor(out: PagedOutput, mode: Lucene912Codec.Mode = Lucene912Codec.Mode.BEST_SPEED) {
    this.records = new RecordWriter(out, mode === Lucene912Codec.Mode.BEST_COMPRESSION ? DEFLATE : LZ4);
  }

  addField(info: FieldInfo, field: IndexableField): void {
    const stored = field.storedValue();
    if (stored == null) throw new IllegalArgumentException('Cannot store a null value');
    this.addValue(info, stored.getType().ordinal(), stored.value, field.storedFlags?.() ?? 0);
  }

  /** `type` is one of those in StoredLayout.ts. Nothing is written if the value is refused. */
  addValue(info: FieldInfo, type: number, value: StoredValue['value'], flags: number): void {
    if (type === STRING && (value as string).length > SHORT_TEXT) {
      const bytes = encodeUtf8(value as string);
      return this.addBytes(info, type, flags, bytes, 0, bytes.length);
    }
    if (type === BINARY) {
      const { bytes, offset, length } = value as BytesRef;
      return this.addBytes(info, type, flags, bytes, offset, length);
    }
    if (type === LONG && (value as bigint) >= 0n && (value as bigint) <= MAX_SAFE) type = SMALL_LONG;
    const data = this.startValue(info, type, flags);
    if (type === STRING) writeShortText(data, value as string);
    else if (type === INT) data.writeZInt(value as number);
    else if (type === SMALL_LONG) data.writeVLong(Number(value));
    else if (type === FLOAT) data.writeInt(floatToIntBits(value as number));
    else if (type === DOUBLE) data.writeDouble(value as number);
    else data.writeLong(value as bigint);
  }

  private addBytes(
    info: FieldInfo,
    type: number,
    flags: number,
    bytes: Uint8Array,
    offset: number,
    length: number,
  ): void {
    if (this.records.data.length + length > MAX_RECORD_BYTES) {
      throw new IllegalArgumentException(
        `stored field "${info.name}" of ${length} bytes takes its document past ${MAX_RECORD_BYTES} stored bytes; keep such values outside the index`,
      );
    }
    this.startValue(info, type, flags).writeSized(bytes, offset, length);
  }

  private startValue(info: FieldInfo, type: number, flags: number): ByteWriter {
    const { data } = this.records;
    data.writeVLong(info.number * FIELD_SCALE + (flags === 0 ? 0 : FLAGGED) + type);
    if (flags !== 0) data.writeVInt(flags);
    return data;
  }

  finishDocument(): void {
    this.records.finishRecord(this.doc++);
  }

  ramBytesUsed(): number {
    return this.records.ramBytesUsed();
  }

  flush(_state: SegmentWriteState): void {
    this.records.finish(layout.SECTION);
  }
}
