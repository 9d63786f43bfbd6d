// Stored fields of Lucene 1.4 to 4.0. `.fdx` has each document's position in `.fdt`, where a value is its field's
// number, a byte of flags and its data.
import { StoredFields } from '../../../Lucene/Codecs/Api/StoredFields';
import { checkDoc } from '../../../Lucene/Codecs/StoredFields/StoredFieldsReader';
import { StoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import { inflate } from '../../../Lucene/Util/Platform';
import { decodeUtf8 } from '../../../Lucene/Util/Utf8';
import { FLAGS_KNOWN, WAS_COMPRESSED, WAS_TOKENIZED } from '../../Common/StoredFlags';
import { CLASSIC_CODEC, type SegmentEntry } from '../Commits/SegmentEntry';
import type { FileSet } from '../Files/FileSet';
import { readHeader, unknownVersion } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import type { OldFields } from '../readFields';
import { BYTES, DOUBLE, FLOAT, INT, LONG, passValue, TEXT, type ValueType } from './storedValues';

const TOKENIZED = 1;
const BINARY = 2;
const COMPRESSED = 4;
const NEWEST_CLASSIC_FORMAT = 3;
const NUMBER_TYPES = [null, INT, LONG, FLOAT, DOUBLE];
const { YES, STOP } = StoredFieldVisitor.Status;

function readInflated(input: Input): Uint8Array {
  const compressed = input.readBytes(input.readVInt());
  try {
    return inflate(compressed).slice();
  } catch (error) {
    throw input.file.damage(`a compressed value is damaged: ${(error as Error).message}`);
  }
}

const OLD_TEXT: ValueType = { size: 0, show: (input, info, to) => to.stringField(info, input.readModifiedString()) };
const DEFLATED_BYTES: ValueType = { size: 0, show: (input, info, to) => to.binaryField(info, readInflated(input)) };
const DEFLATED_TEXT: ValueType = {
  size: 0,
  show(input, info, to) {
    const bytes = readInflated(input);
    to.stringField(info, decodeUtf8(bytes, 0, bytes.length));
  },
};

export class PlainStoredFields extends StoredFields {
  private readonly index: Input;
  private readonly data: OldFile;
  /** The position in the index of the segment's first document. */
  private readonly first: number;
  private readonly isClassic: boolean;
  private readonly text: ValueType;

  constructor(
    files: FileSet,
    private readonly entry: SegmentEntry,
    private readonly fields: OldFields,
  ) {
    super();
    const index = (this.index = new Input(files.get('.fdx')));
    this.data = files.get('.fdt');
    this.isClassic = entry.codec === CLASSIC_CODEC;
    // Before 2.4 the index starts with the first position, which is 0.
    const format = this.isClassic ? index.readInt() : 1 + readHeader(index, 'Lucene40StoredFieldsIndex', 0);
    if (format < 0 || format > NEWEST_CLASSIC_FORMAT) throw unknownVersion(index.file, format);
    this.text = format === 0 ? OLD_TEXT : TEXT;
    this.first = (format === 0 ? 0 : index.position()) + 8 * (entry.sharedStore?.firstDoc ?? 0);
    const end = this.first + 8 * entry.maxDoc;
    index.file.check(
      `the length for ${entry.maxDoc} documents`,
      index.file.length,
      end,
      entry.sharedStore ? Infinity : end,
    );
    if (entry.maxDoc > 0) this.visitDocument(entry.maxDoc - 1, null);
  }

  private typeOf(flags: number): ValueType {
    if (flags & COMPRESSED) return flags & BINARY ? DEFLATED_BYTES : DEFLATED_TEXT;
    const number = NUMBER_TYPES[this.data.check("a stored value's type", flags >> 3, 0, NUMBER_TYPES.length - 1)];
    return flags & BINARY ? BYTES : (number ?? this.text);
  }

  /** Without a visitor, it only makes sure that the document is whole. */
  visitDocument(docID: number, visitor: StoredFieldVisitor | null): void {
    checkDoc(docID, this.entry.maxDoc);
    const input = new Input(this.data, this.index.seek(this.first + 8 * docID).readLong());
    for (let left = input.fits(input.readVInt()); left > 0; left--) {
      const info = this.fields.numbered(input.readVInt(), this.data);
      const flags = input.readByte();
      const type = this.typeOf(flags);
      if (visitor !== null) {
        const known = FLAGS_KNOWN | (flags & TOKENIZED ? WAS_TOKENIZED : 0) | (flags & COMPRESSED ? WAS_COMPRESSED : 0);
        visitor.storedFlags = this.isClassic ? known : 0;
      }
      const status = visitor?.needsField(info);
      if (status === STOP) return;
      if (status === YES) type.show(input, info, visitor as StoredFieldVisitor);
      else if (type !== OLD_TEXT) passValue(input, type);
      else for (let units = input.readVInt(); units > 0; units--) input.readUnit();
    }
  }
}
