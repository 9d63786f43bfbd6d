import type { Analyzer } from '../../Analysis/Analyzer';
import type { Similarity } from '../../Search/Similarities/Similarity';

/** Which generation of Lucene decides what tokens are accepted, and where the values of a field start. */
export type TokenRules = 'modern' | 'lucene4' | 'lucene3';

/** Given with each document, so a change takes effect with the next one. */
export interface InverterSettings {
  readonly analyzer: Analyzer;
  readonly similarity: Similarity;
  /** Further tokens of a field are dropped, apart from the first of each value. */
  readonly maxTokensPerField: number;
  readonly tokenRules: TokenRules;
}
