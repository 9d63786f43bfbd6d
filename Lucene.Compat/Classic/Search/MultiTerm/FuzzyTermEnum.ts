import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { AcceptedTermEnum, ORDERED_DIFFERENTLY } from './AcceptedTermEnum';
import { FilteredTermEnum } from './FilteredTermEnum';
import { extendRow, FuzzyAcceptor, similarityOf, unitsOf } from './FuzzyAcceptor';

const fround = Math.fround;

/** The acceptor's memory grows with the square of the word's length. */
const MAX_PRUNED_LENGTH = 256;

/**
 * Walks the terms that are similar to a word, by edit distance over the length of the shorter one.
 *
 * Modern replacement: `FuzzyTermsEnum` of `lucene-ts`, which allows up to two edits.
 */
export class FuzzyTermEnum extends FilteredTermEnum {
  readonly #field: string;
  readonly #prefix: string;
  readonly #rest: Uint16Array;
  readonly #row: Int32Array;
  readonly #minSimilarity: number;
  #similarity = 0;
  #ended = false;

  /** Starts on the first term that shares `prefixLength` units with `term` and is more than `minSimilarity` alike. */
  constructor(reader: IndexReader, term: Term, minSimilarity = 0.5, prefixLength = 0) {
    super();
    const minimum = (this.#minSimilarity = fround(minSimilarity));
    if (minimum >= 1) throw new IllegalArgumentException('minimumSimilarity cannot be greater than or equal to 1');
    if (!(minimum >= 0)) throw new IllegalArgumentException('minimumSimilarity cannot be less than 0');
    if (prefixLength < 0) throw new IllegalArgumentException('prefixLength cannot be less than 0');
    const prefix = (this.#prefix = term.text().slice(0, prefixLength));
    const rest = term.text().slice(prefixLength);
    this.#field = term.field();
    this.#rest = unitsOf(rest);
    this.#row = new Int32Array(rest.length + 1);
    const prunes = rest.length <= MAX_PRUNED_LENGTH && !ORDERED_DIFFERENTLY.test(term.text());
    const newAcceptor = (): TermAcceptor => new FuzzyAcceptor(prefix, rest, minimum);
    this.setEnum(
      prunes ? new AcceptedTermEnum(reader, this.#field, newAcceptor) : reader.terms(term.createTerm(prefix)),
    );
  }

  protected termCompare(term: Term): boolean {
    const text = term.text();
    this.#ended = term.field() !== this.#field || !text.startsWith(this.#prefix);
    if (this.#ended) return false;
    const row = this.#row;
    const length = this.#prefix.length + this.#rest.length;
    const shorter = Math.min(length, text.length);
    if (!(similarityOf(Math.abs(length - text.length), shorter) > this.#minSimilarity)) return false;
    for (let i = 0; i < row.length; i++) row[i] = i;
    for (let i = this.#prefix.length; i < text.length; i++) extendRow(row, 0, 0, this.#rest, text.charCodeAt(i));
    this.#similarity = similarityOf(row[row.length - 1], shorter);
    return this.#similarity > this.#minSimilarity;
  }

  /** Where the similarity of the current term lies between the minimum, 0, and equality, 1. */
  difference(): number {
    return fround(fround(this.#similarity - this.#minSimilarity) * fround(1 / fround(1 - this.#minSimilarity)));
  }

  endEnum(): boolean {
    return this.#ended;
  }
}
