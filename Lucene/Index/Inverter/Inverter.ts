import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import type { FieldNorms } from '../../Codecs/Norms/FieldNorms';
import { writeNorms } from '../../Codecs/Norms/writeNorms';
import { FieldPostingsWriter } from '../../Codecs/Postings/FieldPostingsWriter';
import { POSTINGS_SECTION } from '../../Codecs/Postings/PostingsLayout';
import type { SegmentWriteState } from '../../Codecs/SegmentState';
import { TermVectorsBuffer } from '../../Codecs/TermVectors/TermVectorsBuffer';
import { Field } from '../../Documents/Field';
import type { IndexableField } from '../../Documents/IndexableField';
import type { IndexableFieldType } from '../../Documents/IndexableFieldType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { InvertableType } from '../../Documents/InvertableType';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { closeQuietly } from '../../Util/Closeable';
import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { TokenBatch, type TokenSource } from '../../Util/TokenBatch';
import { InvertedField } from './InvertedField';
import type { InverterSettings } from './InverterSettings';
import { StreamSource, WholeValueSource } from './TokenSources';

const { fround } = Math;
const stockTokenStream = Field.prototype.tokenStream;
const FIELD_OVERHEAD_BYTES = 1024;
const LARGE_BATCH_BYTES = 1 << 20;

/** Shared by all writers. It is taken while in use, in case an analyzer itself indexes. */
let idleBatch: TokenBatch | null = null;

/** The field's text, if analyzing that is all that its `tokenStream` would do. */
export function plainTextOf(field: IndexableField & { plainText?(): string | null }): string | null {
  if (field.plainText !== undefined) return field.plainText();
  return field.tokenStream === stockTokenStream && (field as Field).tokenStreamValue() === null
    ? field.stringValue()
    : null;
}

/** Turns the indexed fields of documents into the terms, postings, norms and term vectors of one segment. */
export class Inverter {
  private readonly fields = new Map<string, InvertedField>();
  private readonly wholeValue = new WholeValueSource();
  private vectors: TermVectorsBuffer | null = null;
  private bytesUsed = 0;

  private doc = -1;
  private settings!: InverterSettings;
  private fieldsOfDoc: InvertedField[] = [];
  private docHasVectors = false;

  constructor(private readonly out: PagedOutput) {}

  startDocument(doc: number, settings: InverterSettings): void {
    this.doc = doc;
    this.settings = settings;
    this.fieldsOfDoc = [];
  }

  /** Indexes one value. If this throws, call `abortDocument`, and mark the document deleted. */
  addField(info: FieldInfo, value: IndexableField): void {
    const { analyzer, tokenRules } = this.settings;
    const type = value.fieldType();
    const field = this.fieldOf(info);
    const { state } = field;
    if (field.doc !== this.doc) {
      field.startDocument(this.doc);
      this.fieldsOfDoc.push(field);
      this.bytesUsed -= field.ramBytesUsed();
    } else if (tokenRules === 'lucene3') {
      state.position += analyzer.getPositionIncrementGap(info.name);
    }
    field.wantsNorm ||= !type.omitNorms() || (tokenRules === 'lucene3' && info.hasNorms());
    if (value.boost !== undefined) state.boost = fround(state.boost * value.boost());
    if (type.storeTermVectors()) {
      this.docHasVectors = true;
      (this.vectors ??= new TermVectorsBuffer(this.out)).startField(this.doc, info, type);
    }
    this.invert(field, value, type);
    if (type.tokenized() && analyzer != null) {
      if (tokenRules !== 'lucene3') state.position += analyzer.getPositionIncrementGap(info.name);
      state.offset += analyzer.getOffsetGap(info.name);
    }
  }

  private fieldOf(info: FieldInfo): InvertedField {
    let field = this.fields.get(info.name);
    if (field === undefined) {
      this.fields.set(info.name, (field = new InvertedField(info)));
      this.bytesUsed += FIELD_OVERHEAD_BYTES + field.ramBytesUsed();
    }
    return field;
  }

  private invert(field: InvertedField, value: IndexableField, type: IndexableFieldType): void {
    const { analyzer } = this.settings;
    const text = plainTextOf(value);
    field.state.attributeSource = null;
    if (type.tokenized()) {
      const fused = text === null ? null : analyzer.fusedTokenizer(field.info.name);
      if (fused !== null) {
        fused.reset(text as string);
        return this.consume(field, fused, type);
      }
    } else {
      const isBinary = value.invertableType() === InvertableType.BINARY;
      const whole = text ?? (isBinary ? value.binaryValue() : null);
      if (whole !== null) {
        this.wholeValue.value = whole;
        return this.consume(field, this.wholeValue, type);
      }
    }
    const stream = value.tokenStream(analyzer, field.streamSource?.stream ?? null);
    if (stream === null)
      throw new IllegalArgumentException(`field "${field.info.name}" is indexed but gave no token stream`);
    try {
      stream.reset();
      if (field.streamSource?.stream !== stream) field.streamSource = new StreamSource(stream);
      field.state.attributeSource = stream;
      this.consume(field, field.streamSource, type);
    } catch (error) {
      closeQuietly(stream);
      throw error;
    }
    stream.close();
  }

  private consume(field: InvertedField, source: TokenSource, type: IndexableFieldType): void {
    const { maxTokensPerField, tokenRules } = this.settings;
    const { state, info } = field;
    const keepsOffsets = type.indexOptions() === IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    const batch = idleBatch ?? new TokenBatch();
    idleBatch = null;
    let allowed = Math.max(1, maxTokensPerField - state.length);
    for (let more = true; more;) {
      more = source.fill(batch);
      if (batch.count > allowed) batch.count = allowed;
      allowed -= batch.count;
      if (batch.hasFrequencies) checkCustomFrequencies(info, type);
      if (batch.hasPayloads) info.setStorePayloads();
      field.placer.place(batch, tokenRules, keepsOffsets);
      field.tokens.add(this.doc, batch, keepsOffsets, state);
      if (type.storeTermVectors()) (this.vectors as TermVectorsBuffer).addTokens(batch);
    }
    if (tokenRules !== 'lucene3') state.position += batch.finalIncrement;
    state.offset += batch.finalOffset;
    if (batch.bytes.length < LARGE_BATCH_BYTES) idleBatch = batch;
  }

  /** Computes the norms of the document. If this throws, call `abortDocument`. */
  finishDocument(): void {
    for (const field of this.fieldsOfDoc) {
      if (!field.info.hasFreqs()) field.state.maxTermFrequency = Math.min(1, field.state.maxTermFrequency);
      if (field.wantsNorm) field.computeNorm(this.settings.similarity);
    }
    this.abortDocument();
  }

  /** Ends the document with whatever it has so far. */
  abortDocument(): void {
    for (const field of this.fieldsOfDoc) this.bytesUsed += field.ramBytesUsed();
    this.fieldsOfDoc = [];
    if (!this.docHasVectors) return;
    this.docHasVectors = false;
    this.vectors?.finishDocument(this.doc);
  }

  ramBytesUsed(): number {
    return this.bytesUsed + (this.vectors?.ramBytesUsed() ?? 0);
  }

  /** Writes each field as `state.fieldInfos` describes it now, which may be with less than was gathered. */
  flush(state: SegmentWriteState): void {
    const meta = new ByteWriter();
    writeNorms(state.out, this.writeFields(state, meta));
    state.out.writeSection(POSTINGS_SECTION, meta);
    this.vectors?.flush(state);
  }

  /** Yields the norms of each field after its postings, so that only one field's are in memory. */
  private *writeFields(
    { out, fieldInfos, maxDoc }: SegmentWriteState,
    meta: ByteWriter,
  ): Generator<[string, FieldNorms]> {
    for (const info of fieldInfos) {
      const field = this.fields.get(info.name);
      if (field === undefined) continue;
      const norms = field.norms(info, maxDoc);
      const writer = new FieldPostingsWriter(out, info, norms, maxDoc);
      field.tokens.flush(writer);
      writer.finish(meta);
      if (norms !== null) yield [info.name, norms];
    }
  }
}

function checkCustomFrequencies(info: FieldInfo, type: IndexableFieldType): void {
  const field = `field "${info.name}"`;
  const custom = 'using custom TermFrequencyAttribute';
  if (!info.hasFreqs()) throw new IllegalStateException(`${field}: must index term freq while ${custom}`);
  if (info.hasPositions()) throw new IllegalStateException(`${field}: cannot index positions while ${custom}`);
  if (type.storeTermVectorOffsets())
    throw new IllegalArgumentException(`${field}: cannot index term vector offsets while ${custom}`);
  if (type.storeTermVectorPositions())
    throw new IllegalArgumentException(`${field}: cannot index term vector positions while ${custom}`);
}
