import { ByteReader } from '../../Util/ByteReader';
import { ByteWriter } from '../../Util/ByteWriter';
import { Fields } from '../Api/Fields';
import type { Terms } from '../Api/Terms';
import { TermVectors } from '../Api/TermVectors';
import { RecordReader } from '../Records/RecordReader';
import type { SegmentReadState } from '../SegmentState';
import { checkDoc } from '../StoredFields/StoredFieldsReader';
import { SECTION } from './VectorEncoder';
import { VectorTerms } from './VectorTerms';

export class VectorFields extends Fields {
  readonly byName = new Map<string, Terms>();

  iterator(): Iterator<string> {
    return this.byName.keys();
  }

  terms(field: string): Terms | null {
    return this.byName.get(field) ?? null;
  }

  size(): number {
    return this.byName.size;
  }
}

export class TermVectorsReader extends TermVectors {
  readonly records: RecordReader;

  constructor(readonly state: SegmentReadState) {
    super();
    this.records = new RecordReader(state.file, SECTION);
  }

  getFields(docID: number): Fields | null {
    const { file, fieldInfos, maxDoc } = this.state;
    checkDoc(docID, maxDoc);
    const record = new ByteWriter(0);
    this.records.read(docID, record);
    if (record.length === 0) return null;
    const fields = new VectorFields();
    for (const input = new ByteReader(record.view(), file.name); input.position < input.end;) {
      const info = fieldInfos.fieldInfo(input.readVInt());
      if (info === null)
        throw file.damage(`document ${docID} has a term vector for a field that the segment does not list`);
      fields.byName.set(info.name, new VectorTerms(input.readByte(), input.readVInt(), input.readSized()));
    }
    return fields;
  }
}
