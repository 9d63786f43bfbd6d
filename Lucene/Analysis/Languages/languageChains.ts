// The parts of a language's chain that differ between languages and eras. All APIs build their analyzers from these.
import { SetKeywordMarkerFilter } from '../Filters/KeywordMarkerFilter';
import type { TokenStream } from '../TokenStream';
import { CharArraySet } from '../Words/CharArraySet';
import { ElisionFilter } from './ElisionFilter';
import { type Era, lightStemmers, snowballStemmer } from './languageData';
import { WordMappingFilter } from './StemFilters';
import type { Stem } from './Stemming/rules';

const FRENCH_ARTICLES = 'l m t qu n s j';
const ITALIAN_ARTICLES = 'c l all dall dell nell sull coll pell gl agl dagl degl negl sugl un m t s v d';
export const DUTCH_STEMS = { fiets: 'fiets', bromfiets: 'bromfiets', ei: 'eier', kind: 'kinder' };

export function articlesOf(language: string, era: Era): CharArraySet | null {
  const french = era === 3 ? FRENCH_ARTICLES : `${FRENCH_ARTICLES} d c jusqu quoiqu lorsqu puisqu`;
  const list = language === 'French' ? french : language === 'Italian' ? ITALIAN_ARTICLES : null;
  return list === null ? null : CharArraySet.unmodifiableSet(new CharArraySet(list.split(' '), true));
}

export function elide(tokens: TokenStream, language: string, era: Era): TokenStream {
  const articles = articlesOf(language, era);
  return articles === null ? tokens : new ElisionFilter(tokens, articles);
}

export interface Stemming {
  language: string;
  era: Era;
  /** Lucene 3.1 brought Snowball, and 3.6 the light stemmers. */
  before?: '3.1' | '3.6';
  unstemmed: CharArraySet;
  stems?: Map<string, string>;
}

function stemmerOf({ language, era, before }: Stemming): Stem {
  if (before !== undefined && language === 'German') {
    return before === '3.1' ? lightStemmers().germanByMasks : snowballStemmer('German2', era);
  }
  if (before !== undefined || ['Dutch', 'Russian', 'Swedish'].includes(language)) return snowballStemmer(language, era);
  return lightStemmers()[language.toLowerCase() as 'german'];
}

export function stem(tokens: TokenStream, stemming: Stemming): TokenStream {
  const { language, before, unstemmed } = stemming;
  const stems = stemming.stems ?? new Map(language === 'Dutch' ? Object.entries(DUTCH_STEMS) : []);
  const stemmer = stemmerOf(stemming);
  if (!unstemmed.isEmpty()) tokens = new SetKeywordMarkerFilter(tokens, unstemmed);
  if (language === 'German' && !before) tokens = new WordMappingFilter(tokens, lightStemmers().germanSpelling, true);
  return new WordMappingFilter(tokens, (word) => stems.get(word) ?? stemmer(word));
}
