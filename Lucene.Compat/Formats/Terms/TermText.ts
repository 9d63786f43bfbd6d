import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { decodeUtf8, encodeUtf8Into } from '../../../Lucene/Util/Utf8';
import { warnOnce } from '../../Common/warnOnce';
import type { Input } from '../Files/Input';

/** UTF-8 sequences that start with this byte or a greater one may sort differently by UTF-16 unit. */
const FIRST_DISPUTED = 0xed;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Compares differing bytes of two terms in UTF-16 order, where U+E000..U+FFFF follow the four-byte sequences. */
function compareBytesAsUnits(a: number, b: number): number {
  return a < 0xee || b < 0xee ? a - b : (a < 0xf0 ? a + 16 : a) - (b < 0xf0 ? b + 16 : b);
}

/**
 * A term that each entry of a file rewrites from some prefix on. Before Lucene 2.4, lengths count UTF-16 units; such a
 * term is held with three bytes for each surrogate.
 */
export class TermText extends ByteWriter {
  /** How the last entry compared with the one before it, in UTF-16 order. */
  order = 0;
  private readonly view8 = new BytesRef();

  constructor(private readonly countsUnits: boolean) {
    super(32);
  }

  readNext(input: Input): void {
    const before = this.length;
    const prefix = input.readVInt();
    const shared = input.file.check('a shared prefix', this.countsUnits ? this.lengthOf(prefix) : prefix, 0, before);
    // The suffix goes after the old term at first, to be compared with the one that it replaces.
    if (this.countsUnits)
      for (let left = input.fits(input.readVInt()); left > 0; left--) this.addUnit(input.readUnit());
    else input.appendTo(this, input.readVInt());
    const { bytes } = this;
    const length = shared + this.length - before;
    let order = 0;
    for (let i = shared, from = before; i < length; i++, from++) {
      if (order === 0 && i < before) order = compareBytesAsUnits(bytes[from], bytes[i]);
      bytes[i] = bytes[from];
    }
    this.order = order || length - before;
    this.length = length;
  }

  private lengthOf(units: number): number {
    let length = 0;
    for (; units > 0 && length < this.length; units--) {
      length += this.bytes[length] < 0x80 ? 1 : this.bytes[length] < 0xe0 ? 2 : 3;
    }
    return units === 0 ? length : -1;
  }

  private addUnit(unit: number): void {
    if (unit < 0x80) return this.writeByte(unit);
    if (unit >= 0x800) this.writeByte(0xe0 | (unit >> 12));
    this.writeByte(unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f));
    this.writeByte(0x80 | (unit & 0x3f));
  }

  setText(text: string): this {
    this.length = 0;
    this.reserve(3 * text.length);
    if (this.countsUnits) for (let i = 0; i < text.length; i++) this.addUnit(text.charCodeAt(i));
    else this.length = encodeUtf8Into(text, this.bytes, 0);
    return this;
  }

  setBytes(bytes: Uint8Array, offset: number, length: number): this {
    this.length = 0;
    this.writeBytes(bytes, offset, length);
    return this;
  }

  /** Compares with `other[start, end)` in UTF-16 order. */
  compareTo(other: Uint8Array, start: number, end: number): number {
    const { bytes, length } = this;
    for (let i = 0, shared = Math.min(length, end - start); i < shared; i++) {
      if (bytes[i] !== other[start + i]) return compareBytesAsUnits(bytes[i], other[start + i]);
    }
    return length - (end - start);
  }

  /** Whether the term may have another place in code point order. */
  isDisputed(): boolean {
    return isDisputed(this.bytes, 0, this.length);
  }

  text(): string {
    const { bytes, length } = this;
    if (!this.countsUnits) return decodeUtf8(bytes, 0, length);
    let text = '';
    for (let i = 0; i < length;) {
      const size = bytes[i] < 0x80 ? 1 : bytes[i] < 0xe0 ? 2 : 3;
      let unit = size === 1 ? bytes[i] : bytes[i] & (0x7f >> size);
      for (const end = i++ + size; i < end; i++) unit = (unit << 6) | (bytes[i] & 0x3f);
      text += String.fromCharCode(unit);
    }
    return text;
  }

  /** Whether the term has half a surrogate pair, and so no UTF-8 form by which a search could find it. Warns if so. */
  isIllFormed(): boolean {
    if (!this.countsUnits || !this.isDisputed() || !LONE_SURROGATE.test(this.text())) return false;
    warnOnce('An index from before Lucene 2.4 has terms with half a surrogate pair. They are left out.');
    return true;
  }

  /** The term in UTF-8, until the next change. */
  utf8(): BytesRef {
    if (this.countsUnits && this.isDisputed()) return new BytesRef(this.text());
    this.view8.bytes = this.bytes;
    this.view8.length = this.length;
    return this.view8;
  }
}

export function isDisputed(bytes: Uint8Array, start: number, end: number): boolean {
  for (let i = start; i < end; i++) {
    // Below U+D800, a sequence that starts with 0xED is Korean.
    if (bytes[i] >= FIRST_DISPUTED && (bytes[i] > FIRST_DISPUTED || bytes[i + 1] >= 0xa0)) return true;
  }
  return false;
}
