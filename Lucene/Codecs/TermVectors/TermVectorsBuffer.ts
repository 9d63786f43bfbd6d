import type { IndexableFieldType } from '../../Documents/IndexableFieldType';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { grow } from '../../Util/Arrays';
import { ByteStringSet } from '../../Util/ByteStringSet';
import { ByteWriter } from '../../Util/ByteWriter';
import { compareStrings } from '../../Util/Objects';
import type { TokenBatch } from '../../Util/TokenBatch';
import type { FieldInfo } from '../Api/FieldInfo';
import { LZ4 } from '../Records/RecordLayout';
import { RecordWriter } from '../Records/RecordWriter';
import type { SegmentWriteState } from '../SegmentState';
import { OFFSETS, PAYLOADS, POSITIONS, SECTION, VectorEncoder } from './VectorEncoder';

// The ints of a token, and of a term. Each term chains its tokens, and no chain leads back to token 0.
const [NEXT, POSITION, START, END, PAYLOAD, PAYLOAD_LENGTH, TOKEN_INTS] = [0, 1, 2, 3, 4, 5, 6];
const [FIRST, LAST, FREQ, TERM_INTS] = [0, 1, 2, 3];

/** The tokens of one field of the current document. */
class FieldTokens {
  flags = 0;
  private readonly texts = new ByteStringSet();
  private terms: Int32Array = new Int32Array(16);
  private tokens: Int32Array = new Int32Array(16);
  private used = 0;
  private readonly payloads = new ByteWriter();

  add(batch: TokenBatch): void {
    const { texts, payloads } = this;
    const { bounds, payloadBounds } = batch;
    const tokens = (this.tokens = grow(this.tokens, this.used + batch.count * TOKEN_INTS));
    const terms = (this.terms = grow(this.terms, (texts.size + batch.count) * TERM_INTS));
    for (let i = 0; i < batch.count; i++, this.used += TOKEN_INTS) {
      const token = this.used;
      const known = texts.size;
      const term = texts.add(batch.bytes, bounds[i], bounds[i + 1] - bounds[i]) * TERM_INTS;
      if (texts.size > known) {
        terms[term + FIRST] = token;
        terms[term + FREQ] = 0;
      } else {
        tokens[terms[term + LAST] + NEXT] = token;
      }
      terms[term + LAST] = token;
      terms[term + FREQ] += batch.hasFrequencies ? batch.frequencies[i] : 1;
      tokens[token + NEXT] = 0;
      tokens[token + POSITION] = batch.positions[i];
      tokens[token + START] = batch.startOffsets[i];
      tokens[token + END] = batch.endOffsets[i];
      tokens[token + PAYLOAD] = payloads.length;
      if (batch.hasPayloads)
        payloads.writeBytes(batch.payloads, payloadBounds[i], payloadBounds[i + 1] - payloadBounds[i]);
      tokens[token + PAYLOAD_LENGTH] = payloads.length - tokens[token + PAYLOAD];
    }
  }

  encode(encoder: VectorEncoder): void {
    const { texts, terms, tokens, payloads } = this;
    encoder.flags = payloads.length === 0 ? this.flags & ~PAYLOADS : this.flags;
    for (const id of texts.sortedIds()) {
      let at = terms[id * TERM_INTS + FIRST];
      do {
        encoder.addOccurrence(
          tokens[at + POSITION],
          tokens[at + START],
          tokens[at + END],
          payloads.bytes,
          tokens[at + PAYLOAD],
          tokens[at + PAYLOAD_LENGTH],
        );
      } while ((at = tokens[at + NEXT]) !== 0);
      const start = texts.bounds[id];
      encoder.finishTerm(texts.data.bytes, start, texts.bounds[id + 1] - start, terms[id * TERM_INTS + FREQ]);
    }
  }

  clear(): void {
    this.texts.clear();
    this.flags = this.used = this.payloads.length = 0;
  }
}

/** Gathers the tokens of a document, and writes its term vectors to the segment's file when it is complete. */
export class TermVectorsBuffer {
  private readonly records: RecordWriter;
  private readonly encoder = new VectorEncoder();
  private readonly fields = new Map<FieldInfo, FieldTokens>();
  private readonly spare: FieldTokens[] = [];
  private current: FieldTokens | null = null;
  private doc = -1;

  constructor(out: PagedOutput) {
    this.records = new RecordWriter(out, LZ4);
  }

  /** Starts a value. A field records what any of its values asks for. */
  startField(doc: number, info: FieldInfo, type: IndexableFieldType): void {
    // A document that failed was never finished.
    if (doc !== this.doc) this.clear();
    this.doc = doc;
    let field = this.fields.get(info);
    if (field === undefined) this.fields.set(info, (field = this.spare.pop() ?? new FieldTokens()));
    if (type.storeTermVectorPositions()) field.flags |= POSITIONS;
    if (type.storeTermVectorOffsets()) field.flags |= OFFSETS;
    if (type.storeTermVectorPayloads()) field.flags |= PAYLOADS;
    this.current = field;
  }

  addTokens(batch: TokenBatch): void {
    (this.current as FieldTokens).add(batch);
  }

  finishDocument(doc: number): void {
    if (doc === this.doc) {
      for (const [info, field] of [...this.fields].sort((a, b) => compareStrings(a[0].name, b[0].name))) {
        field.encode(this.encoder);
        this.encoder.finishField(info.number, this.records.data);
      }
      this.records.finishRecord(doc);
    }
    this.clear();
  }

  private clear(): void {
    for (const field of this.fields.values()) {
      field.clear();
      this.spare.push(field);
    }
    this.fields.clear();
  }

  ramBytesUsed(): number {
    return this.records.ramBytesUsed();
  }

  flush(_state: SegmentWriteState): void {
    this.records.finish(SECTION);
  }
}
