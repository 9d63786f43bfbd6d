const extras = require('./_extras');

module.exports = (era) => (context) => {
  const { lucene, record, section, float, long } = context;
  const { analyzer, below, config, directory, index, pick, some, text, textField, version, word } = extras(
    context,
    era,
  );
  const typo = (right = word()) => {
    const at = below(right.length);
    const [before, after] = [right.slice(0, at), right.slice(at + 1)];
    return pick([
      before + after,
      `${before}e${after}`,
      `${before}s${right[at]}${after}`,
      before + after.slice(0, 1) + right[at] + after.slice(1),
      right,
    ]);
  };
  const reader = index(40, () => [
    textField('body', text(5, 40), true),
    textField('title', `${text(2, 9)} ${typo()} ${typo()}`, false),
  ]);
  const modes = ['WHEN_NOT_IN_INDEX', 'MORE_POPULAR', 'ALWAYS'].map((name) => lucene.SuggestMode[`SUGGEST_${name}`]);

  section('distances', () => {
    const names = [
      era === 9 ? 'Levenshtein' : 'Levenstein',
      'JaroWinkler',
      'NGram',
      ...(era > 3 ? ['LuceneLevenshtein'] : []),
    ];
    const measures = [...names.map((name) => new lucene[`${name}Distance`]()), new lucene.NGramDistance(3)];
    for (let i = 0; i < 30; i++) {
      const a = word();
      const b = i === 0 ? '' : i % 3 ? typo(a) : word();
      record(`${a} ${b}`, () => measures.map((measure) => measure.getDistance(a, b)));
    }
  });

  section('spell checker', () => {
    const checker = new lucene.SpellChecker(directory());
    checker.indexDictionary(new lucene.LuceneDictionary(reader, 'title'), config(), true);
    checker.indexDictionary(
      new lucene.PlainTextDictionary(new lucene.StringReader('heronry\nox\nheron')),
      config(),
      true,
    );
    record('exist', () => ['heronry', 'ox', 'heron'].map((each) => checker.exist(each)));
    for (let i = 0; i < 40; i++) {
      const wrong = typo();
      record(wrong, () => [
        checker.suggestSimilar(wrong, 1 + (i % 5)),
        checker.suggestSimilar(wrong, 5, reader, 'title', modes[i % 3], float(0.6)),
      ]);
    }
    checker.clearIndex();
    record('cleared', () => checker.suggestSimilar('heron', 5));
    checker.close();
    record('closed', () => checker.exist('heron'));
  });

  section('more like this', () => {
    for (let doc = 0; doc < 16; doc++) {
      const similar = new lucene.MoreLikeThis(reader);
      similar.setAnalyzer(analyzer);
      similar.setFieldNames(doc % 2 ? ['body'] : ['title', 'body']);
      similar.setMinTermFreq(1 + (doc % 2));
      similar.setMinDocFreq(doc % 4);
      similar.setBoost(doc % 3 > 0);
      if (doc % 4 > 1) similar.setMaxQueryTerms(4);
      if (doc % 5 === 0) similar.setMinWordLen(5);
      if (doc % 7 === 0) similar.setMaxDocFreqPct(60);
      const other = new lucene.StringReader(text(10, 30));
      record(`like ${doc}`, () => [similar.like(doc).toString(), similar.retrieveInterestingTerms(doc)]);
      record('like a text', () => (era === 3 ? similar.like(other, 'body') : similar.like('body', other)).toString());
    }
  });

  section('more like this query', () => {
    const searcher = new lucene.IndexSearcher(reader);
    const { text } = extras(context, era);
    record('settings', () => new lucene.MoreLikeThis(reader).describeParams());
    for (let i = 0; i < 8; i++) {
      const query = new lucene.MoreLikeThisQuery(text(10, 30), i % 2 ? ['body'] : ['title', 'body'], analyzer, 'body');
      if (i % 3) query.setPercentTermsToMatch(float(0.7));
      if (i > 3) {
        query.setMaxQueryTerms(i + 2);
        query.setMinDocFreq(1);
        query.setStopWords(new Set(['heron']));
      }
      if (i === 7) query.setMinTermFrequency(2);
      record(query.toString(), () => [
        searcher.rewrite(query).toString(),
        [...searcher.search(query, 3).scoreDocs].map((hit) => [hit.doc, hit.score]),
      ]);
    }
  });

  if (era === 3) {
    return section('words', () => {
      const checker = new lucene.SpellChecker(directory());
      const words = new lucene.HighFrequencyDictionary(reader, 'title', float(0.2));
      checker.indexDictionary({ getWordsIterator: () => words.getWordsIterator() }, config(), false);
      record('own dictionary', () => checker.suggestSimilar('herom', 3));
    });
  }

  section('entries', () => {
    for (const lines of ['heron\negret\t3\nibis\t2.9', 'heron\t9007199254740993\tgrey\negret\t3\nibis']) {
      const entries = new lucene.FileDictionary(new lucene.StringReader(lines)).getEntryIterator();
      for (let entry; (entry = entries.next()) !== null;)
        record(entry.utf8ToString(), () => [
          entries.weight(),
          entries.hasPayloads(),
          entries.payload()?.utf8ToString(),
        ]);
    }
    const result = new lucene.Lookup.LookupResult('heron', long(3), new lucene.BytesRef('grey'));
    record('result', () => [result.toString(), result.highlightKey, result.payload.utf8ToString(), result.contexts]);
  });

  section('direct', () => {
    for (let i = 0; i < 60; i++) {
      const checker = new lucene.DirectSpellChecker();
      if (i % 2) checker.setMaxQueryFrequency(float(30));
      if (i % 5 === 0) checker.setDistance(new lucene.JaroWinklerDistance());
      if (i % 7 === 0) checker.setThresholdFrequency(float(0.1));
      if (i % 4 === 0) checker.setComparator(new lucene.SuggestWordFrequencyComparator());
      const wrong = typo();
      const found = () => [
        ...checker.suggestSimilar(new lucene.Term('title', wrong), 1 + (i % 3), reader, modes[i % 3]),
      ];
      record(wrong, () => found().map(({ string, score, freq }) => [string, score, freq]));
    }
  });

  section('unlike', () => {
    const short = index(1, () => [textField('title', 'he hen', false)]);
    const checker = new lucene.DirectSpellChecker();
    checker.setDistance(new lucene.JaroWinklerDistance());
    record('herb', () =>
      [...checker.suggestSimilar(new lucene.Term('title', 'herb'), 3, short)].map((each) => each.string),
    );
  });

  section('infix', () => {
    const suggester = new lucene.AnalyzingInfixSuggester(...version, directory(), analyzer);
    const bytes = (value) => new lucene.BytesRef(value);
    const describe = (results) =>
      [...results].map((each) => [
        each.key.toString(),
        each.value,
        each.payload?.utf8ToString() ?? null,
        ...(era === 9 ? [each.highlightKey] : []),
      ]);
    record('unbuilt', () => suggester.lookup('her', false, 3));
    suggester.build(new lucene.HighFrequencyDictionary(reader, 'body', float(0.5)));
    record('from terms', () => [suggester.getCount(), describe(suggester.lookup('heron', false, 3))]);
    for (let i = 0; i < 30; i++)
      suggester.add(bytes(text(2, 5)), new Set([bytes(pick(['a', 'b', 'c']))]), long(100 + i), bytes(`#${i}`));
    suggester.update(bytes('Grey Heron'), null, long(500), null);
    suggester.update(bytes('Grey Heron'), null, long(900), bytes('new'));
    suggester.refresh();
    for (let i = 0; i < 30; i++) {
      const typed = some(0, 1, () => `${word()} `).join('') + word().slice(0, 1 + below(6)) + pick(['', '', ' ']);
      const contexts = i % 3 ? [] : [new Set([bytes('a'), bytes('b')])];
      record(typed, () => describe(suggester.lookup(typed, ...contexts, 3, i % 4 > 0, true)));
    }
    suggester.close();
  });
};
