import { compareBytes } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type * as Keys from './collationKey';

/** The bytes by which a text sorts in a language, as `java.text.CollationKey`. */
export class CollationKey {
  readonly #source: string;
  readonly #bytes: Uint8Array;

  /** @internal */
  constructor(source: string, language: string, strength: number) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the weights load when first used
    const { collationKey, LANGUAGES } = require('./collationKey') as typeof Keys;
    if (!LANGUAGES.includes(language)) {
      throw new IllegalArgumentException(
        `There are no collation keys for "${language}". Use one of: ${LANGUAGES.filter(Boolean).join(', ')}`,
      );
    }
    this.#source = source;
    this.#bytes = collationKey(source, language, strength);
  }

  /** The text. */
  getSourceString(): string {
    return this.#source;
  }

  /** Bytes that sort as the texts do. */
  toByteArray(): Uint8Array {
    return this.#bytes.slice();
  }

  /** -1, 0 or 1, as this text sorts before, with or after the other. */
  compareTo(other: CollationKey): number {
    return Math.sign(compareBytes(this.#bytes, 0, this.#bytes.length, other.#bytes, 0, other.#bytes.length));
  }
}

/** Orders texts as a language does, with the keys of `java.text.Collator`. */
export class Collator {
  /** Only base letters differ. */
  static readonly PRIMARY: number = 0;
  /** Accents differ too. */
  static readonly SECONDARY: number = 1;
  /** Case differs too. This is the default. */
  static readonly TERTIARY: number = 2;
  /** Only equal texts are equal. */
  static readonly IDENTICAL: number = 3;

  private readonly $language: string;
  private $strength = Collator.TERTIARY;

  private constructor(language: string) {
    this.$language = language;
  }

  /** The collator for a language tag such as `de` or `sv-SE`, or for a `Locale`. */
  static getInstance(locale: string | { getLanguage(): string } = ''): Collator {
    return new Collator(typeof locale === 'string' ? locale.split(/[-_]/)[0].toLowerCase() : locale.getLanguage());
  }

  /** Which differences count. */
  getStrength(): number {
    return this.$strength;
  }

  /** Sets which differences count. */
  setStrength(strength: number): void {
    if (![0, 1, 2, 3].includes(strength)) throw new IllegalArgumentException('Incorrect comparison level.');
    this.$strength = strength;
  }

  /** The key of a text. */
  getCollationKey(source: string): CollationKey {
    return new CollationKey(source, this.$language, this.$strength);
  }

  /** Compares the keys of two texts. */
  compare(a: string, b: string): number {
    return this.getCollationKey(a).compareTo(this.getCollationKey(b));
  }
}
