import type { Analyzer } from '../../../Lucene/Analysis/Analyzer';
import type { Directory } from '../../../Lucene/Store/Directory';
import { AnalyzingInfixSuggester as CoreSuggester } from '../../../Lucene/Suggest/AnalyzingInfixSuggester';
import type { Version } from '../Util/Version';

/** Completes a query from any word of an entry. Modern replacement: the core's class of this name. */
export class AnalyzingInfixSuggester extends CoreSuggester {
  /** Opens its index in `dir`, if there is one. Prefixes shorter than `minPrefixChars` are indexed. */
  constructor(
    _matchVersion: Version,
    dir: Directory,
    indexAnalyzer: Analyzer,
    queryAnalyzer: Analyzer = indexAnalyzer,
    minPrefixChars = 4,
    commitOnBuild = true,
  ) {
    super(dir, indexAnalyzer, queryAnalyzer, minPrefixChars, commitOnBuild);
  }
}
