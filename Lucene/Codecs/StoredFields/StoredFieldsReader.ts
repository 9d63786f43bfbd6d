import { StoredFieldVisitor } from '../../Documents/StoredFieldVisitor';
import { ByteReader } from '../../Util/ByteReader';
import { ByteWriter } from '../../Util/ByteWriter';
import { IndexOutOfBoundsException } from '../../Util/Exceptions';
import { intBitsToFloat } from '../../Util/JavaNumbers';
import type { FieldInfo } from '../Api/FieldInfo';
import { StoredFields } from '../Api/StoredFields';
import { RecordReader } from '../Records/RecordReader';
import type { SegmentReadState } from '../SegmentState';
import * as layout from './StoredLayout';

const { BINARY, DOUBLE, FIELD_SCALE, FLAGGED, FLOAT, INT, SMALL_LONG, STRING, TYPE_MASK } = layout;
const { YES, STOP } = StoredFieldVisitor.Status;

/** Null while in use, as a visitor may load another document. */
let spare: ByteWriter | null = null;

export function checkDoc(doc: number, maxDoc: number): void {
  if (!(doc >= 0 && doc < maxDoc && (doc | 0) === doc)) {
    throw new IndexOutOfBoundsException(`Index ${doc} out of bounds for length ${maxDoc}`);
  }
}

/** Reads one value, and passes it on if there is a visitor. */
function readValue(input: ByteReader, type: number, info: FieldInfo, visitor: StoredFieldVisitor | null): void {
  if (type === STRING || type === BINARY) {
    if (visitor === null) input.skip(input.readVInt());
    else if (type === STRING) visitor.stringField(info, input.readString());
    else visitor.binaryField(info, input.readSized().slice());
  } else if (type === INT) {
    const value = input.readZInt();
    visitor?.intField(info, value);
  } else if (type === FLOAT) {
    const bits = input.readInt();
    visitor?.floatField(info, intBitsToFloat(bits));
  } else if (type === DOUBLE) {
    const value = input.readDouble();
    visitor?.doubleField(info, value);
  } else {
    const value = type === SMALL_LONG ? BigInt(input.readVLong()) : input.readLong();
    visitor?.longField(info, value);
  }
}

export class StoredFieldsReader extends StoredFields {
  readonly records: RecordReader;

  constructor(readonly state: SegmentReadState) {
    super();
    this.records = new RecordReader(state.file, layout.SECTION);
  }

  visitDocument(docID: number, visitor: StoredFieldVisitor): void {
    const { file, fieldInfos, maxDoc } = this.state;
    checkDoc(docID, maxDoc);
    const record = spare ?? new ByteWriter(4096);
    spare = null;
    record.length = 0;
    this.records.read(docID, record);
    const input = new ByteReader(record.bytes, file.name, 0, record.length);
    while (input.position < input.end) {
      const code = input.readVLong();
      const info = fieldInfos.fieldInfo((code / FIELD_SCALE) | 0);
      if (info === null) throw file.damage(`document ${docID} stores a field that the segment does not list`);
      visitor.storedFlags = (code & FLAGGED) === 0 ? 0 : input.readVInt();
      const status = visitor.needsField(info);
      if (status === STOP) break;
      readValue(input, code & TYPE_MASK, info, status === YES ? visitor : null);
    }
    if (record.bytes.length <= 1 << 20) spare = record;
  }
}
