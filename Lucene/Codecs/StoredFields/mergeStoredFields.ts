import { StoredFieldVisitor } from '../../Documents/StoredFieldVisitor';
import type { StoredValue } from '../../Documents/StoredValue';
import { BytesRef } from '../../Util/BytesRef';
import type { FieldInfo } from '../Api/FieldInfo';
import type { FieldInfos } from '../Api/FieldInfos';
import { copyRecords, sameNumbers } from '../Records/copyRecords';
import type { MergeState } from '../SegmentState';
import type { Lucene912Codec } from './Lucene912Codec';
import { StoredFieldsBuffer } from './StoredFieldsBuffer';
import { StoredFieldsReader } from './StoredFieldsReader';
import { BINARY, DOUBLE, FLOAT, INT, LONG, STRING } from './StoredLayout';

/** Stores again each value that it is shown, under the merged segment's number for the field. */
class CopyingVisitor extends StoredFieldVisitor {
  constructor(
    private readonly buffer: StoredFieldsBuffer,
    private readonly merged: FieldInfos,
  ) {
    super();
  }

  needsField(info: FieldInfo): StoredFieldVisitor.Status {
    return this.merged.fieldInfo(info.name) === null ? StoredFieldVisitor.Status.NO : StoredFieldVisitor.Status.YES;
  }

  private copy(info: FieldInfo, type: number, value: StoredValue['value']): void {
    this.buffer.addValue(this.merged.fieldInfo(info.name) as FieldInfo, type, value, this.storedFlags);
  }

  override binaryField(info: FieldInfo, value: Uint8Array): void {
    this.copy(info, BINARY, new BytesRef(value));
  }

  override stringField(info: FieldInfo, value: string): void {
    this.copy(info, STRING, value);
  }

  override intField(info: FieldInfo, value: number): void {
    this.copy(info, INT, value);
  }

  override longField(info: FieldInfo, value: bigint): void {
    this.copy(info, LONG, value);
  }

  override floatField(info: FieldInfo, value: number): void {
    this.copy(info, FLOAT, value);
  }

  override doubleField(info: FieldInfo, value: number): void {
    this.copy(info, DOUBLE, value);
  }
}

export function mergeStoredFields(state: MergeState, mode?: Lucene912Codec.Mode): void {
  const buffer = new StoredFieldsBuffer(state.out, mode);
  for (const source of state.sources) {
    const { reader, docBase, docMap } = source;
    const stored = reader.storedFields();
    if (stored instanceof StoredFieldsReader && sameNumbers(stored.state.fieldInfos, state.fieldInfos)) {
      copyRecords(stored.records, source, buffer.records);
      continue;
    }
    const visitor = new CopyingVisitor(buffer, state.fieldInfos);
    for (let doc = 0, maxDoc = reader.maxDoc(); doc < maxDoc; doc++) {
      buffer.doc = docMap === null ? docBase + doc : docMap[doc];
      if (buffer.doc < 0) continue;
      stored.document(doc, visitor);
      buffer.finishDocument();
    }
  }
  buffer.flush(state);
}
