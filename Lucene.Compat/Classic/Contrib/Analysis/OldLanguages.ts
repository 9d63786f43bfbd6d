// French, Dutch and Russian as they were analyzed before Lucene 3.1.
import { SetKeywordMarkerFilter } from '../../../../Lucene/Analysis/Filters/KeywordMarkerFilter';
import { DUTCH_STEMS } from '../../../../Lucene/Analysis/Languages/languageChains';
import { WordMappingFilter } from '../../../../Lucene/Analysis/Languages/StemFilters';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { Character } from '../../../../Lucene/Analysis/Unicode/Character';
import { Version } from '../../../Common/Version';
import { TokenStreamComponents } from '../../Analysis/Analyzers/ReusableAnalyzerBase';
import { LowerCaseFilter } from '../../Analysis/Filters/LowerCaseFilter';
import { StopFilter } from '../../Analysis/Filters/StopFilter';
import { StandardFilter } from '../../Analysis/Standard/StandardFilter';
import { StandardTokenizer } from '../../Analysis/Standard/StandardTokenizer';
import { CharTokenizer } from '../../Analysis/Tokenizers/CharTokenizer';
import type { TokenStream } from '../../Analysis/TokenStream';
import type { CharArraySet } from '../../Analysis/Words/CharArraySet';
import { ModernTokenFilter, sparing } from './Filters';
import type * as OldStemmers from './OldStemmers';

function oldStemmers(): typeof OldStemmers {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- language data loads when it is first used
  return require('./OldStemmers');
}

/** Stems French as Lucene did before 3.1. Modern replacement: the core's `SnowballFilter`. */
export class FrenchStemFilter extends ModernTokenFilter {
  /** Filters `input`, but not the words of `exclusiontable`. Stems can have capitals, so lower the case afterwards. */
  constructor(input: TokenStream, exclusiontable: Iterable<string> = []) {
    super(input, new WordMappingFilter(input, sparing(exclusiontable, oldStemmers().french)));
  }
}

/** Stems Dutch as Lucene did before 3.1. Modern replacement: the core's `SnowballFilter`. */
export class DutchStemFilter extends ModernTokenFilter {
  /** Filters `input`, but not the words of `exclusiontable`, and takes the stems of `stemdictionary` as given. */
  constructor(input: TokenStream, exclusiontable?: Iterable<string>, stemdictionary?: ReadonlyMap<string, string>);
  /** Filters `input`, and takes the stems of `stemdictionary` as given. */
  constructor(input: TokenStream, stemdictionary: ReadonlyMap<string, string>);
  constructor(input: TokenStream, ...rest: (Iterable<string> | ReadonlyMap<string, string> | undefined)[]) {
    const [spared, stems] = (rest[0] !== undefined && 'get' in rest[0] ? [[], rest[0]] : rest) as [
      Iterable<string>?,
      ReadonlyMap<string, string>?,
    ];
    const { dutch } = oldStemmers();
    super(
      input,
      new WordMappingFilter(
        input,
        sparing(spared ?? [], (word) => dutch(word, stems)),
      ),
    );
  }
}

/** Stems lower-case Russian as Lucene did before 3.1. Modern replacement: the core's `SnowballFilter`. */
export class RussianStemFilter extends ModernTokenFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input, new WordMappingFilter(input, oldStemmers().russian));
  }
}

/** Keeps runs of letters and ASCII digits. Modern replacement: the core's `StandardTokenizer`. */
export class RussianLetterTokenizer extends CharTokenizer {
  protected override isTokenChar(c: number): boolean {
    return Character.isLetter(c) || (c >= 0x30 && c <= 0x39);
  }
}

/** Puts tokens in lower case. Modern replacement: the core's `LowerCaseFilter`. */
export class RussianLowerCaseFilter extends LowerCaseFilter {
  /** Filters `input`. */
  constructor(input: TokenStream) {
    super(input);
  }
}

interface Words {
  stopWords: CharArraySet;
  unstemmed: CharArraySet;
  stems: ReadonlyMap<string, string> | undefined;
}

/** The chain of a language's analyzer, or null if `version` gives it the usual one. */
export function oldChainOf(
  language: string,
  version: Version,
  reader: Reader,
  words: Words,
): TokenStreamComponents | null {
  if (version.onOrAfter(Version.LUCENE_31) || !['French', 'Dutch', 'Russian'].includes(language)) return null;
  const toStem = (tokens: TokenStream): TokenStream => {
    const kept = new StopFilter(version, tokens, words.stopWords);
    return words.unstemmed.isEmpty()
      ? kept
      : new ModernTokenFilter(kept, new SetKeywordMarkerFilter(kept, words.unstemmed));
  };
  if (language === 'Russian') {
    const letters = new RussianLetterTokenizer(version, reader);
    return new TokenStreamComponents(letters, new RussianStemFilter(toStem(new LowerCaseFilter(version, letters))));
  }
  // These two look for stop words before they lower the case.
  const tokenizer = new StandardTokenizer(version, reader);
  const tokens = toStem(new StandardFilter(version, tokenizer));
  return new TokenStreamComponents(
    tokenizer,
    language === 'French'
      ? new LowerCaseFilter(version, new FrenchStemFilter(tokens))
      : new DutchStemFilter(tokens, words.stems ?? new Map(Object.entries(DUTCH_STEMS))),
  );
}
