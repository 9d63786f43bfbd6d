import { stringHashCode } from './Objects';

/** Java's `java.util.Locale`, for sorting and ranges by language. Modern replacement: a language tag, with `Intl`. */
export class Locale {
  /** No particular language. */
  static readonly ROOT: Locale = new Locale('');
  /** English. */
  static readonly ENGLISH: Locale = new Locale('en');
  /** French. */
  static readonly FRENCH: Locale = new Locale('fr');
  /** German. */
  static readonly GERMAN: Locale = new Locale('de');
  /** Italian. */
  static readonly ITALIAN: Locale = new Locale('it');
  /** Japanese. */
  static readonly JAPANESE: Locale = new Locale('ja');
  /** Chinese. */
  static readonly CHINESE: Locale = new Locale('zh');
  /** English in the United States. */
  static readonly US: Locale = new Locale('en', 'US');
  /** English in the United Kingdom. */
  static readonly UK: Locale = new Locale('en', 'GB');
  /** English in Canada. */
  static readonly CANADA: Locale = new Locale('en', 'CA');
  /** French in France. */
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  /** German in Germany. */
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  /** Italian in Italy. */
  static readonly ITALY: Locale = new Locale('it', 'IT');
  /** Japanese in Japan. */
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  /** Chinese in China. */
  static readonly CHINA: Locale = new Locale('zh', 'CN');

  private readonly $language: string;
  private readonly $country: string;

  /** A locale from an ISO language code and an optional country code. */
  constructor(language: string, country = '') {
    this.$language = language.toLowerCase();
    this.$country = country.toUpperCase();
  }

  /** The locale of a tag such as `sv-SE`. */
  static forLanguageTag(tag: string): Locale {
    const [language, ...rest] = tag.split(/[-_]/);
    return new Locale(
      language === 'und' ? '' : language,
      rest.find((part) => /^([a-z]{2}|\d{3})$/i.test(part)),
    );
  }

  /** The locale of the process. */
  static getDefault(): Locale {
    return Locale.forLanguageTag(new Intl.Collator().resolvedOptions().locale);
  }

  /** The language code. */
  getLanguage(): string {
    return this.$language;
  }

  /** The country code, or the empty string. */
  getCountry(): string {
    return this.$country;
  }

  /** The tag for `Intl`, such as `sv-SE`. */
  toLanguageTag(): string {
    return (this.$language || 'und') + (this.$country && `-${this.$country}`);
  }

  /** Whether `other` has the same language and country. */
  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  /** A hash of the language and country. */
  hashCode(): number {
    return stringHashCode(this.toString());
  }

  /** Java's spelling, such as `sv_SE`. */
  toString(): string {
    return this.$language + (this.$country && `_${this.$country}`);
  }
}
