// The `.frq` and `.prx` files of Lucene 1.4 to 4.0: every gap and frequency is a variable-length integer.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { FileSet } from '../Files/FileSet';
import { afterHeader, readHeader } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { SkipList, type SkipPoint } from './SkipList';
import type { TermPlace, TreePostings } from './TermPlace';

/** How a segment's skip lists are shaped. */
export interface Skipping {
  readonly interval: number;
  readonly maxLevels: number;
  /** The least document frequency that has a list. */
  readonly minimum: number;
}

export class VIntPostingsFiles implements TreePostings {
  constructor(
    readonly docs: OldFile,
    readonly positions: OldFile | null,
    readonly skipping: Skipping,
    readonly maxDoc: number,
  ) {
    docs.check('the skip interval', skipping.interval, 2, Infinity);
  }

  /** Those of Lucene 4.0. `dictionary` stands on their settings. */
  static open(files: FileSet, stem: string, dictionary: Input, hasPositions: boolean, maxDoc: number): TreePostings {
    readHeader(dictionary, 'Lucene40PostingsWriterTerms', 1);
    const skipping = { interval: dictionary.readInt(), maxLevels: dictionary.readInt(), minimum: dictionary.readInt() };
    const docs = afterHeader(files.get(`${stem}.frq`), 'Lucene40PostingsWriterFrq', 1).file;
    const positions = hasPositions ? afterHeader(files.get(`${stem}.prx`), 'Lucene40PostingsWriterPrx', 1).file : null;
    return new VIntPostingsFiles(docs, positions, skipping, maxDoc);
  }

  readPlace(input: Input, info: FieldInfo, previous: TermPlace, place: TermPlace): void {
    place.docs = previous.docs + input.readVLong();
    if (place.docFreq >= this.skipping.minimum) place.skipList = input.readVLong();
    if (info.hasPositions()) place.positions = previous.positions + input.readVLong();
  }

  postings(info: FieldInfo, place: TermPlace, reuse: PostingsEnum | null): PostingsEnum {
    const fits = reuse instanceof VIntPostings && reuse.files === this && reuse.info === info;
    return (fits ? reuse : new VIntPostings(this, info)).reset(place);
  }
}

class VIntPostings extends PostingsEnum {
  private readonly docs: Input;
  private readonly positions: Input | null;
  private readonly hasFreqs: boolean;
  private readonly hasPayloads: boolean;
  private readonly hasOffsets: boolean;
  private readonly maxFreq: number;
  private docFreq = 0;
  private docsStart = 0;
  private positionsStart = 0;
  private skipListStart = 0;
  private skipList: SkipList | null = null;

  private doc = -1;
  private docsRead = 0;
  private frequency = 1;
  /** The positions that are not read yet: of the current document, and of those before it. */
  private positionsLeft = 0;
  private positionsToPass = 0;
  private position = 0;
  private start = -1;
  private offsetLength = 0;
  private payloadLength = 0;
  private payloadStart = 0;

  constructor(
    readonly files: VIntPostingsFiles,
    readonly info: FieldInfo,
  ) {
    super();
    this.docs = new Input(files.docs);
    this.positions = info.hasPositions() && files.positions !== null ? new Input(files.positions) : null;
    this.hasFreqs = info.hasFreqs();
    this.hasPayloads = info.hasPayloads();
    this.hasOffsets = info.hasOffsets();
    this.maxFreq = this.positions?.file.length ?? NO_MORE_DOCS;
  }

  reset(place: TermPlace): this {
    this.docFreq = place.docFreq;
    this.docs.seek((this.docsStart = place.docs));
    this.positions?.seek((this.positionsStart = place.positions));
    this.skipListStart = place.skipList;
    this.skipList = null;
    this.doc = -1;
    this.docsRead = this.positionsLeft = this.positionsToPass = this.payloadLength = this.offsetLength = 0;
    return this;
  }

  docID(): number {
    return this.doc;
  }

  cost(): number {
    return this.docFreq;
  }

  freq(): number {
    return this.frequency;
  }

  nextDoc(): number {
    if (this.docsRead === this.docFreq) return (this.doc = NO_MORE_DOCS);
    const { docs } = this;
    let gap = docs.readVInt();
    if (this.hasFreqs) {
      const freq = (this.frequency = gap & 1 ? 1 : docs.readVInt());
      if (freq < 1 || freq > this.maxFreq) throw this.damage(`a frequency of ${freq}`);
      gap >>>= 1;
      this.positionsToPass += this.positionsLeft;
      this.positionsLeft = freq;
    }
    const doc = this.docsRead++ === 0 ? gap : this.doc + gap;
    if (doc <= this.doc || doc >= this.files.maxDoc) throw this.damage(`document ${doc} after ${this.doc}`);
    return (this.doc = doc);
  }

  private damage(what: string): Error {
    const names = [this.docs, this.positions].flatMap((input) => input?.file.name ?? []).join(' or ');
    return this.docs.file.damage(`${names} is truncated or damaged: field "${this.info.name}" has ${what}`);
  }

  advance(target: number): number {
    const { interval, maxLevels } = this.files.skipping;
    if (this.skipListStart > 0 && target - this.doc > interval && this.docsRead < this.docFreq) {
      this.skipList ??= new SkipList(
        new Input(this.files.docs, this.docsStart + this.skipListStart),
        Math.floor(this.docFreq / interval),
        interval,
        maxLevels,
        (input, point) => this.readSkipEntry(input, point),
      );
      const point = this.skipList.moveBefore(target);
      // An entry is made just before the last document of its interval.
      if (point.entries * interval - 1 > this.docsRead) this.jumpTo(point, point.entries * interval - 1);
    }
    return this.slowAdvance(target);
  }

  private readSkipEntry(input: Input, point: SkipPoint): void {
    const code = input.readVInt();
    const hasLengths = this.hasPayloads || this.hasOffsets;
    point.doc += hasLengths ? code >>> 1 : code;
    if (this.hasPayloads && code & 1) point.payloadLength = input.readVInt();
    if (this.hasOffsets && code & 1) point.offsetLength = input.readVInt();
    point.docs += input.readVLong();
    point.positions += input.readVLong();
  }

  private jumpTo(point: SkipPoint, docsRead: number): void {
    if (point.doc <= this.doc) throw this.damage(`a skip to document ${point.doc} after ${this.doc}`);
    this.doc = point.doc;
    this.docsRead = docsRead;
    this.docs.seek(this.docsStart + point.docs);
    this.positions?.seek(this.positionsStart + point.positions);
    this.positionsLeft = this.positionsToPass = 0;
    this.payloadLength = point.payloadLength;
    this.offsetLength = point.offsetLength;
  }

  nextPosition(): number {
    const { positions } = this;
    if (positions === null) return -1;
    if (this.positionsLeft-- === this.frequency) {
      for (; this.positionsToPass > 0; this.positionsToPass--) this.readPosition(positions);
      this.position = this.start = 0;
    }
    const gap = this.readPosition(positions);
    // Up to Lucene 2.4, a first token with an increment of 0 lies at position -1.
    if (gap < (this.position === 0 ? -1 : 0) || this.position + gap > NO_MORE_DOCS)
      throw this.damage(`a position gap of ${gap}`);
    return (this.position += gap);
  }

  private readPosition(input: Input): number {
    const code = input.readVInt();
    if (this.hasPayloads && code & 1) this.payloadLength = input.readVInt();
    if (this.hasOffsets) {
      const offsetCode = input.readVInt();
      if (offsetCode & 1) this.offsetLength = input.readVInt();
      this.start += offsetCode >>> 1;
    }
    if (this.hasPayloads) this.payloadStart = input.skip(this.payloadLength);
    return this.hasPayloads ? code >> 1 : code;
  }

  startOffset(): number {
    return this.hasOffsets ? this.start : -1;
  }

  endOffset(): number {
    return this.hasOffsets ? this.start + this.offsetLength : -1;
  }

  getPayload(): BytesRef | null {
    if (this.positions === null || this.payloadLength <= 0 || this.positionsLeft === this.frequency) return null;
    return new BytesRef(this.positions.seek(this.payloadStart).readBytes(this.payloadLength));
  }
}
