// Highlighting and facet counts, call for call as in SearchPage.java. Results are compared by the hash of their text.
const { numberOf } = require('./serve');

const FACETED_DOCS = 200_000;

module.exports = (lucene, hitsOf) => {
  const { Term, TermQuery } = lucene;
  const analyzer = new lucene.StandardAnalyzer();
  const texts = new WeakMap();
  let faceted;

  function highlight(words) {
    if (!texts.has(words)) texts.set(words, decodeURIComponent(words[0]));
    const [, kind, ...terms] = words;
    let query;
    if (kind === 'phrase') query = new lucene.PhraseQuery('body', ...terms);
    else if (kind === 'prefix') query = new lucene.PrefixQuery(new Term('body', terms[0]));
    else
      query = terms
        .reduce(
          (any, term) => any.add(new TermQuery(new Term('body', term)), lucene.BooleanClause.Occur.SHOULD),
          new lucene.BooleanQuery.Builder(),
        )
        .build();
    const highlighter = new lucene.Highlighter(
      new lucene.SimpleHTMLFormatter(),
      new lucene.SimpleHTMLEncoder(),
      new lucene.QueryScorer(query, 'body'),
    );
    return highlighter.getBestFragments(analyzer, 'body', texts.get(words), 3);
  }

  /** Key k is in every (k * k + 1)th document, on average. The three dimensions have 12, 2,000 and 300 labels. */
  function indexFacets() {
    const config = new lucene.FacetsConfig();
    config.setMultiValued('tag', true);
    const directory = new lucene.ByteBuffersDirectory();
    const writer = new lucene.IndexWriter(
      directory,
      new lucene.IndexWriterConfig().setRAMBufferSizeMB(256).setMaxBufferedDocs(FACETED_DOCS / 4),
    );
    for (let id = 0; id < FACETED_DOCS; id++) {
      const [doc, number] = [new lucene.Document(), numberOf(id)];
      for (let key = 0; key < 20; key++) {
        if (numberOf(id + key) % (key * key + 1) === 0)
          doc.add(new lucene.StringField('key', String(key), lucene.Field.Store.NO));
      }
      doc.add(new lucene.SortedSetDocValuesFacetField('month', `m${number % 12}`));
      doc.add(new lucene.SortedSetDocValuesFacetField('author', `a${Math.floor(number / 500)}`));
      for (let tag = 0; tag < id % 3; tag++)
        doc.add(new lucene.SortedSetDocValuesFacetField('tag', `t${(number + 7 * tag) % 300}`));
      writer.addDocument(config.build(doc));
    }
    writer.close();
    const searcher = new lucene.IndexSearcher(lucene.DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    return { searcher, state: new lucene.DefaultSortedSetDocValuesReaderState(searcher.getIndexReader(), config) };
  }

  function facets([key]) {
    const { searcher, state } = (faceted ??= indexFacets());
    const hits = searcher.search(new TermQuery(new Term('key', key)), new lucene.FacetsCollectorManager());
    return new lucene.SortedSetDocValuesFacetCounts(state, hits).getAllDims(10);
  }

  const tenths = Array.from(
    { length: 10 },
    (_, i) => new lucene.Facet.LongRange(String(i), i * 100_000, true, (i + 1) * 100_000, false),
  );
  const ranges = (words) => [new lucene.LongRangeFacetCounts('n', hitsOf(words), tenths).getAllChildren('n')];

  const hashOf = (text) => text.split('').reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0, 0);
  const task = (run) => ({ run, describe: (words) => hashOf(`[${run(words).join(', ')}]`) });
  return { highlight: task(highlight), facets: task(facets), ranges: task(ranges) };
};
