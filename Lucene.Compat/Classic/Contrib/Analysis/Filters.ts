import { CJKBigramFilter as CoreBigramFilter } from '../../../../Lucene/Analysis/Cjk/CJKBigramFilter';
import { CJKWidthFilter as CoreWidthFilter } from '../../../../Lucene/Analysis/Cjk/CJKWidthFilter';
import { ElisionFilter as CoreElisionFilter } from '../../../../Lucene/Analysis/Languages/ElisionFilter';
import { articlesOf } from '../../../../Lucene/Analysis/Languages/languageChains';
import { lightStemmers } from '../../../../Lucene/Analysis/Languages/languageData';
import type { Stem } from '../../../../Lucene/Analysis/Languages/Stemming/rules';
import { type SnowballProgram, stemBy } from '../../../../Lucene/Analysis/Languages/SnowballProgram';
import * as stemFilters from '../../../../Lucene/Analysis/Languages/StemFilters';
import type { TokenStream as CoreTokenStream } from '../../../../Lucene/Analysis/TokenStream';
import { CharArraySet } from '../../../../Lucene/Analysis/Words/CharArraySet';
import { splitVersion, type Version } from '../../../Common/Version';
import { TokenFilter } from '../../Analysis/TokenFilter';
import type { TokenStream } from '../../Analysis/TokenStream';

/** `stem` for all words but `spared`. */
export function sparing(spared: Iterable<string>, stem: Stem): Stem {
  const words = new Set(spared);
  return (word) => (words.has(word) ? word : stem(word));
}

/** Filters of the modern API as a classic one. */
export class ModernTokenFilter extends TokenFilter {
  readonly #filters: CoreTokenStream;

  /** `filters` is the end of a chain that starts at `input`. */
  constructor(input: TokenStream, filters: CoreTokenStream) {
    super(input);
    this.#filters = filters;
  }

  override incrementToken(): boolean {
    return this.#filters.incrementToken();
  }

  override reset(): void {
    this.#filters.reset();
  }
}

/** Stems by one of the Snowball algorithms, as they were in 2012. Modern replacement: the core's `SnowballFilter`. */
export class SnowballFilter extends ModernTokenFilter {
  /** Takes a stemmer, or the name of its language, such as `English` or `German2`. */
  constructor(input: TokenStream, stemmer: string | SnowballProgram) {
    super(input, new stemFilters.WordMappingFilter(input, stemBy(stemmer, 3)));
  }
}

/** Removes an article and its apostrophe. Modern replacement: the core's `ElisionFilter`. */
export class ElisionFilter extends ModernTokenFilter {
  /** Removes `articles` in any case, or else the French ones. */
  constructor(
    ...args:
      | [input: TokenStream, articles?: Iterable<string>]
      | [matchVersion: Version, input: TokenStream, articles?: Iterable<string>]
  ) {
    const [, input, articles] = splitVersion(args) as [Version, TokenStream, Iterable<string>?];
    super(input, new CoreElisionFilter(input, new CharArraySet(articles ?? articlesOf('French', 3) ?? [], true)));
  }
}

/** Folds full-width ASCII and half-width Katakana. Modern replacement: the core's `CJKWidthFilter`. */
export class CJKWidthFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new CoreWidthFilter(input));
  }
}

/** Turns runs of CJK characters into overlapping pairs. Modern replacement: the core's `CJKBigramFilter`. */
export class CJKBigramFilter extends ModernTokenFilter {
  /** Pairs Han characters. */
  static readonly HAN = CoreBigramFilter.HAN;
  /** Pairs Hiragana. */
  static readonly HIRAGANA = CoreBigramFilter.HIRAGANA;
  /** Pairs Katakana. */
  static readonly KATAKANA = CoreBigramFilter.KATAKANA;
  /** Pairs Hangul. */
  static readonly HANGUL = CoreBigramFilter.HANGUL;
  /** The type of a pair. */
  static readonly DOUBLE_TYPE = CoreBigramFilter.DOUBLE_TYPE;
  /** The type of a lone character. */
  static readonly SINGLE_TYPE = CoreBigramFilter.SINGLE_TYPE;

  /** Pairs the scripts of `flags`, or all four. */
  constructor(input: TokenStream, flags?: number) {
    super(input, new CoreBigramFilter(input, flags));
  }
}

/** Strips common German inflections, and accents. Modern replacement: the core's class of this name. */
export class GermanLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.GermanLightStemFilter(input));
  }
}

/** Strips German plurals. Modern replacement: the core's class of this name. */
export class GermanMinimalStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.GermanMinimalStemFilter(input));
  }
}

/** Stems German by Caumanns's algorithm, which `GermanAnalyzer` used before Lucene 3.1. Modern replacement: the core's class of this name. */
export class GermanStemFilter extends ModernTokenFilter {
  /** Filters `input`, but not the words of `exclusionSet`. */
  constructor(input: TokenStream, exclusionSet: Iterable<string> = []) {
    super(input, new stemFilters.WordMappingFilter(input, sparing(exclusionSet, lightStemmers().germanByMasks)));
  }
}

/** Strips common French inflections and derivations, and accents. Modern replacement: the core's class of this name. */
export class FrenchLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.FrenchLightStemFilter(input));
  }
}

/** Strips French plurals and feminine endings. Modern replacement: the core's class of this name. */
export class FrenchMinimalStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.FrenchMinimalStemFilter(input));
  }
}

/** Strips Spanish number and gender, and accents. Modern replacement: the core's class of this name. */
export class SpanishLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.SpanishLightStemFilter(input));
  }
}

/** Strips Italian number and gender, and accents. Modern replacement: the core's class of this name. */
export class ItalianLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.ItalianLightStemFilter(input));
  }
}

/** Strips Portuguese number and gender, and accents. Modern replacement: the core's class of this name. */
export class PortugueseLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.PortugueseLightStemFilter(input));
  }
}

/** Strips Russian case endings. Modern replacement: the core's class of this name. */
export class RussianLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.RussianLightStemFilter(input));
  }
}

/** Strips common Swedish inflections. Modern replacement: the core's class of this name. */
export class SwedishLightStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.SwedishLightStemFilter(input));
  }
}

/** Spells umlauts and ß in one way. Modern replacement: the core's class of this name. */
export class GermanNormalizationFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new stemFilters.GermanNormalizationFilter(input));
  }
}
