import { BaseTermsEnum } from '../../Codecs/Api/BaseTermsEnum';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { Terms } from '../../Codecs/Api/Terms';
import { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { Occurrence } from '../TermVectorTokens';

class TextPostings extends PostingsEnum {
  private doc = -1;
  private at = -1;

  constructor(private readonly occurrences: readonly Occurrence[]) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return (this.doc = target <= 0 && this.doc < 0 ? 0 : NO_MORE_DOCS);
  }

  cost(): number {
    return 1;
  }

  freq(): number {
    return this.occurrences.length;
  }

  nextPosition(): number {
    return this.occurrences[++this.at].position;
  }

  startOffset(): number {
    return this.occurrences[this.at].start;
  }

  endOffset(): number {
    return this.occurrences[this.at].end;
  }

  getPayload(): BytesRef | null {
    return this.occurrences[this.at].payload;
  }
}

class TextTermsEnum extends BaseTermsEnum {
  /** The place in the sorted terms; unknown after an exact seek, which needs no sorting. */
  private index: number | null = -1;
  private current!: BytesRef;

  constructor(private readonly terms: TextTerms) {
    super();
  }

  override seekExact(target: BytesRef | number): boolean {
    if (typeof target === 'number') return super.seekExact(target);
    this.current = BytesRef.deepCopyOf(target);
    this.index = null;
    return this.terms.occurrencesOf(target).length > 0;
  }

  seekCeil(target: BytesRef): TermsEnum.SeekStatus {
    const sorted = this.terms.sorted();
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle].compareTo(target) < 0) low = middle + 1;
      else high = middle;
    }
    this.index = low - 1;
    const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;
    return this.next() === null ? END : this.current.bytesEquals(target) ? FOUND : NOT_FOUND;
  }

  next(): BytesRef | null {
    if (this.index === null) this.seekCeil(this.current);
    const sorted = this.terms.sorted();
    const index = (this.index = (this.index as number) + 1);
    return index < sorted.length ? (this.current = sorted[index]) : null;
  }

  term(): BytesRef {
    return this.current;
  }

  docFreq(): number {
    return 1;
  }

  totalTermFreq(): number {
    return this.terms.occurrencesOf(this.current).length;
  }

  postings(): PostingsEnum {
    return new TextPostings(this.terms.occurrencesOf(this.current));
  }
}

/** The tokens of one text as the terms of an index with one document. */
export class TextTerms extends Terms {
  private readonly byText = new Map<string, Occurrence[]>();
  private inOrder: BytesRef[] | null = null;

  constructor(private readonly tokens: readonly Occurrence[]) {
    super();
    for (const token of tokens) {
      const known = this.byText.get(token.text);
      if (known === undefined) this.byText.set(token.text, [token]);
      else known.push(token);
    }
  }

  occurrencesOf(term: BytesRef): readonly Occurrence[] {
    return this.byText.get(term.utf8ToString()) ?? [];
  }

  sorted(): BytesRef[] {
    return (this.inOrder ??= Array.from(this.byText.keys(), (text) => new BytesRef(text)).sort((a, b) =>
      a.compareTo(b),
    ));
  }

  iterator(): TermsEnum {
    return new TextTermsEnum(this);
  }

  size(): number {
    return this.byText.size;
  }

  getSumTotalTermFreq(): number {
    return this.tokens.length;
  }

  getSumDocFreq(): number {
    return this.size();
  }

  getDocCount(): number {
    return Math.min(1, this.size());
  }

  hasFreqs(): boolean {
    return true;
  }

  hasOffsets(): boolean {
    return true;
  }

  hasPositions(): boolean {
    return true;
  }

  hasPayloads(): boolean {
    return true;
  }
}
