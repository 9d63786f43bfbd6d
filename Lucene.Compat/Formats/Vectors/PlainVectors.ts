// Term vectors of Lucene 1.4 to 4.1. `.tvx` leads to a document's list of fields in `.tvd`, and that to each field's
// terms in `.tvf`.
import type { Fields } from '../../../Lucene/Codecs/Api/Fields';
import { TermVectors } from '../../../Lucene/Codecs/Api/TermVectors';
import { checkDoc } from '../../../Lucene/Codecs/StoredFields/StoredFieldsReader';
import { OFFSETS, PAYLOADS, POSITIONS } from '../../../Lucene/Codecs/TermVectors/VectorEncoder';
import { grow } from '../../../Lucene/Util/Arrays';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { CLASSIC_CODEC, type SegmentEntry } from '../Commits/SegmentEntry';
import type { FileSet } from '../Files/FileSet';
import { readHeader, unknownVersion } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFields } from '../readFields';
import { TermText } from '../Terms/TermText';
import { VectorBuilder } from './VectorBuilder';

const FLAGS = 2;
const TWO_POINTERS = 3;
const PLAIN_UTF8 = 4;

export class PlainVectors extends TermVectors {
  private readonly index: Input;
  private readonly documents: Input;
  private readonly input: Input;
  private readonly isClassic: boolean;
  private readonly format: number;
  private readonly first: number;
  private readonly text: TermText;
  private readonly payloads = new ByteWriter();
  private builder: VectorBuilder | null = null;
  /** The position and the payload's length of each occurrence of a term. */
  private occurrences: Int32Array = new Int32Array(16);
  private payloadLength = 0;

  constructor(
    files: FileSet,
    private readonly entry: SegmentEntry,
    private readonly fields: OldFields,
  ) {
    super();
    [this.index, this.documents, this.input] = ['.tvx', '.tvd', '.tvf'].map((suffix) => new Input(files.get(suffix)));
    const { index } = this;
    this.isClassic = entry.codec === CLASSIC_CODEC;
    if (!this.isClassic) readHeader(index, 'Lucene40TermVectorsIndex', 1);
    this.format = this.isClassic ? index.readInt() : PLAIN_UTF8;
    if (this.format < 1 || this.format > PLAIN_UTF8) throw unknownVersion(index.file, this.format);
    this.text = new TermText(this.format < PLAIN_UTF8);
    this.first = index.position();
    index.file.check('the length', index.file.length, this.placeOf(entry.maxDoc), Infinity);
  }

  private placeOf(doc: number): number {
    return this.first + (this.format >= TWO_POINTERS ? 16 : 8) * (doc + (this.entry.sharedStore?.firstDoc ?? 0));
  }

  getFields(docID: number): Fields | null {
    checkDoc(docID, this.entry.maxDoc);
    const { index, documents, format } = this;
    documents.seek(index.seek(this.placeOf(docID)).readLong());
    let number = 0;
    const infos = documents.readList(documents.readVInt(), () => {
      number = (format >= FLAGS ? 0 : number) + documents.readVInt();
      return this.fields.numbered(number, documents.file);
    });
    // A builder that an error leaves half full is not used again.
    const builder = this.builder ?? new VectorBuilder();
    this.builder = null;
    let position = 0;
    infos.forEach((info, i) => {
      position += i === 0 && format >= TWO_POINTERS ? index.readLong() : documents.readVLong();
      this.readField(this.input.seek(position), builder);
      builder.endField(info);
    });
    return (this.builder = builder).endDocument();
  }

  private readField(input: Input, builder: VectorBuilder): void {
    const { text } = this;
    const count = input.fits(input.readVInt());
    const flags = this.format >= FLAGS ? input.readByte() : (input.readVInt(), 0);
    builder.flags = input.file.check("a term vector's flags", flags, 0, POSITIONS | OFFSETS | PAYLOADS);
    // Terms that UTF-16 order may have misplaced are rare. From the first on, the rest are sorted before they are added.
    const held: [term: BytesRef, position: number][] = [];
    text.length = this.payloadLength = 0;
    for (let i = 0; i < count; i++) {
      text.readNext(input);
      if (this.isClassic && (held.length > 0 || text.isDisputed())) {
        if (!text.isIllFormed()) held.push([BytesRef.deepCopyOf(text.utf8()), input.position()]);
        this.readOccurrences(input, flags, null);
      } else {
        builder.finishTerm(text.bytes, 0, text.length, this.readOccurrences(input, flags, builder));
      }
    }
    for (const [term, position] of held.sort(([a], [b]) => a.compareTo(b))) {
      builder.finishTerm(term.bytes, 0, term.length, this.readOccurrences(input.seek(position), flags, builder));
    }
  }

  /** Returns the term's frequency. */
  private readOccurrences(input: Input, flags: number, builder: VectorBuilder | null): number {
    const { payloads } = this;
    const freq = input.file.check('a frequency', input.readVInt(), 1, flags === 0 ? Infinity : input.remaining());
    if (flags === 0) return freq;
    const occurrences = (this.occurrences = grow(this.occurrences, 2 * freq));
    let payloadBytes = (payloads.length = 0);
    for (let i = 0, position = 0; i < freq; i++) {
      const code = flags & POSITIONS ? input.readVInt() : 0;
      if (flags & PAYLOADS && code & 1) this.payloadLength = input.fits(input.readVInt());
      occurrences[2 * i] = position += flags & PAYLOADS ? code >>> 1 : code;
      payloadBytes += occurrences[2 * i + 1] = this.payloadLength;
    }
    if (payloadBytes > 0) input.appendTo(payloads, payloadBytes);
    for (let i = 0, start = 0, end = 0, from = 0; i < freq; from += occurrences[2 * i++ + 1]) {
      if (flags & OFFSETS) {
        start = end + input.readVInt();
        end = start + input.readVInt();
      }
      builder?.addOccurrence(occurrences[2 * i], start, end, payloads.bytes, from, occurrences[2 * i + 1]);
    }
    return freq;
  }
}
