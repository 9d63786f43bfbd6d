import { CollationKey } from '../../../Lucene/Analysis/Collation/Collator';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { compareStrings, hashOf } from '../../../Lucene/Util/Objects';
import { Locale } from '../../../Lucene/Util/Locale';

const SENSITIVITIES = ['base', 'accent', 'variant', 'variant'] as const;

/** Java's `java.text.Collator`, with the rules of the runtime's `Intl`. Modern replacement: `Intl.Collator`. */
export class Collator {
  /** Only different letters count. */
  static readonly PRIMARY: number = 0;
  /** Accents count too. */
  static readonly SECONDARY: number = 1;
  /** Case counts too. This is the default. */
  static readonly TERTIARY: number = 2;
  /** Every difference counts. */
  static readonly IDENTICAL: number = 3;

  private readonly $tag: string;
  private $strength = Collator.TERTIARY;
  private $rules: Intl.Collator | null = null;

  private constructor(locale: Locale) {
    // Intl would take an undetermined language for that of the process.
    this.$tag = locale.getLanguage() === '' ? 'en' : locale.toLanguageTag();
  }

  /** A collator for `locale`. */
  static getInstance(locale: Locale = Locale.getDefault()): Collator {
    return new Collator(locale);
  }

  /** Orders two texts: -1, 0 or 1. */
  compare(a: string, b: string): number {
    this.$rules ??= new Intl.Collator(this.$tag, { sensitivity: SENSITIVITIES[this.$strength] });
    return this.$rules.compare(a, b) || (this.$strength === Collator.IDENTICAL ? compareStrings(a, b) : 0);
  }

  /** The key that Java gives a text. `compare` follows Unicode's order instead, which differs for spaces and hyphens. */
  getCollationKey(source: string): CollationKey {
    return new CollationKey(source, this.$tag.split('-')[0], this.$strength);
  }

  /** Which differences count. */
  getStrength(): number {
    return this.$strength;
  }

  /** Chooses which differences count. */
  setStrength(strength: number): void {
    if (!(strength in SENSITIVITIES)) throw new IllegalArgumentException('Incorrect comparison level.');
    this.$strength = strength;
    this.$rules = null;
  }

  /** Whether `other` has the same locale and strength. */
  equals(other: unknown): boolean {
    return other instanceof Collator && other.$tag === this.$tag && other.$strength === this.$strength;
  }

  /** A hash of the locale and strength. */
  hashCode(): number {
    return hashOf(this.$tag, this.$strength);
  }
}
