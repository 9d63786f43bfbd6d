// The `.doc` file of Lucene 4.1 to 4.10: packed blocks of gaps and of frequencies, then the rest as in older versions.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { FileSet } from '../Files/FileSet';
import { afterHeader, readHeader } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { BLOCK_SIZE, PackedBlocks } from './PackedBlocks';
import { PackedPositions } from './PackedPositions';
import { SkipList, type SkipPoint } from './SkipList';
import { TermPlace, type TreePostings } from './TermPlace';

const NEWEST_VERSION = 2;
const SKIP_FAN_OUT = 8;
const MAX_SKIP_LEVELS = 10;
const WANTS_POSITIONS = PostingsEnum.POSITIONS & ~PostingsEnum.FREQS;
const WANTS_EXTRAS = PostingsEnum.ALL & ~PostingsEnum.POSITIONS;

function hasExtras(info: FieldInfo): boolean {
  return info.hasPayloads() || info.hasOffsets();
}

export class PackedPostingsFiles implements TreePostings {
  readonly docs: OldFile;
  readonly positions: OldFile | null;
  readonly extras: OldFile | null;
  readonly blocks: PackedBlocks;
  /** Later versions put a term's file positions first, and always write them. */
  private readonly positionsLead: boolean;

  /** `dictionary` stands on the settings of the postings. */
  constructor(
    files: FileSet,
    stem: string,
    dictionary: Input,
    fields: readonly FieldInfo[],
    readonly maxDoc: number,
  ) {
    const open = (extension: string, format: string): Input =>
      afterHeader(files.get(stem + extension), `Lucene41PostingsWriter${format}`, NEWEST_VERSION);
    this.positionsLead = readHeader(dictionary, 'Lucene41PostingsWriterTerms', NEWEST_VERSION) >= 1;
    dictionary.file.check('the block size', dictionary.readVInt(), BLOCK_SIZE, BLOCK_SIZE);
    const docs = open('.doc', 'Doc');
    this.docs = docs.file;
    this.blocks = new PackedBlocks(docs);
    this.positions = fields.some((info) => info.hasPositions()) ? open('.pos', 'Pos').file : null;
    this.extras = fields.some(hasExtras) ? open('.pay', 'Pay').file : null;
  }

  readPlace(input: Input, info: FieldInfo, previous: TermPlace, place: TermPlace): void {
    const { docFreq, totalTermFreq } = place;
    const hasPositions = info.hasPositions();
    const hasTail = hasPositions && totalTermFreq > BLOCK_SIZE;
    // A block of equal positions takes two bytes.
    if (hasTail) input.file.check('a frequency', totalTermFreq, 0, BLOCK_SIZE * (this.positions as OldFile).length);
    if (this.positionsLead) {
      place.docs = previous.docs + input.readVLong();
      if (hasPositions) place.positions = previous.positions + input.readVLong();
      if (hasExtras(info)) place.extras = previous.extras + input.readVLong();
      if (docFreq === 1) place.onlyDoc = input.readVInt();
      if (hasTail) place.positionsTail = input.readVLong();
    } else {
      if (docFreq === 1) place.onlyDoc = input.readVInt();
      place.docs = previous.docs + (docFreq === 1 ? 0 : input.readVLong());
      if (hasPositions) place.positions = previous.positions + input.readVLong();
      if (hasTail) place.positionsTail = input.readVLong();
      place.extras = previous.extras + (hasExtras(info) && totalTermFreq >= BLOCK_SIZE ? input.readVLong() : 0);
    }
    if (docFreq > BLOCK_SIZE) place.skipList = input.readVLong();
  }

  postings(info: FieldInfo, place: TermPlace, reuse: PostingsEnum | null, flags: number): PostingsEnum {
    const fits =
      reuse instanceof PackedPostings && reuse.files === this && reuse.info === info && reuse.flags === flags;
    return (fits ? reuse : new PackedPostings(this, info, flags)).reset(place);
  }
}

class PackedPostings extends PostingsEnum {
  private readonly input: Input;
  private readonly positions: PackedPositions | null;
  private readonly hasFreqs: boolean;
  private readonly gaps = new Int32Array(BLOCK_SIZE);
  private readonly freqs = new Int32Array(BLOCK_SIZE).fill(1);
  private place = new TermPlace();
  private skipList: SkipList | null = null;
  private doc = -1;
  private docsRead = 0;
  private frequency = 1;
  private positionsLeft = 0;

  constructor(
    readonly files: PackedPostingsFiles,
    readonly info: FieldInfo,
    readonly flags: number,
  ) {
    super();
    this.input = new Input(files.docs);
    this.hasFreqs = info.hasFreqs();
    const extras = hasExtras(info) && flags & WANTS_EXTRAS ? files.extras : null;
    const positions = info.hasPositions() && flags & WANTS_POSITIONS ? files.positions : null;
    this.positions = positions && new PackedPositions(files.blocks, info, positions, extras);
  }

  reset(place: TermPlace): this {
    this.place = place;
    this.input.seek(place.docs);
    this.positions?.reset(place);
    this.skipList = null;
    this.doc = -1;
    this.docsRead = this.positionsLeft = 0;
    return this;
  }

  docID(): number {
    return this.doc;
  }

  cost(): number {
    return this.place.docFreq;
  }

  freq(): number {
    return this.frequency;
  }

  private readBlock(): void {
    const { input, gaps, freqs, place } = this;
    const left = place.docFreq - this.docsRead;
    if (place.docFreq === 1) {
      gaps[0] = place.onlyDoc;
      freqs[0] = place.totalTermFreq;
    } else if (left >= BLOCK_SIZE) {
      this.files.blocks.read(input, gaps);
      if (this.hasFreqs) this.files.blocks.read(input, freqs);
    } else {
      for (let i = 0; i < left; i++) {
        const code = input.readVInt();
        gaps[i] = this.hasFreqs ? code >>> 1 : code;
        if (this.hasFreqs) freqs[i] = code & 1 ? 1 : input.readVInt();
      }
    }
  }

  nextDoc(): number {
    const { place, positions, docsRead } = this;
    if (docsRead === place.docFreq) return (this.doc = NO_MORE_DOCS);
    const index = docsRead & (BLOCK_SIZE - 1);
    if (index === 0) this.readBlock();
    const doc = docsRead === 0 ? this.gaps[0] : this.doc + this.gaps[index];
    const freq = (this.frequency = this.freqs[index]);
    if (doc <= this.doc || doc >= this.files.maxDoc || freq < 1 || freq > place.totalTermFreq) {
      throw this.damage(`document ${doc} after ${this.doc}, with a frequency of ${freq}`);
    }
    if (positions !== null) positions.toPass += this.positionsLeft;
    this.positionsLeft = freq;
    this.docsRead++;
    return (this.doc = doc);
  }

  private damage(what: string): Error {
    return this.input.file.damage(
      `the postings or their dictionary are damaged: field "${this.info.name}" has ${what}`,
    );
  }

  advance(target: number): number {
    const { place } = this;
    if (place.skipList > 0 && target - this.doc > BLOCK_SIZE && this.docsRead < place.docFreq) {
      this.skipList ??= new SkipList(
        new Input(this.files.docs, place.docs + place.skipList),
        Math.floor((place.docFreq - 1) / BLOCK_SIZE),
        SKIP_FAN_OUT,
        MAX_SKIP_LEVELS,
        (input, point) => this.readSkipEntry(input, point),
      );
      const point = this.skipList.moveBefore(target);
      if (point.entries * BLOCK_SIZE > this.docsRead) this.jumpTo(point);
    }
    return this.slowAdvance(target);
  }

  private readSkipEntry(input: Input, point: SkipPoint): void {
    const { info } = this;
    point.doc += input.readVInt();
    point.docs += input.readVLong();
    if (!info.hasPositions()) return;
    point.positions += input.readVLong();
    point.positionsToPass = input.readVInt();
    if (info.hasPayloads()) input.readVInt();
    if (hasExtras(info)) point.extras += input.readVLong();
  }

  private jumpTo(point: SkipPoint): void {
    if (point.doc <= this.doc) throw this.damage(`a skip to document ${point.doc} after ${this.doc}`);
    this.doc = point.doc;
    this.docsRead = point.entries * BLOCK_SIZE;
    this.input.seek(this.place.docs + point.docs);
    this.positions?.jumpTo(point);
    this.positionsLeft = 0;
  }

  nextPosition(): number {
    const { positions } = this;
    if (positions === null) return -1;
    if (this.positionsLeft-- === this.frequency) positions.startDocument();
    return positions.nextPosition();
  }

  startOffset(): number {
    return this.positions?.startOffset() ?? -1;
  }

  endOffset(): number {
    return this.positions?.endOffset() ?? -1;
  }

  getPayload(): BytesRef | null {
    return this.positionsLeft === this.frequency ? null : (this.positions?.payload() ?? null);
  }
}
