const WORDS = (
  'river stone bridge heron garden rover rivet driver stony store story stork bride ridge fridge herons baron ' +
  'harden warden gardens mill hill will still silver sliver liver copper hopper über übel straße a ab 𝒜b a𝒜 ａb'
).split(' ');

function seeded(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(next() * limit);
  const word = () => WORDS[Math.floor(next() ** 2.5 * WORDS.length)];
  return { next, below, word, pick: (values) => values[below(values.length)] };
}

/** What the search scenarios share: a seeded index of several segments with deletions, and short ways to write queries. */
module.exports = ({ lucene, float }) => {
  const { BooleanClause, BooleanQuery, Document, Field, IndexWriter, IndexWriterConfig, Term, TermQuery } = lucene;
  const version = lucene.Version.LUCENE_36;
  const { MUST, SHOULD, MUST_NOT } = BooleanClause.Occur;
  const occurs = { '+': MUST, '': SHOULD, '-': MUST_NOT };

  function openWriter(directory, similarity) {
    const config = new IndexWriterConfig(version, new lucene.WhitespaceAnalyzer(version));
    config.setMergePolicy(lucene.NoMergePolicy.NO_COMPOUND_FILES);
    if (similarity) config.setSimilarity(similarity);
    return new IndexWriter(directory, config);
  }

  function documentOf(id, title, body) {
    const doc = new Document();
    doc.add(new Field('id', `d${String(id).padStart(3, '0')}`, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
    doc.add(new Field('title', title, Field.Store.YES, Field.Index.ANALYZED));
    doc.add(new Field('body', body, Field.Store.NO, Field.Index.ANALYZED));
    return doc;
  }

  function buildIndex({ sizes = [40, 25, 15], seed = 1, deleteEvery = 7, similarity } = {}) {
    const random = seeded(seed);
    const words = (count) => Array.from({ length: count }, random.word).join(' ');
    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory, similarity);
    let id = 0;
    for (const size of sizes) {
      for (const end = id + size; id < end; id++) {
        const doc = documentOf(id, words(1 + random.below(4)), words(2 + random.below(25)));
        if (id % 5 === 0) doc.setBoost(float(1.5));
        writer.addDocument(doc);
      }
      writer.commit();
    }
    for (let i = 0; deleteEvery > 0 && i < id - sizes.at(-1); i += deleteEvery) {
      writer.deleteDocuments(new Term('id', `d${String(i).padStart(3, '0')}`));
    }
    writer.close();
    return directory;
  }

  function boosted(query, boost) {
    query.setBoost(float(boost));
    return query;
  }

  const term = (text, field = 'body') => new TermQuery(new Term(field, text));

  /** Clauses are `'+word'`, or `['+', query]`. */
  function bool(clauses, { minimum = 0, disableCoord = false } = {}) {
    const query = new BooleanQuery(disableCoord);
    for (const clause of clauses) {
      const [sign, part] = Array.isArray(clause) ? clause : /^([+-]?)(.*)$/.exec(clause).slice(1);
      query.add(typeof part === 'string' ? term(part) : part, occurs[sign]);
    }
    query.setMinimumNumberShouldMatch(minimum);
    return query;
  }

  /** `?` leaves a gap, and `a|b` makes it a MultiPhraseQuery. */
  function phrase(text, slop = 0) {
    const isMulti = text.includes('|');
    const query = isMulti ? new lucene.MultiPhraseQuery() : new lucene.PhraseQuery();
    text.split(' ').forEach((slot, position) => {
      const terms = slot.split('|').map((word) => new Term('body', word));
      if (slot !== '?') query.add(isMulti ? terms : terms[0], position);
    });
    query.setSlop(slop);
    return query;
  }

  const top = (topDocs) => [topDocs.totalHits, ...Array.from(topDocs.scoreDocs).flatMap((hit) => [hit.doc, hit.score])];

  function docsOf(set) {
    const docs = [];
    const iterator = set && set.iterator();
    while (iterator && iterator.nextDoc() !== lucene.DocIdSetIterator.NO_MORE_DOCS) docs.push(iterator.docID());
    return docs;
  }

  /** Calls `take(doc, scorer)` with documents numbered across the index. */
  function collector(take, anyOrder = false) {
    let [scorer, base] = [null, 0];
    return new (class extends lucene.Collector {
      setScorer(given) {
        scorer = given;
      }
      setNextReader(_reader, docBase) {
        base = docBase;
      }
      collect(doc) {
        take(base + doc, scorer);
      }
      acceptsDocsOutOfOrder() {
        return anyOrder;
      }
    })();
  }

  return { bool, boosted, buildIndex, collector, docsOf, documentOf, openWriter, phrase, seeded, term, top };
};
