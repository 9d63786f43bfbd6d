import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { KeywordAttribute } from '../Attributes/KeywordAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { WordTable } from '../Words/WordTable';
import { lightStemmers } from './languageData';
import { type SnowballProgram, stemBy } from './SnowballProgram';

const REMEMBERED_WORDS = 20_000;
const LONGEST_REMEMBERED = 40;

/** Replaces each term by a function of its text, and remembers the results, since most words recur. */
export class WordMappingFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keyword: KeywordAttribute | null;
  readonly #known = new WordTable<string>(false);
  readonly #map: (word: string) => string;

  /** Applies `map`, which must depend on the word alone. Keywords are left as they are unless `mapsKeywords`. */
  constructor(input: TokenStream, map: (word: string) => string, mapsKeywords = false) {
    super(input);
    this.#map = map;
    this.#keyword = mapsKeywords ? null : this.addAttribute(KeywordAttribute);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    if (this.#keyword?.isKeyword()) return true;
    const term = this.#term;
    const known = this.#known;
    const index = known.indexOf(term.buffer(), 0, term.length());
    const mapped = index >= 0 ? known.values[index] : this.#map(term.toString());
    if (index < 0 && term.length() <= LONGEST_REMEMBERED) {
      if (known.words.length === REMEMBERED_WORDS) known.clear();
      known.put(term.buffer().subarray(0, term.length()), mapped);
    }
    term.copyBuffer(mapped, 0, mapped.length);
    return true;
  }
}

/** Stems lower-case words, other than keywords, by one of the Snowball algorithms. */
export class SnowballFilter extends WordMappingFilter {
  /** Takes a stemmer, or the name of its language, such as `English` or `German2`. */
  constructor(input: TokenStream, stemmer: string | SnowballProgram) {
    super(input, stemBy(stemmer, 9));
  }
}

/** Spells ä, ö, ü, ae, oe and ue as the bare vowel, and ß as ss. */
export class GermanNormalizationFilter extends WordMappingFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().germanSpelling, true);
  }
}

/** Strips common German inflections, and accents. */
export class GermanLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().german);
  }
}

/** Strips German plurals. */
export class GermanMinimalStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().germanMinimal);
  }
}

/** Stems German by Caumanns's algorithm, which `GermanAnalyzer` used before Lucene 3.1. */
export class GermanStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().germanByMasks);
  }
}

/** Strips common French inflections and derivations, and accents. */
export class FrenchLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().french);
  }
}

/** Strips French plurals and feminine endings. */
export class FrenchMinimalStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().frenchMinimal);
  }
}

/** Strips Spanish number and gender, and accents. */
export class SpanishLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().spanish);
  }
}

/** Strips Italian number and gender, and accents. */
export class ItalianLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().italian);
  }
}

/** Strips Portuguese number and gender, and accents. */
export class PortugueseLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().portuguese);
  }
}

/** Strips Russian case endings. */
export class RussianLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().russian);
  }
}

/** Strips common Swedish inflections. */
export class SwedishLightStemFilter extends WordMappingFilter {
  /** Stems the lower-case words of `input`, other than keywords. */
  constructor(input: TokenStream) {
    super(input, lightStemmers().swedish);
  }
}
