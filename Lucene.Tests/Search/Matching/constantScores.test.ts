import * as lucene from 'lucene-ts';

const { Term, TotalHits } = lucene;
const SEGMENT = 700;
const isLive = (id: number) => id % 7 !== 0;

function index() {
  const directory = new lucene.ByteBuffersDirectory();
  const config = new lucene.IndexWriterConfig()
    .setMaxBufferedDocs(SEGMENT)
    .setMergePolicy(lucene.NoMergePolicy.INSTANCE);
  const writer = new lucene.IndexWriter(directory, config);
  for (let id = 0; id < 6 * SEGMENT; id++)
    writer.addDocument([new lucene.StringField('id', `k${id}`, lucene.Field.Store.NO), new lucene.IntPoint('n', id)]);
  for (let id = 0; id < 6 * SEGMENT; id++) if (!isLive(id)) writer.deleteDocuments(new Term('id', `k${id}`));
  writer.close();
  return new lucene.IndexSearcher(lucene.DirectoryReader.open(directory));
}

const searcher = index();
const prefix = (text: string) => new lucene.PrefixQuery(new Term('id', text));
const cases: [string, lucene.Query, (id: number) => boolean][] = [
  ['all by prefix', prefix('k'), () => true],
  ['few by prefix', prefix('k4'), (id) => String(id).startsWith('4')],
  ['a late range', lucene.IntPoint.newRangeQuery('n', 1500, 9999), (id) => id >= 1500],
  ['a boost of 0', new lucene.BoostQuery(new lucene.ConstantScoreQuery(prefix('k')), 0), () => true],
];

test.each(cases)('pages of %s hold the first matches, under a true count or bound', (_, query, matches) => {
  const expected = Array.from({ length: 6 * SEGMENT }, (_, id) => id).filter((id) => isLive(id) && matches(id));
  for (const size of [10, 1100]) {
    let after: lucene.ScoreDoc | null = null;
    for (let page = 0; page < 3 && page * size < expected.length; page++) {
      const { scoreDocs, totalHits }: lucene.TopDocs = searcher.searchAfter(after, query, size);
      expect(scoreDocs.map(({ doc }) => doc)).toEqual(expected.slice(page * size, (page + 1) * size));
      const least = totalHits.relation === TotalHits.Relation.EQUAL_TO ? expected.length : 1001;
      expect(totalHits.value).toBeGreaterThanOrEqual(least);
      expect(totalHits.value).toBeLessThanOrEqual(expected.length);
      after = scoreDocs.at(-1)!;
    }
  }
});

test('a query is not expanded in the segments after its hits are found and counted', () => {
  let expansions = 0;
  class Counting extends lucene.PrefixQuery {
    override getTermsEnum(terms: lucene.Terms, attributes?: lucene.AttributeSource) {
      expansions++;
      return super.getTermsEnum(terms, attributes);
    }
  }
  searcher.search(new Counting(new Term('id', 'k')), 10);
  // Each segment has 600 live matches, and the count stops after 1,000.
  expect(expansions).toBe(2);
});
