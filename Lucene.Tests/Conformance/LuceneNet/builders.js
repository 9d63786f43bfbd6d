// Turns the descriptions in a record into objects of the classic API.
const lucene = require('../../../Lucene.Compat/Classic/index');
const { documents } = require('../fixtures/lucene-net/documents.json');

const { Field, Term } = lucene;

// `remedies` are what a porter changes in the program so that it behaves as the old release did: see differences.js.

function analyzerOf(matchVersion, remedies) {
  const version = matchVersion ?? remedies.version;
  return version ? new lucene.StandardAnalyzer(lucene.Version[version]) : new lucene.StandardAnalyzer();
}

function documentOf(number, fields) {
  const source = documents[number];
  const doc = new lucene.Document();
  if (source.docBoost) doc.setBoost(source.docBoost);
  for (const { name, store, index } of fields) {
    for (const value of [source[name] ?? []].flat()) {
      const field = new Field(name, value, Field.Store[store], Field.Index[index]);
      if (source.fieldBoosts?.[name]) field.setBoost(source.fieldBoosts[name]);
      doc.add(field);
    }
  }
  return doc;
}

const directories = new Map();

function directoryOf(recipe, remedies) {
  const key = JSON.stringify([recipe, remedies.version, recipe.maxFieldLength && remedies.extraToken]);
  if (directories.has(key)) return directories.get(key);
  const directory = new lucene.RAMDirectory();
  recipe.batches.forEach(([from, to], batch) => {
    const writer = new lucene.IndexWriter(directory, analyzerOf(recipe.analyzer.matchVersion, remedies), batch === 0);
    writer.setMaxBufferedDocs(recipe.maxBufferedDocs);
    if (recipe.maxFieldLength) writer.setMaxFieldLength(recipe.maxFieldLength + (remedies.extraToken ?? 0));
    for (let i = from; i < to; i++) writer.addDocument(documentOf(i, recipe.fields));
    if (recipe.optimize) writer.optimize();
    writer.close();
  });
  if (recipe.delete) {
    const reader = lucene.IndexReader.open(directory, false);
    for (const value of recipe.delete) reader.deleteDocuments(new Term(recipe.deleteField, value));
    reader.close();
  }
  directories.set(key, directory);
  return directory;
}

function expanding(query, remedies) {
  if (remedies.scoringRewrite) query.setRewriteMethod(lucene.MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE);
  return query;
}

class SummingQuery extends lucene.CustomScoreQuery {
  customScore(_doc, subQueryScore, valSrcScore) {
    return Math.fround(subQueryScore + valSrcScore);
  }
}

const rangeOf = (q) => [q.field, q.lower, q.upper, q.includeLower, q.includeUpper];

const KINDS = {
  TermQuery: (q) => new lucene.TermQuery(new Term(q.field, q.text)),
  PrefixQuery: (q, remedies) => expanding(new lucene.PrefixQuery(new Term(q.field, q.text)), remedies),
  WildcardQuery: (q, remedies) => expanding(new lucene.WildcardQuery(new Term(q.field, q.text)), remedies),
  FuzzyQuery: (q) => new lucene.FuzzyQuery(new Term(q.field, q.text), q.minimumSimilarity, q.prefixLength),
  RangeQuery: (q) =>
    new lucene.RangeQuery(...[q.lower, q.upper].map((text) => text && new Term(q.field, text)), q.inclusive),
  ConstantScoreRangeQuery: (q) => new lucene.ConstantScoreRangeQuery(...rangeOf(q)),
  TermRangeQuery: (q) => new lucene.TermRangeQuery(...rangeOf(q)),
  MatchAllDocsQuery: () => new lucene.MatchAllDocsQuery(),
  FieldScoreQuery: (q) => new lucene.FieldScoreQuery(q.field, lucene.FieldScoreQuery.Type[q.valueType]),
  ValueSourceQuery: (q) => new lucene.ValueSourceQuery(new lucene[q.source](q.field)),
  QueryFilter: (q, remedies) => new lucene.QueryFilter(build(q.query, remedies)),
  RangeFilter: (q) => new lucene.RangeFilter(...rangeOf(q)),
  PhraseQuery(q) {
    const query = new lucene.PhraseQuery();
    for (const text of q.terms) query.add(new Term(q.field, text));
    query.setSlop(q.slop);
    return query;
  },
  BooleanQuery(q, remedies) {
    const query = new lucene.BooleanQuery(q.disableCoord);
    for (const clause of q.clauses) query.add(build(clause.query, remedies), lucene.BooleanClause.Occur[clause.occur]);
    query.setMinimumNumberShouldMatch(q.minimumNumberShouldMatch ?? 0);
    return query;
  },
  CustomScoreQuery(q, remedies) {
    const Kind = q.customScore ? SummingQuery : lucene.CustomScoreQuery;
    const query = new Kind(
      build(q.subQuery, remedies),
      q.valueQueries.map((each) => build(each, remedies)),
    );
    query.setStrict(q.strict ?? false);
    return query;
  },
};

/** A query or a filter. */
function build(description, remedies) {
  if (!description) return null;
  const built = KINDS[description.type](description, remedies);
  if (description.boost !== undefined) built.setBoost(description.boost);
  return built;
}

function sortOf(fields) {
  const { Sort, SortField } = lucene;
  return fields
    ? new Sort(fields.map(({ field, type, reverse }) => new SortField(field, SortField[type], reverse)))
    : null;
}

module.exports = { analyzerOf, build, directoryOf, documentOf, lucene, sortOf };
