// The dictionary of Lucene 1.4 to 3.6. `.tis` lists all terms by field name and text, in UTF-16 order, each as a
// difference from the one before. `.tii` repeats every 128th, and is held in memory.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { compareStrings } from '../../../Lucene/Util/Objects';
import { unknownVersion } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { TermPlace } from '../Postings/TermPlace';
import type { Skipping } from '../Postings/VIntPostings';
import type { OldFields } from '../readFields';
import { TermText } from './TermText';

const LUCENE_1_4 = -2;
const SKIP_LEVELS = -3;
const PLAIN_UTF8 = -4;
const AFTER_ALL = 1 << 29;
/** An entry has at least this many numbers. */
const LEAST_ENTRY_LENGTH = 6;

/** The start of either file. */
export class TermListHeader {
  readonly isModifiedUtf8: boolean;
  readonly count: number;
  readonly indexInterval: number;
  readonly skipping: Skipping;
  readonly end: number;

  constructor(readonly file: OldFile) {
    const input = new Input(file);
    const format = input.readInt();
    if (format > LUCENE_1_4 || format < PLAIN_UTF8) throw unknownVersion(file, format);
    this.isModifiedUtf8 = format > PLAIN_UTF8;
    this.count = file.check('the number of terms', input.readLong(), 0, Math.floor(file.length / LEAST_ENTRY_LENGTH));
    this.indexInterval = file.check('the index interval', input.readInt(), 1, Infinity);
    const interval = input.readInt();
    this.skipping = { interval, minimum: interval, maxLevels: format <= SKIP_LEVELS ? input.readInt() : 1 };
    this.end = input.position();
  }
}

/** Reads the entries of either file in turn. */
class EntryReader {
  readonly input: Input;
  readonly text: TermText;
  readonly place = new TermPlace();
  field = -1;

  constructor(readonly header: TermListHeader) {
    this.input = new Input(header.file, header.end);
    this.text = new TermText(header.isModifiedUtf8);
  }

  readEntry(): void {
    const { input, place } = this;
    this.text.readNext(input);
    this.field = input.readVInt();
    place.docFreq = input.readVInt();
    place.docs += input.readVLong();
    place.positions += input.readVLong();
    place.skipList = place.docFreq >= this.header.skipping.minimum ? input.readVInt() : 0;
  }
}

/** The index. Sample `i` is the term before number `i * indexInterval`, and the first stands before all terms. */
class Samples {
  readonly texts = new ByteWriter();
  readonly ends: Float64Array;
  readonly ranks: Int32Array;
  /** For each sample: its positions in the two files of postings, and that of the next entry. */
  readonly pointers: Float64Array;

  constructor(header: TermListHeader, rankOf: (field: number) => number) {
    const reader = new EntryReader(header);
    this.ends = new Float64Array(header.count + 1);
    this.ranks = new Int32Array(header.count);
    this.pointers = new Float64Array(3 * header.count);
    for (let i = 0, pointer = 0; i < header.count; i++) {
      reader.readEntry();
      this.texts.writeBytes(reader.text.bytes, 0, reader.text.length);
      this.ends[i + 1] = this.texts.length;
      this.ranks[i] = i === 0 ? -1 : rankOf(reader.field);
      this.pointers.set([reader.place.docs, reader.place.positions, (pointer += reader.input.readVLong())], 3 * i);
    }
  }
}

export class TermList {
  readonly samples: Samples;
  /** By field number, its place in the order of names. */
  private readonly ranks: number[] = [];

  constructor(
    readonly header: TermListHeader,
    index: OldFile,
    private readonly fields: OldFields,
    readonly maxDoc: number,
  ) {
    [...fields.infos]
      .sort((a, b) => compareStrings(a.name, b.name))
      .forEach((info, i) => (this.ranks[info.number] = i));
    const indexHeader = new TermListHeader(index);
    const expected = Math.ceil(header.count / header.indexInterval);
    index.check('the number of terms', indexHeader.count, expected, expected);
    this.samples = new Samples(indexHeader, (field) => this.rankOf(field, index));
  }

  rankOf(field: number, user = this.header.file): number {
    return this.ranks[field] ?? this.fields.numbered(field, user).number;
  }

  /** The place of the last term of all, or null. Reading it shows that the file is whole. */
  lastPlace(): TermPlace | null {
    const cursor = new ListCursor(this, this.ranks.length);
    cursor.ceil(new TermText(false));
    return this.header.count === 0 ? null : cursor.place;
  }

  cursor(info: FieldInfo): ListCursor {
    return new ListCursor(this, this.rankOf(info.number));
  }
}

/** Walks and searches the terms of one field, in the order of the file. */
export class ListCursor extends EntryReader {
  /** The number of the entry that is read next, or -1 before the first search. */
  private next = -1;
  private rank = -1;

  constructor(
    private readonly list: TermList,
    private readonly wantedRank: number,
  ) {
    super(list.header);
  }

  private step(): boolean {
    const { list, rank } = this;
    if (this.next >= list.header.count) {
      this.rank = AFTER_ALL;
      return false;
    }
    this.next++;
    this.readEntry();
    this.rank = list.rankOf(this.field);
    if ((this.rank - rank || this.text.order) <= 0) throw this.input.file.damage('terms are out of order');
    this.input.file.check('a document frequency', this.place.docFreq, 0, list.maxDoc);
    return true;
  }

  /** Whether the cursor is on a term of its field, once it has left those that cannot be shown. */
  private settle(): boolean {
    while (this.rank === this.wantedRank && (this.place.docFreq === 0 || this.text.isIllFormed())) this.step();
    return this.rank === this.wantedRank;
  }

  /** Moves to the next term, after a search. */
  advance(): boolean {
    return this.rank === this.wantedRank && this.step() && this.settle();
  }

  private isBefore(target: TermText): boolean {
    return (this.rank - this.wantedRank || this.text.compareTo(target.bytes, 0, target.length)) < 0;
  }

  /** Moves to the first term at or after `target`. */
  ceil(target: TermText): boolean {
    const { texts, ends, ranks, pointers } = this.list.samples;
    if (ranks.length === 0) return false;
    let low = 0;
    for (let high = ranks.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      const order = this.wantedRank - ranks[middle] || target.compareTo(texts.bytes, ends[middle], ends[middle + 1]);
      if (order > 0) low = middle;
      else high = middle - 1;
    }
    const first = low * this.header.indexInterval;
    if (this.next < first || !this.isBefore(target)) {
      this.next = first;
      this.rank = ranks[low];
      this.text.setBytes(texts.bytes, ends[low], ends[low + 1] - ends[low]);
      this.place.docs = pointers[3 * low];
      this.place.positions = pointers[3 * low + 1];
      this.input.seek(pointers[3 * low + 2]);
    }
    while (this.step() && this.isBefore(target));
    return this.settle();
  }
}
