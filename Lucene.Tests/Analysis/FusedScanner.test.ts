import fc from 'fast-check';
import * as core from '../../Lucene/Analysis';
import * as classic from '../../Lucene.Compat/Classic/Analysis';
import { Version } from '../../Lucene.Compat/Common/Version';
import { randomTexts } from '../Conformance/scenarios/core/_analysisTexts';
import { chainTokens, fusedTokens } from './indexedTokens';

function limitedTo<T extends { setMaxTokenLength(length: number): void }>(length: number, analyzer: T): T {
  analyzer.setMaxTokenLength(length);
  return analyzer;
}

const STOP_WORDS = new core.CharArraySet(['THE', 'a', 'é', 'b.b', '𐐀'], true);
const ANALYZERS: Record<string, core.Analyzer | classic.Analyzer> = {
  standard: new core.StandardAnalyzer(),
  'standard, stop words, short tokens': limitedTo(3, new core.StandardAnalyzer(STOP_WORDS)),
  'standard, tokens of one unit': limitedTo(1, new core.StandardAnalyzer()),
  classic: new core.ClassicAnalyzer(),
  'classic, short tokens': limitedTo(2, new core.ClassicAnalyzer()),
  english: new core.EnglishAnalyzer(),
  'english, unstemmed words': new core.EnglishAnalyzer(STOP_WORDS, new core.CharArraySet(['FISHING', 'cafés'], true)),
  whitespace: new core.WhitespaceAnalyzer(4),
  simple: new core.SimpleAnalyzer(),
  stop: new core.StopAnalyzer(STOP_WORDS),
  'per field': new core.PerFieldAnalyzerWrapper(new core.KeywordAnalyzer(), { f: new core.StandardAnalyzer() }),
  'standard 1.4': new classic.StandardAnalyzer(Version.LUCENE_14),
  'standard 2.3': new classic.StandardAnalyzer(Version.LUCENE_23),
  'standard 2.4, short tokens': limitedTo(3, new classic.StandardAnalyzer()),
  'standard 3.6': new classic.StandardAnalyzer(Version.LUCENE_36, STOP_WORDS),
  'classic 3.6': new classic.ClassicAnalyzer(Version.LUCENE_36),
  'whitespace 2.4': new classic.WhitespaceAnalyzer(),
  'simple 3.6': new classic.SimpleAnalyzer(Version.LUCENE_36),
  'stop 2.4': new classic.StopAnalyzer(),
  'per field 2.4': new classic.PerFieldAnalyzerWrapper(new classic.SimpleAnalyzer()),
};

const generated: string[] = [...randomTexts('mixed', 200, 1), ...randomTexts('addresses', 100, 2)];
const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const anyText = fc.oneof(fc.string({ unit: anyUnit }), fc.string({ unit: 'binary-ascii', maxLength: 40 }));

test.each(Object.keys(ANALYZERS))('the fused loop equals the chain: %s', (name) => {
  const analyzer = classic.toCoreAnalyzer(ANALYZERS[name]);
  const check = (text: string) =>
    expect(fusedTokens(analyzer, text)).toBe(chainTokens(analyzer, text, analyzer === ANALYZERS[name]));
  generated.forEach(check);
  check("The heron's FISHING, it’s Jo＇S cafés' naïvetés; éés rationalizing the'S ponies 𐐀𐐀ing. ".repeat(60));
  // Full batches, and words on either side of the plain loop's limit.
  for (const count of [511, 512, 513]) check(`${'Ab, '.repeat(count)}the`);
  for (const length of [47, 48, 49]) check(`${'x'.repeat(length)} `.repeat(520) + 'y'.repeat(length));
  fc.assert(fc.property(anyText, check), { seed: 1, numRuns: 150 });
});

test('the fused loop steps aside for an override, and follows a changed setting', () => {
  class Stripping extends core.StandardAnalyzer {
    protected override initReader(_field: string, reader: core.Reader) {
      return new core.HTMLStripCharFilter(reader);
    }
  }
  class Gapped extends core.StandardAnalyzer {
    override getPositionIncrementGap() {
      return 100;
    }
  }
  class Stemming extends classic.StandardAnalyzer {
    override tokenStream(field: string, reader: classic.Reader) {
      return new classic.PorterStemFilter(super.tokenStream(field, reader));
    }
  }
  const stemming = classic.toCoreAnalyzer(new classic.PerFieldAnalyzerWrapper(new Stemming()));
  expect(new Stripping().fusedTokenizer('f')).toBeNull();
  expect(stemming.fusedTokenizer('f')).toBeNull();
  expect(chainTokens(stemming, 'Fishing', false)).toMatch(/^fish #/);

  const gapped = new Gapped();
  expect(fusedTokens(gapped, 'heron')).toMatch(/^heron #/);
  gapped.setMaxTokenLength(3);
  expect(fusedTokens(gapped, 'heron')).toMatch(/^her #/);
});
