import { DocValuesBuffer } from '../../Codecs/DocValues/DocValuesBuffer';
import { PointsBuffer } from '../../Codecs/Points/PointsBuffer';
import { StoredFieldsBuffer } from '../../Codecs/StoredFields/StoredFieldsBuffer';
import { VectorsBuffer } from '../../Codecs/Vectors/VectorsBuffer';
import { Document } from '../../Documents/Document';
import type { IndexableField } from '../../Documents/IndexableField';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { Inverter } from '../Inverter/Inverter';
import type { LiveIndexWriterConfig } from '../LiveIndexWriterConfig';
import { writeFieldInfos } from '../Segments/FieldInfosFormat';
import type { FileRef } from '../Segments/SegmentRecord';
import type { NewFile } from './IndexFiles';
import type { Schema } from './Schema';
import { SegmentFields } from './SegmentFields';

const BYTES_PER_FIELD = 256;

/** The values of a document, in a form that can be walked more than once. */
export function valuesOf(document: Iterable<IndexableField>): Iterable<IndexableField> {
  if (document instanceof Document) return document.fields;
  if (typeof document !== 'object' || typeof document?.[Symbol.iterator] !== 'function') {
    throw new IllegalArgumentException(`a document must be a Document or a list of fields, got ${String(document)}`);
  }
  return 'next' in document ? [...document] : document;
}

/** The segment that new documents go into. Stored fields stream to its file; all else waits for `flush`. */
export class RamSegment {
  maxDoc = 0;
  /** The documents that failed, and are deleted once the segment is written. */
  readonly failed: number[] = [];
  private readonly fields: SegmentFields;
  private readonly inverter: Inverter;
  private readonly stored: StoredFieldsBuffer;
  private docValues: DocValuesBuffer | null = null;
  private points: PointsBuffer | null = null;
  private vectors: VectorsBuffer | null = null;

  constructor(
    readonly number: number,
    readonly out: NewFile,
    schema: Schema,
    private readonly config: LiveIndexWriterConfig,
  ) {
    this.fields = new SegmentFields(schema);
    this.inverter = new Inverter(out);
    this.stored = new StoredFieldsBuffer(out, config.getCodec().mode);
  }

  /** Indexes a document. If this throws, the caller passes its number to `discardFrom`. */
  add(values: Iterable<IndexableField>): void {
    const { inverter, stored, config } = this;
    const doc = this.maxDoc++;
    inverter.startDocument(doc, config);
    try {
      const plan = this.fields.plan(values, doc, config);
      let next = 0;
      for (const value of values) {
        const step = plan[next++];
        if (step.indexed) inverter.addField(step.info, value);
        if (step.stored) stored.addField(step.info, value);
        if (step.docValues) (this.docValues ??= new DocValuesBuffer()).addField(doc, step.info, value);
        if (step.point) (this.points ??= new PointsBuffer()).addField(doc, step.info, value);
        if (step.vector) (this.vectors ??= new VectorsBuffer()).addField(doc, step.info, value);
      }
      inverter.finishDocument();
    } catch (error) {
      if (this.out.isBroken) throw error;
      inverter.abortDocument();
      stored.finishDocument();
      throw error;
    }
    stored.finishDocument();
  }

  /** Marks all documents from `first` on as failed. */
  discardFrom(first: number): void {
    for (let doc = first; doc < this.maxDoc; doc++) this.failed.push(doc);
  }

  ramBytesUsed(): number {
    return (
      this.inverter.ramBytesUsed() +
      this.stored.ramBytesUsed() +
      (this.docValues?.ramBytesUsed() ?? 0) +
      (this.points?.ramBytesUsed() ?? 0) +
      (this.vectors?.ramBytesUsed() ?? 0) +
      BYTES_PER_FIELD * this.fields.size()
    );
  }

  flush(): FileRef {
    const state = { out: this.out, fieldInfos: this.fields.toFieldInfos(), maxDoc: this.maxDoc };
    this.stored.flush(state);
    this.inverter.flush(state);
    this.docValues?.flush(state);
    this.points?.flush(state);
    this.vectors?.flush(state);
    writeFieldInfos(this.out, state.fieldInfos);
    return this.out.complete();
  }
}
