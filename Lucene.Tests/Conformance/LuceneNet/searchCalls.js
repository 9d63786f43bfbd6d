// Each call takes a record's arguments and the run's context, and returns a result in the record's shape.
const { build, directoryOf, lucene, sortOf } = require('./builders');

function readerOf(name, { indexes, remedies, opened }) {
  const reader = lucene.IndexReader.open(directoryOf(indexes[name], remedies));
  opened.push(reader);
  return reader;
}

/** Gives the terms that a query expands to the coord that they had in Lucene 1.4. */
class CoordSearcher extends lucene.IndexSearcher {
  rewrite(query) {
    const rewritten = super.rewrite(query);
    if (!rewritten.isCoordDisabled?.()) return rewritten;
    const withCoord = new lucene.BooleanQuery();
    for (const clause of rewritten) withCoord.add(clause);
    return withCoord;
  }
}

function countPositive(searcher, query) {
  const counter = new lucene.TotalHitCountCollector();
  searcher.search(query, new lucene.PositiveScoresOnlyCollector(counter));
  return counter.getTotalHits();
}

function searcherOf(args, context) {
  const { coord, oneSegment } = context.remedies;
  const searchers = [args.index].flat().map((name) => {
    const reader = readerOf(name, context);
    return oneSegment
      ? new lucene.IndexSearcher(reader, [reader], [0])
      : new (coord ? CoordSearcher : lucene.IndexSearcher)(reader);
  });
  if (args.defaultFieldSortScoring || context.remedies.sortScores) {
    for (const searcher of searchers) searcher.setDefaultFieldSortScoring(true, true);
  }
  return Array.isArray(args.index) ? new lucene.MultiSearcher(searchers) : searchers[0];
}

function withSearch(run) {
  return (args, context) => {
    const [query, filter] = [args.query, args.filter].map((each) => build(each, context.remedies));
    const searcher = searcherOf(args, context);
    const result = run({ ...args, searcher, query, filter, sort: sortOf(args.sort) });
    if (context.remedies.positiveOnly && result.hits && !filter && !result.nextAfterEnd) {
      result['totalHits' in result ? 'totalHits' : 'length'] = countPositive(searcher, query);
    }
    return result;
  };
}

const withHits = (run) => withSearch((args) => run(args.searcher.search(args.query, args.filter, args.sort), args));
const hitNumber = (hits, n) => (n === 'length' ? hits.length() : n);
const SORT_TYPES = ['SCORE', 'DOC', 'AUTO', 'STRING', 'INT', 'FLOAT', 'LONG'];
const ARRAY_TYPES = {
  Int8Array: 'SByte[]',
  Int16Array: 'Int16[]',
  Int32Array: 'Int32[]',
  BigInt64Array: 'Int64[]',
  Float32Array: 'Single[]',
  Array: 'String[]',
};

function cached(method) {
  return (args, context) => {
    const values = lucene.FieldCache.DEFAULT[method](readerOf(args.index, context), args.field);
    const first = (array) => Array.from(array.slice(0, args.firstDocs));
    if (!values.order)
      return { type: ARRAY_TYPES[values.constructor.name], length: values.length, values: first(values) };
    const { order, lookup } = values;
    return {
      type: 'StringIndex',
      length: order.length,
      order: first(order),
      lookupLength: lookup.length,
      lookup: first(lookup),
    };
  };
}

const CACHE_METHODS = ['Bytes', 'Shorts', 'Ints', 'Longs', 'Floats', 'Strings', 'StringIndex', 'Auto'];

module.exports = {
  ...Object.fromEntries(CACHE_METHODS.map((kind) => [`FieldCache.get${kind}`, cached(`get${kind}`)])),

  'Searcher.search(Query,Filter,int)': withSearch(({ searcher, query, filter, n }) => {
    const top = searcher.search(query, filter, n);
    const [text, rewritten] = [query.toString(), searcher.rewrite(query).toString()];
    const hits = top.scoreDocs.map((hit) => [hit.doc, hit.score]);
    return {
      toString: text,
      totalHits: top.totalHits,
      maxScore: top.getMaxScore(),
      hits,
      ...(rewritten !== text && { rewritten }),
    };
  }),

  'Searcher.search(Query,Filter,int,Sort)': withSearch(({ searcher, query, filter, n, sort }) => {
    const top = searcher.search(query, filter, n, sort);
    return {
      sortToString: sort.toString(),
      sortTypes: top.fields.map((field) => SORT_TYPES.find((type) => lucene.SortField[type] === field.getType())),
      totalHits: top.totalHits,
      maxScore: top.getMaxScore(),
      hits: top.scoreDocs.map((hit) => [hit.doc, hit.score, hit.fields]),
    };
  }),

  'Searcher.search(Query,HitCollector)': withSearch(({ searcher, query }) => {
    const collected = [];
    searcher.search(query, { collect: (doc, score) => collected.push([doc, score]) });
    return collected;
  }),

  'Searcher.explain': withSearch(({ searcher, query, doc: wanted }) => {
    const doc = wanted === 'top' ? searcher.search(query, 1).scoreDocs[0].doc : wanted;
    const explanation = searcher.explain(query, doc);
    return { doc, value: explanation.getValue(), toString: explanation.toString() };
  }),

  'Searcher.search -> Hits': withHits((hits, { read: [from, to] }) => {
    const read = [];
    for (let i = from; i < Math.min(to, hits.length()); i++)
      read.push([hits.id(i), hits.score(i), hits.doc(i).get('id')]);
    return { length: hits.length(), hits: read };
  }),
  'Hits.doc': withHits((hits, { n }) => hits.doc(hitNumber(hits, n))),
  'Hits.score': withHits((hits, { n }) => hits.score(hitNumber(hits, n))),
  'Hits.id': withHits((hits, { n }) => hits.id(hitNumber(hits, n))),
  'Hits.iterator': withHits((hits) => {
    const iterator = hits.iterator();
    const result = { hits: Array.from(iterator, (hit) => [hit.getId(), hit.getScore(), hit.get('id')]) };
    try {
      return { ...result, nextAfterEnd: iterator.next() };
    } catch (error) {
      return { ...result, nextAfterEnd: { error: { type: error.name, message: error.message } } };
    }
  }),

  'MultiSearcher.accessors'(args, context) {
    const searcher = searcherOf(args, context);
    return {
      maxDoc: searcher.maxDoc(),
      docFreq: searcher.docFreq(new lucene.Term(...args.term)),
      subSearcher: args.docs.map((doc) => searcher.subSearcher(doc)),
      subDoc: args.docs.map((doc) => searcher.subDoc(doc)),
      id: args.docs.map((doc) => searcher.doc(doc).get('id')),
    };
  },

  'IndexReader.norms': (args, context) => Buffer.from(readerOf(args.index, context).norms(args.field)).toString('hex'),
};
