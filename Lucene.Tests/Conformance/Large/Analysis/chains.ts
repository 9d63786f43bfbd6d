import * as classic from '../../../../Lucene.Compat/Classic/Analysis';
import * as contrib from '../../../../Lucene.Compat/Classic/Contrib/Analysis';
import { Version } from '../../../../Lucene.Compat/Common/Version';
import * as core from '../../../../Lucene/Analysis';
import type { TextKind } from './texts';

/** An analyzer, which the Java side builds under the same name, and the texts to try it on. */
export type Chains = Record<string, [analyzer: () => core.Analyzer, ...texts: TextKind[]]>;

const STOP_WORDS = core.EnglishAnalyzer.ENGLISH_STOP_WORDS_SET;

function chain({
  chars = (text: core.Reader) => text,
  tokenizer = (): core.Tokenizer => new core.WhitespaceTokenizer(),
  filters = (tokens: core.TokenStream) => tokens,
}) {
  return () =>
    new (class extends core.Analyzer {
      protected override initReader(_field: string, text: core.Reader) {
        return chars(text);
      }

      protected override createComponents() {
        const source = tokenizer();
        return new core.TokenStreamComponents(source, filters(source));
      }
    })();
}

const afterStopWords = (filters: (tokens: core.TokenStream) => core.TokenStream) =>
  chain({ filters: (tokens) => filters(new core.StopFilter(tokens, STOP_WORDS)) });

const withinWords = (Base: typeof core.NGramTokenizer) => () =>
  new (class extends Base {
    protected override isTokenChar(c: number) {
      return c !== 0x20;
    }
  })(2, 3);

function synonyms(tokens: core.TokenStream) {
  const parser = new core.SolrSynonymParser(true, true, new core.WhitespaceAnalyzer());
  parser.parse('b c, x, y z w\nb c d => q\nd => e f, d\nc, k l\nf f f => g h');
  return new core.SynonymGraphFilter(tokens, parser.build(), true);
}

function mapping(text: core.Reader) {
  const builder = new core.NormalizeCharMap.Builder();
  for (const [from, to] of 'b=xyz,b c=q,d d=,e=f,c d=uv w'.split(',').map((pair) => pair.split('=')))
    builder.add(from, to);
  return new core.MappingCharFilter(builder.build(), text);
}

function shinglesOnly(tokens: core.TokenStream) {
  const filter = new core.ShingleFilter(tokens, 3, 4);
  filter.setOutputUnigrams(false);
  filter.setOutputUnigramsIfNoShingles(true);
  return filter;
}

function cutAt5() {
  const analyzer = new core.StandardAnalyzer();
  analyzer.setMaxTokenLength(5);
  return analyzer;
}

const eachChar = () => new core.NGramTokenizer(1, 1);

export const CORE_CHAINS: Chains = {
  standard: [() => new core.StandardAnalyzer(), 'code points', 'mixed', 'fortunes', 'gcide'],
  'standard, cut at 5': [cutAt5, 'mixed'],
  classic: [() => new core.ClassicAnalyzer(), 'code points', 'mixed', 'addresses', 'fortunes'],
  whitespace: [() => new core.WhitespaceAnalyzer(7), 'code points', 'mixed'],
  stop: [() => new core.StopAnalyzer(STOP_WORDS), 'code points', 'mixed'],
  english: [() => new core.EnglishAnalyzer(), 'suffixes', 'gcide'],
  German: [() => new core.GermanAnalyzer(), 'fortunes', 'inflections'],
  Spanish: [() => new core.SpanishAnalyzer(), 'fortunes', 'inflections'],
  Russian: [() => new core.RussianAnalyzer(), 'fortunes', 'inflections'],
  CJK: [() => new core.CJKAnalyzer(), 'fortunes', 'mixed'],
  French: [() => new core.FrenchAnalyzer(), 'inflections'],
  Italian: [() => new core.ItalianAnalyzer(), 'inflections'],
  Portuguese: [() => new core.PortugueseAnalyzer(), 'inflections'],
  Dutch: [() => new core.DutchAnalyzer(), 'inflections'],
  Swedish: [() => new core.SwedishAnalyzer(), 'inflections'],
  GermanStem: [chain({ filters: (tokens) => new core.GermanStemFilter(tokens) }), 'inflections'],
  GermanMinimalStem: [chain({ filters: (tokens) => new core.GermanMinimalStemFilter(tokens) }), 'inflections'],
  FrenchMinimalStem: [chain({ filters: (tokens) => new core.FrenchMinimalStemFilter(tokens) }), 'inflections'],
  RussianLightStem: [chain({ filters: (tokens) => new core.RussianLightStemFilter(tokens) }), 'inflections'],
  SwedishLightStem: [chain({ filters: (tokens) => new core.SwedishLightStemFilter(tokens) }), 'inflections'],
  'word parts': [
    afterStopWords((tokens) => new core.WordDelimiterGraphFilter(tokens, 511, null)),
    'compounds',
    'mixed',
  ],
  folding: [
    chain({ filters: (tokens) => new core.ASCIIFoldingFilter(new core.LowerCaseFilter(tokens), true) }),
    'code points',
  ],
  html: [chain({ chars: (text) => new core.HTMLStripCharFilter(text), tokenizer: eachChar }), 'html'],
  'html, some kept': [
    chain({ chars: (text) => new core.HTMLStripCharFilter(text, ['b', 'br', 'script']), tokenizer: eachChar }),
    'html',
  ],
  mapping: [chain({ chars: mapping }), 'words'],
  'pattern, chars': [
    chain({ chars: (text) => new core.PatternReplaceCharFilter(/(b|c) +(d?)/, '$2-$1', text) }),
    'words',
  ],
  'pattern, split': [chain({ tokenizer: () => new core.PatternTokenizer(/b| */, -1) }), 'words'],
  'pattern, group': [chain({ tokenizer: () => new core.PatternTokenizer(/(c?) (d|e)?/, 2) }), 'words'],
  'n-grams': [chain({ tokenizer: withinWords(core.NGramTokenizer) }), 'words'],
  'edge n-grams': [chain({ tokenizer: withinWords(core.EdgeNGramTokenizer) }), 'words'],
  'n-gram filter': [afterStopWords((tokens) => new core.NGramTokenFilter(tokens, 2, 3, false)), 'words'],
  'edge n-gram filter': [afterStopWords((tokens) => new core.EdgeNGramTokenFilter(tokens, 2, 3, true)), 'words'],
  shingles: [afterStopWords((tokens) => new core.ShingleFilter(tokens, 3, 4)), 'words'],
  'shingles only': [afterStopWords(shinglesOnly), 'words'],
  synonyms: [afterStopWords(synonyms), 'words'],
  'synonyms, flat': [afterStopWords((tokens) => new core.FlattenGraphFilter(synonyms(tokens))), 'words'],
};

const at = (Analyzer: new (version: Version) => classic.Analyzer, version: Version) => () =>
  classic.toCoreAnalyzer(new Analyzer(version));

const stemmedAfter = (Folding: new (tokens: classic.TokenStream) => classic.TokenStream) =>
  class extends classic.Analyzer {
    constructor(readonly version: Version) {
      super();
    }

    override tokenStream(_field: string, text: classic.Reader) {
      const words = new classic.LowerCaseFilter(this.version, new classic.WhitespaceTokenizer(this.version, text));
      return new classic.PorterStemFilter(new Folding(words));
    }
  };

export const CLASSIC_CHAINS: Chains = {
  'standard 36': [at(classic.StandardAnalyzer, Version.LUCENE_36), 'code points', 'mixed', 'fortunes', 'gcide'],
  'standard 31': [at(classic.StandardAnalyzer, Version.LUCENE_31), 'code points', 'mixed'],
  'standard 30': [at(classic.StandardAnalyzer, Version.LUCENE_30), 'mixed', 'addresses'],
  'standard 24': [at(classic.StandardAnalyzer, Version.LUCENE_24), 'code points', 'mixed', 'fortunes', 'gcide'],
  'standard 23': [at(classic.StandardAnalyzer, Version.LUCENE_23), 'mixed', 'addresses'],
  'addresses 36': [at(classic.UAX29URLEmailAnalyzer, Version.LUCENE_36), 'mixed', 'addresses', 'fortunes'],
  'addresses 34': [at(classic.UAX29URLEmailAnalyzer, Version.LUCENE_34), 'mixed', 'addresses'],
  'addresses 31': [at(classic.UAX29URLEmailAnalyzer, Version.LUCENE_31), 'mixed', 'addresses'],
  'CJK 30': [at(contrib.CJKAnalyzer, Version.LUCENE_30), 'fortunes'],
  'German 36': [at(contrib.GermanAnalyzer, Version.LUCENE_36), 'inflections'],
  'German 31': [at(contrib.GermanAnalyzer, Version.LUCENE_31), 'inflections'],
  'German 30': [at(contrib.GermanAnalyzer, Version.LUCENE_30), 'inflections', 'fortunes'],
  'French 30': [at(contrib.FrenchAnalyzer, Version.LUCENE_30), 'inflections', 'fortunes'],
  'Dutch 30': [at(contrib.DutchAnalyzer, Version.LUCENE_30), 'inflections', 'fortunes'],
  'Russian 30': [at(contrib.RussianAnalyzer, Version.LUCENE_30), 'inflections', 'fortunes'],
  'whitespace 30': [at(classic.WhitespaceAnalyzer, Version.LUCENE_30), 'mixed'],
  'stop 24': [at(classic.StopAnalyzer, Version.LUCENE_24), 'mixed'],
  'stop 36': [at(classic.StopAnalyzer, Version.LUCENE_36), 'mixed'],
  'folding 36': [at(stemmedAfter(classic.ASCIIFoldingFilter), Version.LUCENE_36), 'code points', 'suffixes'],
  'latin1 30': [at(stemmedAfter(classic.ISOLatin1AccentFilter), Version.LUCENE_30), 'code points'],
};
