import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import type { BytesRef } from '../../Util/BytesRef';
import type { IndexReader } from '../IndexReader';
import type { LeafReader } from '../LeafReader';
import type { Stretch } from './Concatenation';
import { MultiTermsEnum } from './MultiTermsEnum';
import { stretchesOf } from './stretchesOf';

/** The terms of a field in a whole reader. Working by leaf is faster. */
export class MultiTerms extends Terms {
  readonly #stretches: readonly Stretch<Terms>[];
  readonly #parts: readonly Terms[];

  /** @internal */
  constructor(stretches: readonly Stretch<Terms>[]) {
    super();
    this.#stretches = stretches;
    this.#parts = stretches.map((stretch) => stretch.iterator);
  }

  /** The terms of `field`, or null if no segment has any. */
  static override getTerms(reader: IndexReader, field: string): Terms | null;
  /** The signature of `Terms.getTerms`, which this one hides. Calls always take the first. */
  static override getTerms(reader: LeafReader, field: string): Terms;
  static override getTerms(reader: IndexReader, field: string): Terms | null {
    const stretches = stretchesOf(reader, (leaf) => leaf.terms(field));
    if (stretches.length === 0) return null;
    return reader.leaves().length === 1 ? stretches[0].iterator : new MultiTerms(stretches);
  }

  /** The documents with `term`, or null if there are none. `flags` is `PostingsEnum.ALL` by default. */
  static getTermPostingsEnum(
    reader: IndexReader,
    field: string,
    term: BytesRef,
    flags: number = PostingsEnum.ALL,
  ): PostingsEnum | null {
    const terms = MultiTerms.getTerms(reader, field)?.iterator();
    return terms?.seekExact(term) ? terms.postings(null, flags) : null;
  }

  /** The terms of each segment that has any. */
  getSubTerms(): Terms[] {
    return [...this.#parts];
  }

  #merge(open: (terms: Terms) => TermsEnum): TermsEnum {
    return new MultiTermsEnum(this.#stretches.map((stretch) => ({ ...stretch, iterator: open(stretch.iterator) })));
  }

  iterator(): TermsEnum {
    return this.#merge((terms) => terms.iterator());
  }

  /** @internal */
  override intersectAcceptor(acceptor: TermAcceptor, startTerm: BytesRef | null = null): TermsEnum {
    return this.#merge((terms) => terms.intersectAcceptor(acceptor, startTerm));
  }

  override getMin(): BytesRef | null {
    return this.#parts.flatMap((terms) => terms.getMin() ?? []).sort((a, b) => a.compareTo(b))[0] ?? null;
  }

  override getMax(): BytesRef | null {
    return this.#parts.flatMap((terms) => terms.getMax() ?? []).sort((a, b) => b.compareTo(a))[0] ?? null;
  }

  size(): number {
    return -1;
  }

  getSumTotalTermFreq(): number {
    return this.#parts.reduce((sum, terms) => sum + terms.getSumTotalTermFreq(), 0);
  }

  getSumDocFreq(): number {
    return this.#parts.reduce((sum, terms) => sum + terms.getSumDocFreq(), 0);
  }

  getDocCount(): number {
    return this.#parts.reduce((sum, terms) => sum + terms.getDocCount(), 0);
  }

  hasFreqs(): boolean {
    return this.#parts.every((terms) => terms.hasFreqs());
  }

  hasOffsets(): boolean {
    return this.#parts.every((terms) => terms.hasOffsets());
  }

  hasPositions(): boolean {
    return this.#parts.every((terms) => terms.hasPositions());
  }

  hasPayloads(): boolean {
    return this.hasPositions() && this.#parts.some((terms) => terms.hasPayloads());
  }
}
