// Term vectors of Lucene 4.2 to 4.10. A chunk has one packed column for each kind of number in all its documents, and
// then their terms and payloads in LZ4.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { Fields } from '../../../Lucene/Codecs/Api/Fields';
import { TermVectors } from '../../../Lucene/Codecs/Api/TermVectors';
import { checkDoc } from '../../../Lucene/Codecs/StoredFields/StoredFieldsReader';
import { OFFSETS, PAYLOADS, POSITIONS } from '../../../Lucene/Codecs/TermVectors/VectorEncoder';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { intBitsToFloat } from '../../../Lucene/Util/JavaNumbers';
import { type Chunk, ChunkIndex } from '../Files/ChunkIndex';
import type { FileSet } from '../Files/FileSet';
import { afterHeader } from '../Files/headers';
import type { OldFile } from '../Files/OldFile';
import { expandLz4 } from '../Files/lz4';
import { bitsRequired, readBlockPacked, readPacked } from '../Files/packed';
import type { OldFields } from '../readFields';
import { VectorBuilder } from './VectorBuilder';

const fround = Math.fround;
const MAX_TERM_LENGTH = 32766;

/** One field of one document, with the place where it starts in each column. */
interface Vector {
  readonly info: FieldInfo;
  /** The field's place among the distinct fields of the chunk. */
  readonly slot: number;
  readonly flags: number;
  readonly firstTerm: number;
  readonly endTerm: number;
  firstPosition: number;
  firstOffset: number;
  firstPayload: number;
  endPayload: number;
  suffixAt: number;
  payloadAt: number;
}

function sumOf(values: Int32Array, from: number, to: number, file: OldFile): number {
  let [sum, signs] = [0, 0];
  for (let i = from; i < to; i++) {
    sum += values[i];
    signs |= values[i];
  }
  if (signs < 0) throw file.damage('a term vector has a negative length');
  return sum;
}

function readVectors({ input }: Chunk, count: number, fields: OldFields): { vectors: Vector[]; distinct: number } {
  const { file } = input;
  const token = input.readByte();
  const distinct = 1 + (token >> 5) + (token >> 5 === 7 ? input.fits(input.readVInt()) : 0);
  const numbers = readPacked(input, distinct, token & 31);
  const slots = readPacked(input, count, bitsRequired(distinct - 1));
  const flagsVary = input.readVInt() !== 0;
  const flags = readPacked(input, flagsVary ? count : distinct, 3);
  const termCounts = readPacked(input, count, input.readVInt());
  let terms = 0;
  const vectors = Array.from(slots, (slot, i) => ({
    info: fields.numbered(numbers[file.check("a field's place", slot, 0, distinct - 1)], file),
    slot,
    flags: flags[flagsVary ? i : slot],
    firstTerm: terms,
    endTerm: (terms += file.check('a number of terms', termCounts[i], 0, Infinity)),
    firstPosition: 0,
    firstOffset: 0,
    firstPayload: 0,
    endPayload: 0,
    suffixAt: 0,
    payloadAt: 0,
  }));
  return { vectors, distinct };
}

/** The columns of a chunk that has at least one vector. */
class Columns {
  readonly documents: Vector[][] = [];
  private readonly file: OldFile;
  private readonly prefixes: Int32Array;
  private readonly suffixes: Int32Array;
  /** Each less one. */
  private readonly freqs: Int32Array;
  private readonly positions: Int32Array;
  private readonly charsPerTerm: number[];
  private readonly starts: Int32Array;
  private readonly lengths: Int32Array;
  private readonly payloadLengths: Int32Array;
  private readonly bytes: Uint8Array;
  private readonly term = new ByteWriter();

  constructor(chunk: Chunk, fieldCounts: Int32Array, total: number, fields: OldFields) {
    const { input, end } = chunk;
    const file = (this.file = input.file);
    const { vectors, distinct } = readVectors(chunk, total, fields);
    const column = (count: number): Int32Array => readBlockPacked(input, count, end);
    const terms = vectors[total - 1].endTerm;
    [this.prefixes, this.suffixes, this.freqs] = [column(terms), column(terms), column(terms)];
    let [positions, offsets, payloads] = [0, 0, 0];
    for (const vector of vectors) {
      const { flags, firstTerm, endTerm } = vector;
      const occurrences = sumOf(this.freqs, firstTerm, endTerm, file) + endTerm - firstTerm;
      vector.firstPosition = positions;
      vector.firstOffset = offsets;
      vector.firstPayload = payloads;
      if (flags & POSITIONS) positions += occurrences;
      if (flags & OFFSETS) offsets += occurrences;
      vector.endPayload = payloads += flags & PAYLOADS ? occurrences : 0;
    }
    this.positions = column(positions);
    this.charsPerTerm = input.readList(offsets > 0 ? distinct : 0, () => intBitsToFloat(input.readInt()));
    [this.starts, this.lengths, this.payloadLengths] = [column(offsets), column(offsets), column(payloads)];
    this.bytes = expandLz4(input, end, this.placeBytes(vectors, fieldCounts));
  }

  /** A document has the suffixes of all its fields, and then their payloads. Returns the length of all. */
  private placeBytes(vectors: Vector[], fieldCounts: Int32Array): number {
    let [length, next] = [0, 0];
    for (const count of fieldCounts) {
      const document = vectors.slice(next, (next += count));
      this.documents.push(document);
      for (const vector of document) {
        vector.suffixAt = length;
        length += sumOf(this.suffixes, vector.firstTerm, vector.endTerm, this.file);
      }
      for (const vector of document) {
        vector.payloadAt = length;
        length += sumOf(this.payloadLengths, vector.firstPayload, vector.endPayload, this.file);
      }
    }
    return length;
  }

  build(vector: Vector, builder: VectorBuilder): void {
    const { term, bytes, file } = this;
    const flags = (builder.flags = vector.flags);
    const charsPerTerm = this.charsPerTerm[vector.slot] ?? 0;
    let { suffixAt, payloadAt } = vector;
    term.length = 0;
    for (let t = vector.firstTerm, occurrence = 0; t < vector.endTerm; t++) {
      term.length = file.check('a shared prefix', this.prefixes[t], 0, Math.min(term.length, MAX_TERM_LENGTH));
      term.writeBytes(bytes, suffixAt, this.suffixes[t]);
      suffixAt += this.suffixes[t];
      const freq = this.freqs[t] + 1;
      for (let left = flags === 0 ? 0 : freq, position = 0, start = 0, end = 0; left > 0; left--, occurrence++) {
        const gap = flags & POSITIONS ? this.positions[vector.firstPosition + occurrence] : 0;
        if (flags & OFFSETS) {
          start += this.starts[vector.firstOffset + occurrence] + (fround(charsPerTerm * gap) | 0);
          end = start + term.length + this.lengths[vector.firstOffset + occurrence];
        }
        const payloadLength = flags & PAYLOADS ? this.payloadLengths[vector.firstPayload + occurrence] : 0;
        builder.addOccurrence((position += gap), start, end, bytes, payloadAt, payloadLength);
        payloadAt += payloadLength;
      }
      builder.finishTerm(term.bytes, 0, term.length, freq);
    }
    builder.endField(vector.info);
  }
}

export class ChunkedVectors extends TermVectors {
  private readonly index: ChunkIndex;
  private chunk: Chunk | null = null;
  private columns: Columns | null = null;
  private builder: VectorBuilder | null = null;

  constructor(
    files: FileSet,
    private readonly maxDoc: number,
    private readonly fields: OldFields,
  ) {
    super();
    // Lucene gave these files the headers of stored fields.
    const { file } = afterHeader(files.get('.tvd'), 'Lucene41StoredFieldsData', 1);
    this.index = new ChunkIndex(files.get('.tvx'), file, maxDoc);
  }

  private load(doc: number): Chunk {
    const chunk = this.index.chunkOf(doc);
    const { input, docCount, end } = chunk;
    const fieldCounts = docCount === 1 ? Int32Array.of(input.readVInt()) : readBlockPacked(input, docCount, end);
    const total = sumOf(fieldCounts, 0, docCount, input.file);
    this.columns = total === 0 ? null : new Columns(chunk, fieldCounts, total, this.fields);
    return (this.chunk = chunk);
  }

  getFields(docID: number): Fields | null {
    checkDoc(docID, this.maxDoc);
    let { chunk } = this;
    if (chunk === null || docID < chunk.firstDoc || docID >= chunk.firstDoc + chunk.docCount) chunk = this.load(docID);
    // A builder that an error leaves half full is not used again.
    const builder = this.builder ?? new VectorBuilder();
    this.builder = null;
    const { columns } = this;
    columns?.documents[docID - chunk.firstDoc].forEach((vector) => columns.build(vector, builder));
    return (this.builder = builder).endDocument();
  }
}
