import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { compareStrings } from '../../../Lucene/Util/Objects';
import type { Analyzer } from '../Analysis/Analyzer';
import { toCoreAnalyzer } from '../Analysis/toCoreAnalyzer';

function tokensOf(text: string, analyzer: Analyzer): string[] {
  const stream = toCoreAnalyzer(analyzer).tokenStream('', text);
  try {
    const term = stream.addAttribute(CharTermAttribute);
    const tokens: string[] = [];
    for (stream.reset(); stream.incrementToken();) tokens.push(term.toString());
    stream.end();
    return tokens;
  } finally {
    stream.close();
  }
}

/**
 * The distinct words of a query text with their frequencies, in the shape of a `TermFreqVector`.
 *
 * Modern replacement: count the tokens of `Analyzer.tokenStream` of `lucene-ts`.
 */
export class QueryTermVector {
  readonly #indexes = new Map<string, number>();
  readonly #freqs: number[] = [];

  /** The vector of `queryTerms`, which may repeat. */
  constructor(queryTerms: readonly string[] | null);
  /** The vector of the tokens of `queryString`. */
  constructor(queryString: string, analyzer: Analyzer | null);
  constructor(source: readonly string[] | string | null, analyzer?: Analyzer | null) {
    const words = typeof source !== 'string' ? (source ?? []) : analyzer == null ? [] : tokensOf(source, analyzer);
    for (const word of words.toSorted(compareStrings)) {
      if (!this.#indexes.has(word)) this.#indexes.set(word, this.#freqs.push(0) - 1);
      this.#freqs[this.#freqs.length - 1]++;
    }
  }

  /** Null, as the words belong to no field. */
  getField(): string | null {
    return null;
  }

  /** The number of distinct words. */
  size(): number {
    return this.#freqs.length;
  }

  /** The distinct words, sorted. */
  getTerms(): string[] {
    return [...this.#indexes.keys()];
  }

  /** How often each of the words occurs. */
  getTermFrequencies(): Int32Array {
    return Int32Array.from(this.#freqs);
  }

  /** Where `term` is among the words, or -1. */
  indexOf(term: string): number {
    return this.#indexes.get(term) ?? -1;
  }

  /** `indexOf` of `length` of `terms` from `start` on. */
  indexesOf(terms: readonly string[], start: number, length: number): Int32Array {
    return Int32Array.from(terms.slice(start, start + length), (term) => this.indexOf(term));
  }

  /** `{word/frequency, ...}`. */
  toString(): string {
    return `{${this.getTerms()
      .map((term, i) => `${term}/${this.#freqs[i]}`)
      .join(', ')}}`;
  }
}
