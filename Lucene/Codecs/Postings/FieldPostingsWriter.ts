import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { FieldInfo } from '../Api/FieldInfo';
import type { FieldNorms } from '../Norms/FieldNorms';
import { SortedTermsWriter } from '../Terms/SortedTermsWriter';
import { writeDocs, writeFreqs } from './DocBlockWriter';
import { PositionsWriter } from './PositionsWriter';
import { BLOCK_SIZE, featuresOf, type PostingsFeatures } from './PostingsLayout';
import { SkipTableWriter } from './SkipTableWriter';

/** Writes the terms and postings of one field: `addDoc` for each document of a term, then `finishTerm`. */
export class FieldPostingsWriter {
  readonly features: PostingsFeatures;
  readonly positions: PositionsWriter;
  private readonly terms: SortedTermsWriter;
  private readonly skipTable: SkipTableWriter;
  private readonly docsSeen: FixedBitSet;
  private sumDocFreq = 0;
  private sumTotalTermFreq = 0;

  private readonly docs = new Int32Array(BLOCK_SIZE);
  private readonly freqs = new Int32Array(BLOCK_SIZE);
  private buffered = 0;
  /** Positions go straight to the file, so the term's document blocks wait here. */
  private readonly docBlocks = new ByteWriter();
  private blockBase = -1;
  private docFreq = 0;
  private totalTermFreq = 0;
  private termStart: number;

  /** Within a block of the dictionary, these two are stored as differences. */
  private previousStart = 0;
  private previousOnlyDoc = 0;

  constructor(
    private readonly out: PagedOutput,
    private readonly info: FieldInfo,
    norms: FieldNorms | null,
    maxDoc: number,
  ) {
    this.features = featuresOf(info);
    this.positions = new PositionsWriter(this.features);
    this.terms = new SortedTermsWriter(out);
    this.skipTable = new SkipTableWriter(norms);
    this.docsSeen = new FixedBitSet(maxDoc);
    this.termStart = out.position();
  }

  /** Adds a document with `positions[from, from + freq)`. What the field does not index is ignored. */
  addDoc(doc: number, freq: number, positions: Int32Array, from: number): void {
    if (this.buffered === BLOCK_SIZE) this.finishBlock();
    if (!this.features.freqs) freq = 1;
    this.docs[this.buffered] = doc;
    this.freqs[this.buffered++] = freq;
    this.docFreq++;
    this.totalTermFreq += freq;
    this.docsSeen.words[doc >>> 5] |= 1 << doc;
    if (this.features.positions) this.positions.addDoc(positions, from, freq);
  }

  private finishBlock(isOnlyBlock = false): void {
    const { docs, freqs, buffered, docBlocks, out } = this;
    if (!isOnlyBlock) this.skipTable.addBlock(docs, freqs, buffered, docBlocks.length, out.position() - this.termStart);
    writeDocs(docs, buffered, this.blockBase, docBlocks);
    if (this.features.freqs) writeFreqs(freqs, buffered, docBlocks);
    if (this.features.positions) this.positions.finishBlock(out);
    this.blockBase = docs[buffered - 1];
    this.buffered = 0;
  }

  /** Names the term of the documents added since the last call. A term without documents is left out. */
  finishTerm(bytes: Uint8Array, offset: number, length: number): void {
    const { docFreq, totalTermFreq, out } = this;
    if (docFreq === 0) return;
    let docsStart = 0;
    let skipStart = 0;
    if (docFreq > 1) {
      this.finishBlock(docFreq <= BLOCK_SIZE);
      docsStart = out.position();
      out.writeBytes(this.docBlocks.bytes, 0, this.docBlocks.length);
      skipStart = out.position();
      if (docFreq > BLOCK_SIZE) this.skipTable.finishTerm(out);
    }
    const inlinesPosition = totalTermFreq === 1 && !this.positions.hasExtras;
    if (docFreq === 1 && this.features.positions && !inlinesPosition) this.positions.finishBlock(out);

    if (this.terms.add(bytes, offset, length)) this.previousStart = this.previousOnlyDoc = 0;
    const meta = this.terms.attachment;
    meta.writeVInt((docFreq << 1) | (totalTermFreq > docFreq ? 1 : 0));
    if (totalTermFreq > docFreq) meta.writeVLong(totalTermFreq - docFreq);
    if (docFreq > 1) {
      this.writeStart(meta);
      if (this.features.positions) meta.writeVLong(docsStart - this.termStart);
      if (docFreq > BLOCK_SIZE) meta.writeVLong(skipStart - docsStart);
    } else {
      meta.writeZInt(this.docs[0] - this.previousOnlyDoc);
      this.previousOnlyDoc = this.docs[0];
      if (this.features.positions && inlinesPosition) meta.writeVInt(this.positions.takeOnlyPosition());
      else if (this.features.positions) this.writeStart(meta);
    }

    this.sumDocFreq += docFreq;
    this.sumTotalTermFreq += totalTermFreq;
    this.docFreq = this.totalTermFreq = this.buffered = this.docBlocks.length = 0;
    this.blockBase = -1;
    this.termStart = out.position();
  }

  private writeStart(meta: ByteWriter): void {
    meta.writeVLong(this.termStart - this.previousStart);
    this.previousStart = this.termStart;
  }

  /** Appends the field to the metadata of the postings section, unless it has no terms. */
  finish(meta: ByteWriter): void {
    if (this.terms.count === 0) return;
    const { freqs, positions, offsets, payloads } = this.features;
    meta.writeString(this.info.name);
    meta.writeByte(
      [freqs, positions, offsets, payloads, this.skipTable.hasNorms(), this.positions.hasRepeats].reduce(
        (bits, flag, i) => bits | (Number(flag) << i),
        0,
      ),
    );
    meta.writeVInt(this.docsSeen.cardinality());
    meta.writeVLong(this.sumDocFreq);
    meta.writeVLong(this.sumTotalTermFreq);
    this.terms.finish(meta);
  }
}
