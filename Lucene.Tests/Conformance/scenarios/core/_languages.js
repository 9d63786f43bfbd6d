const { describeTokens } = require('./_analysisTexts');
const { compounds, ENDINGS, inflected, TEXTS } = require('./_languageTexts');

const STEM_FILTERS =
  'GermanLightStem GermanMinimalStem GermanStem GermanNormalization FrenchLightStem FrenchMinimalStem SpanishLightStem ItalianLightStem PortugueseLightStem RussianLightStem SwedishLightStem';

module.exports =
  (era) =>
  ({ lucene, record, section }, wordCount = 120) => {
    const { StringReader, Version } = lucene;
    const versions = { 3: ['LUCENE_36', 'LUCENE_33'], 4: ['LUCENE_4_10_4'], 9: [''] }[era];
    const versioned = (name = versions[0]) => (era === 9 ? [] : [Version[name]]);
    const describe = (stream) => describeTokens(lucene, stream, era > 3);
    const analyse = (analyzer, text) => describe(analyzer.tokenStream('f', new StringReader(text)));
    function words(text) {
      if (era < 9) return new lucene.WhitespaceTokenizer(...versioned(), new StringReader(text));
      const tokenizer = new lucene.WhitespaceTokenizer();
      tokenizer.setReader(new StringReader(text));
      return tokenizer;
    }
    const terms = (stream) =>
      describe(stream)
        .split(' | ')
        .map((token) => token.split(' ')[0])
        .join(' ');

    section('analyzers', () => {
      for (const [language, text] of Object.entries(TEXTS)) {
        const Analyzer = lucene[`${language}Analyzer`];
        for (const version of versions)
          record(`${language} ${version}`, () => analyse(new Analyzer(...versioned(version)), text));
        record(
          `${language} stop words`,
          () => Analyzer.getDefaultStopSet().size?.() ?? Analyzer.getDefaultStopSet().size,
        );
        if (era === 9)
          record(`${language} normalized`, () => new Analyzer().normalize('f', "L'Ｇrößer").utf8ToString());
      }
      const set = (...list) => new lucene.CharArraySet(...versioned(), list, false);
      record('own words', () =>
        analyse(new lucene.GermanAnalyzer(...versioned(), set('an'), set('flüssen')), TEXTS.German),
      );
      if (era === 3) {
        record('German 30', () => analyse(new lucene.GermanAnalyzer(Version.LUCENE_30), TEXTS.German));
        record('English', () => analyse(new lucene.EnglishAnalyzer(Version.LUCENE_36), "The heron's fishing"));
      }
      if (era === 9) return;
      for (const name of ['English', 'Turkish'])
        record(name, () =>
          analyse(new lucene.SnowballAnalyzer(...versioned(), name, set('the')), "The heron's generously ISIRGANLAR"),
        );
    });

    section('stemmers', () => {
      for (const name of STEM_FILTERS.split(' ')) {
        const text = inflected(/^.[a-z]+/.exec(name)[0], wordCount).join(' ');
        record(name, () => terms(new lucene[`${name}Filter`](words(text))));
      }
      for (const name of [...Object.keys(ENDINGS), 'German2']) {
        const language = name.replace('2', '');
        record(`Snowball ${name}`, () =>
          terms(
            new lucene.SnowballFilter(
              words(
                `${TEXTS[language].toLowerCase().replace(/[.,;]/g, '')} ${inflected(language, wordCount / 3).join(' ')}`,
              ),
              name,
            ),
          ),
        );
      }
    });

    section('collation', () => {
      for (const language of ['en', 'de', 'it', 'nl', 'pt', 'fr', 'es', 'sv', 'ru']) {
        for (const strength of [0, 1, 2, 3]) {
          const collator = lucene.Collator.getInstance(new lucene.Locale(language));
          collator.setStrength(strength);
          const analyzer = new lucene.CollationKeyAnalyzer(...(era === 4 && strength > 0 ? versioned() : []), collator);
          record(`${language} ${strength}`, () =>
            ['Côté-ß añå æ', 'ёЖ e\u0301 鷺𠮷', 'a'].map((text) => {
              const stream = analyzer.tokenStream('f', new StringReader(text));
              const term = stream.addAttribute(era === 3 ? lucene.CharTermAttribute : lucene.TermToBytesRefAttribute);
              stream.reset();
              stream.incrementToken();
              if (era === 4) term.fillBytesRef?.();
              const key = era === 3 ? escape(term.toString()) : term.getBytesRef().toString();
              stream.close();
              return key;
            }),
          );
        }
      }
    });
    if (era < 9) return;

    section('word parts', () => {
      const text = `Wi-Fi PowerShot500 O'Neil's ${compounds(wordCount / 8).join(' ')}`;
      for (const flags of [451, 1, 2, 4, 12, 16, 32, 207, 223, 511, 229, 336]) {
        const source = () => new lucene.StopFilter(words(text), new lucene.CharArraySet(['the'], false));
        const table = Array.from({ length: 48 }, (_, char) => (char === 45 && flags === 511 ? 1 : 8));
        record(`${flags}`, () => describe(new lucene.WordDelimiterGraphFilter(source(), true, table, flags, null)));
      }
    });

    section('custom', () => {
      const { CustomAnalyzer } = lucene;
      const text = "<b>L'Été</b> of the Wi-Fi fishing 東京都";
      const filters = [
        ['lowercase'],
        ['asciiFolding', 'preserveOriginal', 'true'],
        ['stop', 'ignoreCase', 'true'],
        ['elision'],
        ['snowballPorter'],
        ['wordDelimiterGraph', 'catenateAll', '1'],
        ['edgeNGram', 'minGramSize', '2', 'maxGramSize', '3'],
        ['shingle', 'tokenSeparator', '_'],
        ['length', 'min', '3', 'max', '5'],
        ['germanLightStem'],
        ['patternReplace', 'pattern', 'i', 'replacement', 'y'],
        ['length'],
        ['trim', 'what', '1'],
      ];
      for (const filter of filters) {
        record(filter.join(' '), () => {
          const analyzer = CustomAnalyzer.builder()
            .addCharFilter('htmlStrip')
            .withTokenizer('whitespace')
            .addTokenFilter(...filter)
            .build();
          return [analyse(analyzer, text), analyzer.normalize('f', "L'Été").utf8ToString()];
        });
      }
      const byClass = CustomAnalyzer.builder()
        .withTokenizer(lucene.StandardTokenizerFactory.NAME)
        .addTokenFilter('CJKBIGRAM', 'outputUnigrams', 'true');
      record('pairs and singles', () => analyse(byClass.build(), TEXTS.CJK));
      record('no tokenizer', () => CustomAnalyzer.builder().build());
      record('by name', () =>
        describe(lucene.TokenFilterFactory.forName('porterStem', new Map()).create(words('fishing herons'))),
      );
    });
  };
