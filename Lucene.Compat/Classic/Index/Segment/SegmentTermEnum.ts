import { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { inUtf16Order, type TermCursor } from '../../../Common/TermOrder';
import { Term } from '../Term';
import { TermEnum } from '../TermEnum';

/** The terms of a field as text, in the core's order. */
class TextCursor implements TermCursor {
  /** Whether a term was not UTF-8. Such a term cannot be found again by its text, so reordering might never end. */
  sawBinary = false;

  constructor(readonly terms: TermsEnum) {}

  ceil(text: string): string | null {
    return this.terms.seekCeil(new BytesRef(text)) === TermsEnum.SeekStatus.END ? null : this.decode(this.terms.term());
  }

  next(): string | null {
    const bytes = this.terms.next();
    return bytes === null ? null : this.decode(bytes);
  }

  private decode(bytes: BytesRef): string {
    const text = bytes.utf8ToString();
    if (text.includes('\ufffd') && !new BytesRef(text).bytesEquals(bytes)) this.sawBinary = true;
    return text;
  }
}

/** Walks the terms of a core leaf, field after field, in UTF-16 order. */
export class SegmentTermEnum extends TermEnum {
  private fieldIndex = -1;
  private source = new TextCursor(TermsEnum.EMPTY);
  private ordered: TermCursor = this.source;
  private current: Term | null = null;

  /** `fields` are the names of the indexed fields, sorted. */
  constructor(
    private readonly leaf: LeafReader,
    private readonly fields: readonly string[],
    from?: Term,
  ) {
    super();
    if (from != null) this.seek(from);
  }

  private seek(target: Term): boolean {
    const index = this.fields.findIndex((field) => field >= target.field());
    this.enter(index < 0 ? this.fields.length : index);
    return this.land(this.ordered.ceil(this.fields[index] === target.field() ? target.text() : ''));
  }

  private enter(fieldIndex: number): void {
    this.fieldIndex = fieldIndex;
    const terms = fieldIndex < this.fields.length ? this.leaf.terms(this.fields[fieldIndex]) : null;
    this.source = new TextCursor(terms?.iterator() ?? TermsEnum.EMPTY);
    this.ordered = inUtf16Order(this.source);
  }

  private land(text: string | null): boolean {
    while (text === null && this.fieldIndex < this.fields.length) {
      this.enter(this.fieldIndex + 1);
      text = this.ordered.next();
    }
    this.current = text === null ? null : new Term(this.fields[this.fieldIndex], text);
    return text !== null;
  }

  next(): boolean {
    return this.land(this.source.sawBinary ? this.source.next() : this.ordered.next());
  }

  term(): Term | null {
    return this.current;
  }

  docFreq(): number {
    return this.current === null ? 0 : this.source.terms.docFreq();
  }

  /** The core's enumeration, standing on the current term, if that is a term of `leaf`. */
  positionIn(leaf: LeafReader): TermsEnum | null {
    return leaf === this.leaf && this.current !== null ? this.source.terms : null;
  }

  close(): void {
    // Nothing is held outside the page cache.
  }
}
