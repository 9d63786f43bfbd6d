/**
 * Tools for testing a program that uses lucene-ts: checks of analyzers and queries, a directory that injects faults, and
 * the conformance runner. A check that fails throws, so they work in any test runner.
 * @packageDocumentation
 */
export { BaseTokenStreamTestCase } from './Analysis/BaseTokenStreamTestCase';
export { MockAnalyzer } from './Analysis/MockAnalyzer';
export { MockTokenFilter } from './Analysis/MockTokenFilter';
export { MockTokenizer } from './Analysis/MockTokenizer';
export { checkAnalysisConsistency, checkRandomData } from './Analysis/randomData';
export type { AnyAnalyzer } from './Analysis/readTokens';
export {
  assertAnalyzesTo,
  assertAnalyzesToPositions,
  assertTokenStreamContents,
  checkOneTerm,
  type TokenDetails,
  type TokenExpectations,
} from './Analysis/tokenAssertions';
export * from './Conformance';
export { RandomIndexWriter } from './Index/RandomIndexWriter';
export { Random } from './Random';
export type { AnyExplanation, AnyHit, AnyQuery, AnySearcher } from './Search/AnySearcher';
export { AssertingCollector } from './Search/AssertingCollector';
export { AssertingIndexSearcher } from './Search/AssertingIndexSearcher';
export { AssertingQuery } from './Search/AssertingQuery';
export { AssertingScorer } from './Search/AssertingScorer';
export { CheckHits } from './Search/CheckHits';
export { QueryUtils } from './Search/QueryUtils';
export {
  RandomSimilarityProvider,
  RandomSimilarityProvider as RandomSimilarity,
} from './Search/RandomSimilarityProvider';
export { SearchEquivalenceTestBase } from './Search/SearchEquivalenceTestBase';
export { MockDirectoryWrapper } from './Store/MockDirectoryWrapper';
