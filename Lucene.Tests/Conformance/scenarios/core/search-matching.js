// Term, boolean, phrase and synonym queries: their text, their rewriting, their hits and their explanations.
module.exports = ({ lucene, record, section }) => {
  const { BooleanClause, BooleanQuery, BoostQuery, ConstantScoreQuery, MatchAllDocsQuery, MatchNoDocsQuery } = lucene;
  const { MultiPhraseQuery, NGramPhraseQuery, PhraseQuery, SynonymQuery, Term, TermQuery, TopScoreDocCollector } =
    lucene;
  const { MUST, FILTER, SHOULD, MUST_NOT } = BooleanClause.Occur;

  let state = 7;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (items) => items[below(items.length)];
  const word = () => 'aaaabbbccdef'[below(12)];
  const term = (text = word()) => new Term('f', text);

  const directory = new lucene.ByteBuffersDirectory();
  const config = new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer()).setMergePolicy(
    lucene.NoMergePolicy.INSTANCE,
  );
  const writer = new lucene.IndexWriter(directory, config);
  for (let id = 0; id < 160; id++) {
    const doc = new lucene.Document();
    doc.add(new lucene.TextField('f', Array.from({ length: below(14) }, word).join(' '), lucene.Field.Store.NO));
    doc.add(new lucene.StringField('id', `${id}`, lucene.Field.Store.NO));
    writer.addDocument(doc);
    if (id % 70 === 69) writer.commit();
  }
  writer.deleteDocuments(new Term('id', '5'));
  writer.close();
  const searcher = new lucene.IndexSearcher(lucene.DirectoryReader.open(directory));

  function recordHits(query, explained = false) {
    const top = searcher.search(query, 4);
    record(query.toString('f'), [
      top.totalHits.value,
      searcher.count(query),
      ...top.scoreDocs.flatMap((hit) => [hit.doc, hit.score]),
    ]);
    if (!explained) return;
    for (const doc of [top.scoreDocs[0]?.doc ?? 0, 9])
      record(`why ${query.toString('f')}`, searcher.explain(query, doc).toString());
  }

  function boolean(minimum, ...clauses) {
    const builder = new BooleanQuery.Builder().setMinimumNumberShouldMatch(minimum);
    for (const [query, occur] of clauses) builder.add(query, occur);
    return builder.build();
  }

  function randomClause(depth) {
    const kind = below(depth > 1 ? 10 : 14);
    if (kind < 7) return new TermQuery(term());
    if (kind === 7) return new BoostQuery(randomClause(depth + 1), pick([0.3, 2]));
    if (kind === 8) return pick([new MatchAllDocsQuery(), new MatchNoDocsQuery(), new TermQuery(term('absent'))]);
    return kind === 9 ? new ConstantScoreQuery(randomClause(depth + 1)) : randomBoolean(depth + 1);
  }

  function randomBoolean(depth) {
    const clauses = Array.from({ length: 1 + below(4) }, () => [
      randomClause(depth),
      pick([MUST, MUST, SHOULD, SHOULD, SHOULD, FILTER, MUST_NOT]),
    ]);
    return boolean(pick([0, 0, 0, 0, 1, 2]), ...clauses);
  }

  section('boolean', () => {
    for (let i = 0; i < 300; i++) recordHits(randomBoolean(0));
  });

  const [a, b, c] = ['a', 'b', 'c'].map((text) => new TermQuery(term(text)));
  const all = new MatchAllDocsQuery();
  section('rewrite', () => {
    const either = boolean(0, [a, SHOULD], [b, SHOULD]);
    const both = boolean(0, [a, MUST], [b, MUST]);
    for (const query of [
      boolean(0),
      boolean(0, [a, FILTER]),
      boolean(0, [a, MUST_NOT]),
      boolean(1, [a, MUST]),
      boolean(0, [a, SHOULD], [new BoostQuery(a, 2), SHOULD]),
      boolean(0, [a, MUST], [a, FILTER]),
      boolean(0, [a, MUST], [a, MUST_NOT]),
      boolean(0, [a, MUST], [all, MUST_NOT]),
      boolean(1, [a, SHOULD], [a, FILTER], [b, SHOULD]),
      boolean(0, [all, MUST], [a, FILTER], [b, MUST_NOT], [c, SHOULD]),
      boolean(0, [either, SHOULD], [c, SHOULD]),
      boolean(0, [either, MUST], [c, FILTER]),
      boolean(0, [both, MUST], [c, MUST]),
      boolean(0, [both, FILTER], [c, MUST]),
      boolean(2, [a, SHOULD], [b, SHOULD]),
      boolean(3, [a, SHOULD], [b, SHOULD]),
      new ConstantScoreQuery(boolean(0, [a, MUST], [b, MUST], [c, SHOULD])),
    ]) {
      record(query.toString('f'), searcher.rewrite(query).toString('f'));
    }
    record('equal in any order', [either.equals(boolean(0, [b, SHOULD], [a, SHOULD])), either.equals(both)]);
  });

  section('explain', () => {
    recordHits(a, true);
    recordHits(
      boolean(
        1,
        [a, MUST],
        [b, FILTER],
        [c, SHOULD],
        [new TermQuery(term('d')), SHOULD],
        [new TermQuery(term('e')), MUST_NOT],
      ),
      true,
    );
    recordHits(new PhraseQuery('f', 'b', 'a'), true);
    recordHits(new PhraseQuery(2, 'f', 'c', 'a', 'b'), true);
    recordHits(new SynonymQuery.Builder('f').addTerm(term('e'), 0.5).addTerm(term('d')).build(), true);
  });

  section('phrase', () => {
    for (let i = 0; i < 250; i++) {
      const builder = new PhraseQuery.Builder().setSlop(pick([0, 0, 1, 2, 3, 8]));
      for (let left = 2 + below(3), at = below(2); left > 0; left--, at += pick([1, 1, 1, 1, 2, 0]))
        builder.add(term(), at);
      recordHits(builder.build());
    }
    record('grams', searcher.rewrite(new NGramPhraseQuery(2, new PhraseQuery('f', 'ab', 'bc', 'cd', 'de'))).toString());
  });

  section('multi-phrase', () => {
    for (let i = 0; i < 200; i++) {
      const builder = new MultiPhraseQuery.Builder().setSlop(pick([0, 1, 2, 5]));
      for (let left = 1 + below(4), at = 0; left > 0; left--, at += pick([1, 1, 1, 2])) {
        builder.add([...new Set(Array.from({ length: 1 + below(3) }, word))].map(term), at);
      }
      recordHits(builder.build());
    }
  });

  section('synonyms', () => {
    for (let i = 0; i < 20; i++) {
      const builder = new SynonymQuery.Builder('f');
      for (const text of new Set(Array.from({ length: below(4) }, word)))
        builder.addTerm(term(text), pick([1, 1, 0.25]));
      recordHits(builder.build());
    }
  });

  section('collector', () => {
    for (const threshold of [0, 50, 1000]) {
      const collector = TopScoreDocCollector.create(6, searcher.search(a, 3).scoreDocs[2], threshold);
      searcher.search(a, collector);
      const page = collector.topDocs(2, 3);
      record(`page ${threshold}`, [page.totalHits.relation.name(), ...page.scoreDocs.map((hit) => hit.doc)]);
    }
  });

  section('errors', () => {
    record('no hits', () => TopScoreDocCollector.create(0, 10));
    record('threshold', () => TopScoreDocCollector.create(1, -1));
    record('slop', () => new PhraseQuery(-1, 'f', 'a', 'b'));
    record('position', () => new PhraseQuery.Builder().add(term('a'), -1));
    record('order', () => new PhraseQuery.Builder().add(term('a'), 3).add(term('b'), 2));
    record('fields', () => new PhraseQuery.Builder().add(term('a')).add(new Term('g', 'b')));
    record('no positions', () => searcher.search(new PhraseQuery('id', '1', '2'), 1));
    record('multi-phrase slop', () => new MultiPhraseQuery.Builder().setSlop(-1));
    record('multi-phrase fields', () => new MultiPhraseQuery.Builder().add(term('a')).add(new Term('g', 'b')));
    record('synonym field', () => new SynonymQuery.Builder('g').addTerm(term('a')));
    record('synonym boost', () => new SynonymQuery.Builder('f').addTerm(term('a'), 1.5));
    record('clauses', () => boolean(0, ...Array(1025).fill([a, SHOULD])));
  });
};
