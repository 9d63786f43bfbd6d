import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Analysis/Attributes/PositionIncrementAttribute';
import type { TokenStream } from '../Analysis/TokenStream';
import type { WeightedSpanTerm } from './Scoring/WeightedTerms';

/** Decides where one fragment of a text ends and the next begins. */
export interface Fragmenter {
  /** Starts on a text. Take the attributes that you need from `tokenStream` here. */
  start(originalText: string, tokenStream: TokenStream): void;
  /** Whether the stream's current token starts a fragment. */
  isNewFragment(): boolean;
}

/** Keeps the whole text as one fragment. */
export class NullFragmenter implements Fragmenter {
  start(_originalText: string, _tokenStream: TokenStream): void {}

  isNewFragment(): boolean {
    return false;
  }
}

/** Cuts between tokens, at even distances. */
export class SimpleFragmenter implements Fragmenter {
  #size: number;
  #count = 1;
  #offsets!: OffsetAttribute;

  /** Makes fragments of about `fragmentSize` characters. */
  constructor(fragmentSize = 100) {
    this.#size = fragmentSize;
  }

  /** The number of characters in a fragment. */
  getFragmentSize(): number {
    return this.#size;
  }

  /** Sets the number of characters in a fragment. */
  setFragmentSize(size: number): void {
    this.#size = size;
  }

  start(_originalText: string, tokenStream: TokenStream): void {
    this.#offsets = tokenStream.addAttribute(OffsetAttribute);
    this.#count = 1;
  }

  isNewFragment(): boolean {
    if (this.#offsets.endOffset() < this.#size * this.#count) return false;
    this.#count++;
    return true;
  }
}

/** What knows where the phrases of a query match: a `QueryScorer`. */
export interface SpanTermSource {
  /** What the query says about a term, or null. */
  getWeightedSpanTerm(token: string): WeightedSpanTerm | null;
}

/** Cuts at even distances, but not within a matching phrase, nor close to the end. */
export class SimpleSpanFragmenter implements Fragmenter {
  readonly #scorer: SpanTermSource;
  readonly #size: number;
  #count = 1;
  #position = -1;
  /** The position after the phrase that is being kept whole. */
  #phraseEnd = -1;
  #textLength = 0;
  #term!: CharTermAttribute;
  #increment!: PositionIncrementAttribute;
  #offsets!: OffsetAttribute;

  /** Makes fragments of about `fragmentSize` characters. Give the highlighter the same scorer. */
  constructor(queryScorer: SpanTermSource, fragmentSize = 100) {
    this.#scorer = queryScorer;
    this.#size = fragmentSize;
  }

  start(originalText: string, tokenStream: TokenStream): void {
    this.#term = tokenStream.addAttribute(CharTermAttribute);
    this.#increment = tokenStream.addAttribute(PositionIncrementAttribute);
    this.#offsets = tokenStream.addAttribute(OffsetAttribute);
    this.#textLength = originalText.length;
    this.#position = this.#phraseEnd = -1;
    this.#count = 1;
  }

  isNewFragment(): boolean {
    const position = (this.#position += this.#increment.getPositionIncrement());
    if (position < this.#phraseEnd) return false;
    const phrase = this.#scorer.getWeightedSpanTerm(this.#term.toString())?.spanStartingAt(position);
    if (phrase !== undefined) this.#phraseEnd = phrase.end + 1;
    const end = this.#offsets.endOffset();
    if (end < this.#size * this.#count || this.#textLength - end < this.#size >>> 1) return false;
    this.#count++;
    return true;
  }
}
