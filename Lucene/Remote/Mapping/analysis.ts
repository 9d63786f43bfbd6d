import type { Analyzer } from '../../Analysis/Analyzer';
import { PerFieldAnalyzerWrapper } from '../../Analysis/Analyzers/PerFieldAnalyzerWrapper';
import { PayloadAttribute } from '../../Analysis/Attributes/PayloadAttribute';
import { PositionIncrementAttribute } from '../../Analysis/Attributes/PositionIncrementAttribute';
import { TermFrequencyAttribute } from '../../Analysis/Attributes/TermFrequencyAttribute';
import { TermToBytesRefAttribute } from '../../Analysis/Attributes/TermToBytesRefAttribute';
import { EnglishAnalyzer } from '../../Analysis/English/EnglishAnalyzer';
import { StandardAnalyzer } from '../../Analysis/Standard/StandardAnalyzer';
import type { TokenStream } from '../../Analysis/TokenStream';
import { textOf, TOKEN_ANALYZER, type Tokens } from './tokenText';

export const BINARY_TERMS = 'terms that are not UTF-8 text';

/** The analyzers that every cluster has too. Their fields are sent as the text that they are. */
export const SHARED_ANALYZERS = new Map<string, () => Analyzer>([
  ['standard', () => new StandardAnalyzer()],
  ['english', () => new EnglishAnalyzer()],
]);

/** The cluster's name for what the analyzer does to a field. */
export function clusterAnalyzerOf(analyzer: Analyzer, field: string): string {
  if (analyzer.constructor === PerFieldAnalyzerWrapper) {
    return clusterAnalyzerOf((analyzer as PerFieldAnalyzerWrapper)['getWrappedAnalyzer'](field), field);
  }
  if (analyzer.constructor === StandardAnalyzer) {
    const standard = analyzer as StandardAnalyzer;
    const hasDefaultLength = standard.getMaxTokenLength() === StandardAnalyzer.DEFAULT_MAX_TOKEN_LENGTH;
    if (hasDefaultLength && standard.getStopwordSet().isEmpty()) return 'standard';
  }
  if (analyzer.constructor === EnglishAnalyzer) {
    const english = analyzer as EnglishAnalyzer;
    const stopsDefaults = english.getStopwordSet().equals(EnglishAnalyzer.getDefaultStopSet());
    if (stopsDefaults && english['$unstemmed'].isEmpty()) return 'english';
  }
  return TOKEN_ANALYZER;
}

/** Gathers the tokens of a field's values. */
export class TokenList implements Tokens {
  readonly terms: string[] = [];
  readonly positions: number[] = [];
  position = -1;

  addTerm(term: string): void {
    this.terms.push(term);
    this.positions.push(++this.position);
  }

  addStream(stream: TokenStream, lose: (what: string) => void): void {
    try {
      const term = stream.getAttribute(TermToBytesRefAttribute)!;
      const increment = stream.addAttribute(PositionIncrementAttribute);
      const payload = stream.hasAttribute(PayloadAttribute) ? stream.getAttribute(PayloadAttribute) : null;
      const frequency = stream.hasAttribute(TermFrequencyAttribute)
        ? stream.getAttribute(TermFrequencyAttribute)
        : null;
      for (stream.reset(); stream.incrementToken();) {
        this.position = Math.max(0, this.position + increment.getPositionIncrement());
        if (payload?.getPayload()?.length) lose('payloads');
        if (frequency && frequency.getTermFrequency() !== 1) lose('custom term frequencies');
        const text = textOf(term.getBytesRef());
        if (text === null) {
          lose(BINARY_TERMS);
          continue;
        }
        this.terms.push(text);
        this.positions.push(this.position);
      }
      stream.end();
      this.position += increment.getPositionIncrement();
    } finally {
      stream.close();
    }
  }
}
