import { EnglishPossessiveFilter } from '../../../Lucene/Analysis/English/EnglishPossessiveFilter';
import { WordMappingFilter } from '../../../Lucene/Analysis/Languages/StemFilters';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';

/** What `SnowballAnalyzer` does before lower-casing, since Lucene 3.1: English possessives, and the Turkish I. */
export function beforeSnowball(tokens: TokenStream, name: string): TokenStream {
  if (name === 'English' || name === 'Porter') return new EnglishPossessiveFilter(tokens);
  if (name !== 'Turkish') return tokens;
  return new WordMappingFilter(tokens, (word) => word.replace(/I\u0307/g, 'i').replace(/I/g, 'ı'), true);
}
