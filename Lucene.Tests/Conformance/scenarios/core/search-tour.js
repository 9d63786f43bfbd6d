// A short tour of what scenarios can do: subclasses, super calls, interfaces, longs, arrays and errors.
module.exports = ({ lucene, record, section }) => {
  const { Analyzer, ByteBuffersDirectory, BytesRef, CharTermAttribute, DirectoryReader, Document, Field } = lucene;
  const { IndexSearcher, IndexWriter, IndexWriterConfig, NumericDocValuesField, ScoreMode, Term, TermQuery } = lucene;
  const { BM25Similarity, IllegalStateException, TextField, TokenFilter, WhitespaceTokenizer } = lucene;

  class CapitalFilter extends TokenFilter {
    #term = this.addAttribute(CharTermAttribute);
    incrementToken() {
      if (!this.input.incrementToken()) return false;
      this.#term.buffer()[0] &= ~32;
      return true;
    }
    reset() {
      super.reset();
    }
  }
  class CapitalAnalyzer extends Analyzer {
    createComponents() {
      const source = new WhitespaceTokenizer();
      return new Analyzer.TokenStreamComponents(source, new CapitalFilter(source));
    }
  }

  const directory = new ByteBuffersDirectory();
  const writer = new IndexWriter(directory, new IndexWriterConfig(new CapitalAnalyzer()));
  ['grey heron', 'heron and heron of the delta', 'egret'].forEach((text, i) => {
    const doc = new Document();
    doc.add(new TextField('body', text, Field.Store.YES));
    doc.add(new NumericDocValuesField('ticks', 638000000000000001n + BigInt(i)));
    writer.addDocument(doc);
  });
  writer.close();
  const reader = DirectoryReader.open(directory);
  const searcher = new IndexSearcher(reader);
  const query = new TermQuery(new Term('body', 'Heron'));

  section('hits', () => {
    const top = searcher.search(query, 10);
    record('total', top.totalHits.value);
    record(
      'ranking',
      top.scoreDocs.map((hit) => [hit.doc, hit.score]),
    );
    record('stored', searcher.storedFields().document(top.scoreDocs[0].doc).get('body'));
  });

  section('values', () => {
    const ticks = reader.leaves()[0].reader().getNumericDocValues('ticks');
    ticks.advance(1);
    record('long', ticks.longValue());
    record('bytes', new BytesRef(Uint8Array.of(1, 200)).bytes);
    record('instanceof', [query instanceof lucene.Query, query instanceof Term]);
  });

  section('interfaces', () => {
    const collector = (collect) => ({
      scoreMode: () => ScoreMode.COMPLETE_NO_SCORES,
      getLeafCollector: () => ({ setScorer() {}, collect }),
    });
    const docs = [];
    searcher.search(
      query,
      collector((doc) => docs.push(doc)),
    );
    record('collected', docs);
    const refuse = () => {
      throw new IllegalStateException('enough');
    };
    record('thrown through', () => searcher.search(query, collector(refuse)));
  });

  record('error', () => new BM25Similarity(1.2, 1.5));
};
