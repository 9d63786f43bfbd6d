import { BaseTermsEnum } from '../../../Lucene/Codecs/Api/BaseTermsEnum';
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import { TermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../../Lucene/Util/FixedBitSet';
import { inCodePointOrder, type TermCursor } from '../../Common/TermOrder';
import type { PostingsFiles } from '../Postings/TermPlace';
import { FieldTerms } from './FieldTerms';
import type { ListCursor, TermList } from './TermList';
import { isDisputed, TermText } from './TermText';

const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;

/** The terms of a field from before Lucene 4. Those versions kept no statistics, so each is counted on first use. */
export class ListTerms extends FieldTerms {
  private ofTerms: { count: number; sumDocFreq: number } | null = null;
  private ofPostings: { docCount: number; tokens: number } | null = null;

  constructor(
    info: FieldInfo,
    readonly list: TermList,
    readonly files: PostingsFiles,
  ) {
    super(info);
  }

  iterator(): TermsEnum {
    return new ListTermsEnum(this);
  }

  size(): number {
    return (this.ofTerms ??= this.countTerms()).count;
  }

  getSumDocFreq(): number {
    return (this.ofTerms ??= this.countTerms()).sumDocFreq;
  }

  getDocCount(): number {
    return (this.ofPostings ??= this.countPostings()).docCount;
  }

  getSumTotalTermFreq(): number {
    return (this.ofPostings ??= this.countPostings()).tokens;
  }

  private countTerms(): { count: number; sumDocFreq: number } {
    const counts = { count: 0, sumDocFreq: 0 };
    for (const terms = this.iterator(); terms.next() !== null; counts.count++) counts.sumDocFreq += terms.docFreq();
    return counts;
  }

  private countPostings(): { docCount: number; tokens: number } {
    const docs = new FixedBitSet(this.list.maxDoc);
    let postings: PostingsEnum | null = null;
    let tokens = 0;
    for (const terms = this.iterator(); terms.next() !== null;) {
      postings = terms.postings(postings);
      for (let doc = postings.nextDoc(); doc !== NO_MORE_DOCS; doc = postings.nextDoc()) {
        docs.words[doc >>> 5] |= 1 << doc;
        tokens += postings.freq();
      }
    }
    return { docCount: docs.cardinality(), tokens };
  }
}

/** `target` as text or, if it is not UTF-8, a text that sorts shortly before it. */
function textNear(target: BytesRef): string {
  const text = target.utf8ToString();
  const { bytes } = new BytesRef(text);
  let shared = 0;
  while (shared < target.length && bytes[shared] === target.bytes[target.offset + shared]) shared++;
  if (shared === bytes.length) return text;
  while (shared > 0 && (bytes[shared] & 0xc0) === 0x80) shared--;
  const prefix = new BytesRef(bytes, 0, shared).utf8ToString();
  // Automata seek sequences that are cut short. Find the greatest character that does not pass the rest.
  const rest = target.bytes.subarray(target.offset + shared, target.offset + target.length);
  const last = new BytesRef(rest);
  let low = 0;
  for (let high = 0x10ffff; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (new BytesRef(characterAt(middle)).compareTo(last) <= 0) low = middle;
    else high = middle - 1;
  }
  return prefix + characterAt(low);
}

function characterAt(codePoint: number): string {
  return String.fromCodePoint(codePoint >= 0xd800 && codePoint < 0xe000 ? 0xd7ff : codePoint);
}

/** Shows the file's terms in code point order. Only around terms where that differs does it work on strings. */
class ListTermsEnum extends BaseTermsEnum {
  private readonly cursor: ListCursor;
  private readonly target: TermText;
  private reordered: TermCursor | null = null;
  /** The current term as text, while `reordered` leads. */
  private disputed: string | null = null;
  private current: BytesRef | null = null;
  private started = false;

  constructor(private readonly terms: ListTerms) {
    super();
    this.cursor = terms.list.cursor(terms.info);
    this.target = new TermText(terms.list.header.isModifiedUtf8);
  }

  private inOrder(): TermCursor {
    const { cursor, target } = this;
    return (this.reordered ??= inCodePointOrder({
      ceil: (text) => (cursor.ceil(target.setText(text)) ? cursor.text.text() : null),
      next: () => (cursor.advance() ? cursor.text.text() : null),
    }));
  }

  /** Takes the term that the reordering found, which must lie after `after`. */
  private landOn(text: string | null, after: string | null): BytesRef | null {
    const term = text === null ? null : this.cursor.text.utf8();
    const isSound = term === null || after === null || term.compareTo(new BytesRef(after)) > 0;
    if (!isSound || (term !== null && !term.bytesEquals(new BytesRef(text as string)))) {
      throw this.cursor.input.file.damage(`a term of field "${this.terms.info.name}" is damaged`);
    }
    this.disputed = text !== null && this.cursor.text.isDisputed() ? text : null;
    return (this.current = term);
  }

  /** Takes the term that follows an undisputed text in the file. */
  private land(found: boolean): BytesRef | null {
    const { text } = this.cursor;
    this.disputed = null;
    if (!found || !text.isDisputed()) return (this.current = found ? text.utf8() : null);
    // This is the first disputed term with its prefix, but those of U+E000..U+FFFF may lie further on.
    const prefix = text.text().replace(/[\ud800-\uffff].*/s, '');
    return this.landOn(this.inOrder().ceil(`${prefix}\ue000`), prefix);
  }

  next(): BytesRef | null {
    if (!this.started) return this.seekCeil(new BytesRef()) === END ? null : this.current;
    if (this.current === null) return null;
    const { disputed } = this;
    return disputed === null ? this.land(this.cursor.advance()) : this.landOn(this.inOrder().next(), disputed);
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    const wanted = text === this.current ? BytesRef.deepCopyOf(text) : text;
    const { bytes, offset, length } = wanted;
    this.started = true;
    let term = isDisputed(bytes, offset, offset + length)
      ? this.landOn(this.inOrder().ceil(textNear(wanted)), null)
      : this.land(this.cursor.ceil(this.target.setBytes(bytes, offset, length)));
    while (term !== null && term.compareTo(wanted) < 0) term = this.next();
    return term === null ? END : term.bytesEquals(wanted) ? FOUND : NOT_FOUND;
  }

  term(): BytesRef {
    return this.current as BytesRef;
  }

  docFreq(): number {
    return this.cursor.place.docFreq;
  }

  totalTermFreq(): number {
    if (!this.terms.hasFreqs()) return this.docFreq();
    let sum = 0;
    for (const postings = this.postings(); postings.nextDoc() !== NO_MORE_DOCS;) sum += postings.freq();
    return sum;
  }

  postings(reuse: PostingsEnum | null = null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    return this.terms.files.postings(this.terms.info, this.cursor.place, reuse, flags);
  }
}
