import { IllegalArgumentException } from '../../Util/Exceptions';
import { toChars } from '../Chars';
import { type Era, snowballStemmer } from './languageData';
import type { Stem } from './Stemming/rules';

/** A Snowball stemmer as an object: set a lower-case word, stem it, and read it back. */
export abstract class SnowballProgram {
  #current = '';

  /** Sets the word: a text, or the first `length` of its UTF-16 units. */
  setCurrent(value: string | ArrayLike<number>, length: number = value.length): void {
    this.#current =
      typeof value === 'string' ? value : Array.from({ length }, (_, i) => String.fromCharCode(value[i])).join('');
  }

  /** The word, or its stem once `stem` has been called. */
  getCurrent(): string {
    return this.#current;
  }

  /** The same as UTF-16 units. */
  getCurrentBuffer(): Uint16Array {
    return toChars(this.#current);
  }

  /** The number of those units. */
  getCurrentBufferLength(): number {
    return this.#current.length;
  }

  /** Replaces the word by its stem. */
  abstract stem(): boolean;
}

/** The base of the stock stemmers. */
export abstract class SnowballStemmer extends SnowballProgram {
  /** @internal */
  static readonly language: string;
  /** @internal */
  static readonly era: Era = 9;

  #stem: Stem | undefined;

  /** Replaces the word by its stem, and returns true. */
  override stem(): boolean {
    const { language, era } = this.constructor as typeof SnowballStemmer;
    this.setCurrent((this.#stem ??= snowballStemmer(language, era))(this.getCurrent()));
    return true;
  }
}

/** What a `SnowballFilter` of `era` does with a word, given the name of a language or a stemmer. */
export function stemBy(stemmer: string | SnowballProgram, era: Era): Stem {
  if (typeof stemmer === 'string') return snowballStemmer(stemmer, era);
  if (typeof stemmer?.stem !== 'function')
    throw new IllegalArgumentException(
      `expected a stemmer, got ${String(stemmer)}; use 'English' or new EnglishStemmer()`,
    );
  return (word) => (stemmer.setCurrent(word), stemmer.stem(), stemmer.getCurrent());
}
