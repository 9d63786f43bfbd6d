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
      const stems = new lucene.CharArrayMap(...versioned(), 1, false);
      stems.put('reigers', 'vogel');
      for (const version of versions) {
        for (const rest of [[], [set('an')], [set('an'), set('visten')], [set('an'), set(), stems]])
          record(`Dutch stems ${version}`, () =>
            analyse(new lucene.DutchAnalyzer(...versioned(version), ...rest), TEXTS.Dutch),
          );
      }
      if (era === 3) {
        for (const language of ['German', 'French', 'Dutch', 'Russian']) {
          const Analyzer = lucene[`${language}Analyzer`];
          const text = `${TEXTS[language]} ${TEXTS[language].toUpperCase()} a1 2б ${inflected(language, wordCount / 4).join(' ')}`;
          const [first, second] = TEXTS[language].split(' ').slice(2);
          record(`${language} 30`, () => analyse(new Analyzer(Version.LUCENE_30), text));
          record(`${language} 24`, () =>
            analyse(new Analyzer(Version.LUCENE_24, set(first), set(second)), TEXTS[language]),
          );
          record(`${language} filter`, () => terms(new lucene[`${language}StemFilter`](words(text))));
          if (language === 'Russian') continue;
          record(`${language} spared`, () =>
            terms(new lucene[`${language}StemFilter`](words(TEXTS[language]), new Set([first]))),
          );
          record(`${language} list`, () => [...new Set(Analyzer[`${language.toUpperCase()}_STOP_WORDS`])].sort());
        }
        record('Dutch dictionary', () =>
          terms(new lucene.DutchStemFilter(words(TEXTS.Dutch), new Map([['reigers', 'vogel']]))),
        );
        record('Russian letters', () =>
          describe(
            new lucene.RussianLowerCaseFilter(new lucene.RussianLetterTokenizer(new StringReader('Ёж-2б X_y ٣'))),
          ),
        );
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

    section('stemmer objects', () => {
      for (const name of ['English', 'Porter', 'German2', ...Object.keys(ENDINGS)]) {
        const stemmer = new lucene[`ext.${name}Stemmer`]();
        const text = (TEXTS[name.replace('2', '')] ?? 'generously fishing herons').toLowerCase().replace(/[.,;]/g, '');
        record(name, () => terms(new lucene.SnowballFilter(words(text), stemmer)));
        stemmer.setCurrent(text.split(' ').at(-1));
        stemmer.stem();
        record(`${name} word`, () => [stemmer.getCurrentBufferLength(), stemmer.getCurrent()]);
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
    if (era === 4) {
      section('word parts', () => {
        const text = `Wi-Fi PowerShot500 O'Neil's ${compounds(wordCount / 4).join(' ')}`;
        const stopped = (tokens) =>
          new lucene.StopFilter(...versioned(), tokens, new lucene.CharArraySet(...versioned(), ['the'], false));
        const kept = new lucene.CharArraySet(...versioned(), ['Wi-Fi'], false);
        for (const flags of [451, 1, 2, 4, 12, 16, 32, 207, 223, 511, 229, 336, 48, 198]) {
          const split = (tokens, ...rest) => describe(new lucene.WordDelimiterFilter(...versioned(), tokens, ...rest));
          record(`${flags}`, () => split(stopped(words(text)), flags, flags % 3 ? null : kept));
          const table = Uint8Array.from({ length: 48 }, (_, char) => (char === 45 ? 1 : 8));
          // Folding changes the length of a word, so that its parts have no offsets of their own.
          const folded = new lucene.ASCIIFoldingFilter(words("- _ -æ_ Æsir-5's a_ß_c wi-fi_5"));
          record(`${flags} folded`, () => split(folded, table, flags, null));
        }
        record('too old', () => new lucene.WordDelimiterFilter(Version.LUCENE_47, words('a'), 1, null));
      });
    }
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
