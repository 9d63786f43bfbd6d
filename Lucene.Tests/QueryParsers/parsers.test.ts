import fc from 'fast-check';
import { KeywordAnalyzer } from '../../Lucene/Analysis/Analyzers/SimpleAnalyzers';
import { StandardAnalyzer } from '../../Lucene/Analysis/Standard/StandardAnalyzer';
import { DateTools } from '../../Lucene/Documents/DateTools';
import { MultiFieldQueryParser, ParseException, QueryParser, SimpleQueryParser } from '../../Lucene/QueryParsers';
import { Query } from '../../Lucene/Search/Query';

const analyzer = new StandardAnalyzer();
const PIECES = [...'  ()[]{}"~^*?:+-!\\/|&.\t\n\0\ud800é', 'AND', 'OR', 'NOT', ' TO ', 'a', '2', '\\u00', '__proto__'];
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((parts) => parts.join(''));
const settings = { seed: 6, numRuns: 1500 };

test('any text gives a query or a documented exception', () => {
  const parsers = [new QueryParser('f', analyzer), new MultiFieldQueryParser(['f', 'g'], analyzer, { f: 2 })];
  const property = fc.property(fc.constantFrom(...parsers), noise, (parser, text) => {
    try {
      return parser.parse(text) instanceof Query;
    } catch (error) {
      // As in Lucene, a malformed regular expression is not wrapped.
      return (
        error instanceof ParseException || (text.includes('/') && (error as Error).name === 'IllegalArgumentException')
      );
    }
  });
  fc.assert(property, settings);
});

test('the simple parser takes any text', () => {
  const property = fc.property(noise, fc.integer({ min: -1, max: 1023 }), (text, flags) => {
    return new SimpleQueryParser(analyzer, 'f', flags).parse(text) instanceof Query;
  });
  fc.assert(property, settings);
});

test('escaped text in quotes comes back as it was', () => {
  const parser = new QueryParser('f', new KeywordAnalyzer());
  const wellFormed = noise.filter((text) => !text.includes('\ud800'));
  fc.assert(
    fc.property(wellFormed, (text) => parser.parse(`"${QueryParser.escape(text)}"`).toString('f') === text),
    settings,
  );
});

test('deep and long queries work up to the limits, and are refused beyond', () => {
  const nested = (depth: number) => `${'a ('.repeat(depth)}b${')'.repeat(depth)}`;
  for (const parser of [new QueryParser('f', analyzer), new SimpleQueryParser(analyzer, 'f')]) {
    expect(parser.parse(nested(250)).toString('f')).toBe(nested(250).replace('(b)', 'b'));
    expect(() => parser.parse(nested(20_000))).toThrow('more than 250 deep');
    expect(() => parser.parse('a'.repeat(1_000_001))).toThrow('the limit is 1000000');
  }
  const simple = new SimpleQueryParser(analyzer, 'f');
  expect(simple.parse(`${'('.repeat(100_000)}a`).toString()).toBe('f:a');
  expect(() => simple.parse('a+b|'.repeat(1000))).toThrow('more than 250 deep');
  expect(() => new QueryParser('f', analyzer).parse('a '.repeat(2000))).toThrow('too many boolean clauses');
});

test('dates in ranges are read in the given locale and time zone', () => {
  const parser = new QueryParser('f', analyzer);
  parser.setDateResolution(DateTools.Resolution.MINUTE);
  parser.setLocale('en-US');
  parser.setTimeZone('America/New_York');
  // Clocks went forward on that day, from 5 to 4 hours behind UTC.
  expect(parser.parse('[4/4/2004 TO 4/4/2004]').toString('f')).toBe('[200404040500 TO 200404050359]');
  parser.setLocale('de-DE');
  parser.setTimeZone('Asia/Kolkata');
  expect(parser.parse('{2.1.2004 TO 4/4/2004}').toString('f')).toBe('{200401011830 TO 4/4/2004}');
  expect(() => parser.setTimeZone('Mars')).toThrow('"Mars" is no time zone');
});
