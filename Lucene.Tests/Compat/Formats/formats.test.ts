import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as classic from '../../../Lucene.Compat/Classic/index';
import * as v4 from '../../../Lucene.Compat/V4/index';
import { FieldInfos, MultiBits, MultiTerms } from '../../../Lucene/index';
import { damageTrials } from './damage';
import { checkBothWays, checkFixture, FIXTURES, indexesIn } from './support';

describe.each(indexesIn(FIXTURES))('the fixture %s', (name) => {
  test('reads as in Lucene, in place and migrated', () => checkFixture(join(FIXTURES, name), 40));

  test('gives results or an error that names a file, however it is damaged', () => {
    const { unclear, refused } = damageTrials(join(FIXTURES, name), 16, 1);
    expect(unclear).toEqual([]);
    expect(refused).toBeGreaterThan(0);
  });
});

function queryOf(api, { type, field, ...query }) {
  if (type === 'TermQuery') return new api.TermQuery(new api.Term(field, query.text));
  if (type === 'NumericRangeQuery') {
    const factory = `new${query.numeric[0].toUpperCase()}${query.numeric.slice(1)}Range`;
    const bound = (text) => (text === null ? null : query.numeric === 'long' ? BigInt(text) : Number(text));
    return api.NumericRangeQuery[factory](
      field,
      4,
      bound(query.lower),
      bound(query.upper),
      query.includeLower,
      query.includeUpper,
    );
  }
  const built = new api[type]();
  for (const clause of query.clauses ?? [])
    built.add(queryOf(api, clause.query), api.BooleanClause.Occur[clause.occur]);
  for (const text of query.terms ?? []) built.add(new api.Term(field, text));
  if (type === 'PhraseQuery') built.setSlop(query.slop);
  return built;
}

function checkQueries(directory, { queries, readBy }) {
  const api = readBy.includes('4.10') ? v4 : classic;
  const reader = (api.DirectoryReader ?? api.IndexReader).open(directory);
  const searcher = new api.IndexSearcher(reader);
  for (const { query, totalHits, hits } of queries) {
    const top = searcher.search(queryOf(api, query), 10);
    expect([query, top.totalHits, top.scoreDocs.map(({ doc, score }) => [doc, score])]).toEqual([
      query,
      totalHits,
      hits.map(([doc, score]) => [doc, Math.fround(score)]),
    ]);
  }
  reader.close();
}

function checkShape(reader, expected, old) {
  const live = MultiBits.getLiveDocs(reader);
  expect([...Array(reader.maxDoc()).keys()].filter((doc) => live?.get(doc) === false)).toEqual(expected.deletedDocs);
  const segments = reader.leaves().map((leaf, i) => {
    const { name, isCompound: compound } = old.leaves()[i].reader().entry;
    return { name, maxDoc: leaf.reader().maxDoc(), numDocs: leaf.reader().numDocs(), compound };
  });
  expect(segments).toEqual(expected.segments);
  const fields = Array.from(FieldInfos.getMergedFieldInfos(reader), (info) => {
    let termCount = 0;
    for (const terms = MultiTerms.getTerms(reader, info.name)?.iterator(); terms?.next();) termCount++;
    const options = info.getIndexOptions().name();
    return [info.name, options === 'NONE' ? null : options === 'DOCS' ? 'DOCS_ONLY' : options, termCount];
  });
  expect(fields.sort()).toEqual(
    expected.fields.map((field) => [field.name, field.indexOptions, field.termCount]).sort(),
  );
}

const PUBLIC = process.env.LUCENE_TS_OLD_INDEXES;

if (PUBLIC && existsSync(PUBLIC)) {
  test.each(indexesIn(PUBLIC))('the public index %s reads and scores as in Lucene, in place and migrated', (name) => {
    checkBothWays(join(PUBLIC, name), (reader, expected, old) => {
      checkShape(reader, expected, old);
      checkQueries(reader.directory(), expected);
    });
  });
} else {
  process.stderr.write('The public old indexes are not tested: LUCENE_TS_OLD_INDEXES does not name their folder.\n');
  test.skip('the public indexes, which need LUCENE_TS_OLD_INDEXES', () => {});
}
