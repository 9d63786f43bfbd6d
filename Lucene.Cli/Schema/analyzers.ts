import {
  type Analyzer,
  ClassicAnalyzer,
  EnglishAnalyzer,
  KeywordAnalyzer,
  SimpleAnalyzer,
  StandardAnalyzer,
  WhitespaceAnalyzer,
} from '../../Lucene/index';

export const ANALYZERS = {
  standard: (): Analyzer => new StandardAnalyzer(),
  english: (): Analyzer => new EnglishAnalyzer(),
  classic: (): Analyzer => new ClassicAnalyzer(),
  simple: (): Analyzer => new SimpleAnalyzer(),
  whitespace: (): Analyzer => new WhitespaceAnalyzer(),
  keyword: (): Analyzer => new KeywordAnalyzer(),
};

export type AnalyzerName = keyof typeof ANALYZERS;
