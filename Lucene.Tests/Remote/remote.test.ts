// What needs no real cluster. Cluster/ compares results with those of the embedded core.
import { inspect } from 'node:util';
import * as L from 'lucene-ts';
import * as C from 'lucene-ts/compat';
import * as N from 'lucene-ts/compat/net3';
import * as V from 'lucene-ts/compat/v4';
import { OpenSearchSearcher, OpenSearchWriter, toQueryDsl, toSortDsl } from 'lucene-ts/opensearch';
import { readDocuments } from '../../Lucene/Remote/Push/readDocuments';
import { cli, json, useWorkspace } from '../Cli/workspace';
import { localSearcher } from './Cluster/compare';
import { analyzer, bool, documents, term } from './Cluster/mixedIndex';
import { MockCluster } from './MockCluster';

const { YES, NO } = L.Field.Store;
const QUICK = { retryDelay: 1 };
const ALL = new L.MatchAllDocsQuery();
const bird = (id: string, ...more: L.Field[]) => [new L.StringField('id', id, YES), ...more];
const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => null,
    (error) => error,
  );

let cluster: MockCluster;
beforeEach(async () => void (cluster = await new MockCluster().start()));
afterEach(() => cluster.stop());

describe('translation', () => {
  test('the queries of all the APIs give the same DSL, in which text stays text', () => {
    const text = 'title:a\\"\\}^2 -body:"grey heron"~1 +na*';
    const expected = {
      bool: {
        must: [{ prefix: { body: { value: 'na' } } }],
        should: [{ term: { title: { value: 'a"}', boost: 2 } } }],
        must_not: [{ match_phrase: { body: { query: 'grey heron', analyzer: 'whitespace', slop: 1 } } }],
      },
    };
    const queries = [
      new L.QueryParser('body', new L.WhitespaceAnalyzer()).parse(text),
      new C.QueryParser(C.Version.LUCENE_36, 'body', new C.WhitespaceAnalyzer()).parse(text),
      new V.QueryParser(V.Version.LUCENE_47, 'body', new V.WhitespaceAnalyzer(V.Version.LUCENE_47)).parse(text),
      new N.QueryParser(N.Version.LUCENE_30, 'body', new N.WhitespaceAnalyzer()).Parse(text),
    ];
    expect(queries.map(toQueryDsl)).toEqual(queries.map(() => expected));
    expect(JSON.stringify(toQueryDsl(term('__proto__', 'x')))).toBe('{"term":{"__proto__":{"value":"x"}}}');
    expect(toQueryDsl(L.LongPoint.newRangeQuery('n', 1, 2n ** 62n + 1n))).toEqual({
      range: { n: { gte: 1, lte: '4611686018427387905' } },
    });
  });

  test('what cannot run in a cluster is refused by name', () => {
    class Recency extends L.TermQuery {
      createWeight(...args) {
        return super.createWeight(...args);
      }
    }
    class Harmless extends L.TermQuery {
      weight = 3;
    }
    class Odd extends C.Filter {}
    class Shouting extends N.TermQuery {
      Rewrite() {
        return this;
      }
    }
    const heron = term('f', 'heron');
    expect(toQueryDsl(new Harmless(heron.getTerm()))).toEqual(toQueryDsl(heron));
    const refused: [object, RegExp][] = [
      [bool([[new Recency(heron.getTerm()), L.BooleanClause.Occur.MUST]]), /^Recency .* overrides createWeight/],
      [new Shouting(new N.Term('f', 'x')), /^Shouting .* overrides [rR]ewrite/],
      [new C.FilteredQuery(new C.MatchAllDocsQuery(), new Odd()), /^Odd cannot/],
      [new C.CustomScoreQuery(new C.MatchAllDocsQuery()), /^CustomScoreQuery cannot/],
      [new C.BoostingTermQuery(new C.Term('f', 'x')), /^BoostingTermQuery cannot/],
      [new V.PayloadTermQuery(heron.getTerm(), new V.MaxPayloadFunction()), /^PayloadTermQuery cannot/],
      [new L.KnnFloatVectorQuery('v', [1], 1), /^KnnFloatVectorQuery cannot/],
      [new L.TermQuery(new L.Term('f', new L.BytesRef([0xff]))), /not UTF-8/],
      [L.IntPoint.newRangeQuery('p', [1, 1], [2, 2]), /"p" .* several dimensions/],
      [
        Array.from({ length: 20_000 }).reduce<C.Query>(
          (inner) => new C.ConstantScoreQuery(inner),
          new C.MatchAllDocsQuery(),
        ),
        /nested/,
      ],
      [
        new C.ChainedFilter(Array(30).fill(new C.QueryFilter(new C.MatchAllDocsQuery())), C.ChainedFilter.XOR),
        /clauses|nested/,
      ],
    ];
    for (const [query, message] of refused) expect(() => toQueryDsl(query)).toThrow(message);
    expect(() => toSortDsl(new L.Sort(new L.SortField('f', { newComparator: () => null } as never)))).toThrow(
      /comparator cannot run/,
    );
    expect(() => toSortDsl(new C.Sort(new C.SortField('f', C.Locale.US)))).toThrow(/Locale/);
  });
});

describe('the writer', () => {
  const open = (options = {}) => OpenSearchWriter.open(cluster.url, { ...QUICK, idField: 'id', ...options });

  test('maps fields by their types, and reads a reused field at once', async () => {
    const writer = await open({
      analyzer: new L.PerFieldAnalyzerWrapper(new L.StandardAnalyzer(), new Map([['note', new L.StopAnalyzer(['a'])]])),
    });
    const name = new L.TextField('name', 'Grey Heron', YES);
    const added = writer.addDocument(
      bird('1', name, new L.TextField('note', 'Is a Wader', YES), new L.LongField('seen', 2n ** 60n, NO)),
    );
    name.setStringValue('changed');
    await added;
    await writer.close();
    expect(cluster.index.mappings.properties).toMatchObject({
      id: { type: 'keyword' },
      name: { type: 'text', analyzer: 'standard' },
      note: { type: 'text', analyzer: 'lucene_tokens' },
      seen: { type: 'long' },
    });
    expect(cluster.documents.get('1')).toMatchObject({
      name: 'Grey Heron',
      note: 'is % wader',
      'note%stored': 'Is a Wader',
      seen: `${2n ** 60n}`,
    });
    await expect(writer.addDocument(bird('2'))).rejects.toThrow(L.AlreadyClosedException);
  });

  test('refuses a document that would lose something, unless it may say so', async () => {
    const lossy = bird('1', new L.KnnFloatVectorField('v', [1]), new L.FloatPoint('f', NaN));
    const strict = await open();
    await expect(strict.addDocument(lossy)).rejects.toThrow(/field "v" .* vectors/);
    await expect(strict.addDocument([new L.TextField('name', 'x', NO)])).rejects.toThrow(/idField "id"/);
    await strict.addDocument(bird('2', new L.IntPoint('n', 1)));
    await expect(strict.addDocument(bird('3', new L.FloatPoint('n', 1)))).rejects.toThrow(
      /mapped as integer, .* needs float/,
    );
    await strict.close();
    const onLoss = jest.fn();
    const lenient = await open({ onLoss });
    await lenient.addDocument(lossy);
    await lenient.close();
    expect([onLoss.mock.calls.map(([field]) => field), [...cluster.documents.keys()]]).toEqual([
      ['v', 'f'],
      ['2', '1'],
    ]);
  });

  test('repeats only what was put off, in order, and reports what was refused', async () => {
    const writer = await open();
    const tries: string[] = [];
    cluster.judge = (id, source) => {
      const key = `${id}${source.v ?? ''}`;
      if (tries.push(key) && id === 'bad')
        return { status: 400, error: { type: 'mapper_parsing_exception', reason: 'no' } };
      return key === 'a1' && tries.filter((each) => each === key).length < 3 ? { status: 429, error: {} } : undefined;
    };
    await writer.addDocuments([
      bird('a', new L.IntPoint('v', 1)),
      bird('bad'),
      bird('b'),
      bird('a', new L.IntPoint('v', 2)),
    ]);
    const error = await rejection(writer.flush());
    expect(tries).toEqual(['a1', 'bad', 'b', 'a1', 'a1', 'a2']);
    expect(error).toMatchObject({
      name: 'BulkException',
      failures: [{ id: 'bad', status: 400, source: expect.stringContaining('"bad"') }],
    });
    expect(writer.getAcknowledgedCount()).toBe(3);
    await writer.close();
  });

  test('a deletion that the cluster refuses is reported once, and blocks no other', async () => {
    const writer = await open();
    await writer.addDocument(bird('a', new L.TextField('name', 'heron', NO)));
    await writer.deleteDocuments(term('name', 'bad'), term('name', 'good'));
    cluster.interfere = ({ text }) =>
      text.includes('"bad"') ? [400, { error: { type: 'query_shard_exception', reason: 'no' } }] : undefined;
    await expect(writer.flush()).rejects.toThrow(/a deletion was not made.*query_shard_exception/);
    await writer.close();
    expect(cluster.requests('_search').map(({ text }) => text.match(/bad|good/g)!.join())).toEqual([
      'bad,good',
      'bad',
      'good',
    ]);
  });

  test('backs off from a busy cluster, halves a request that is too large, and keeps changes while it is away', async () => {
    const writer = await open({ maxRetries: 2, retryDelay: 20 });
    await writer.addDocuments(['a', 'b', 'c'].map((id) => bird(id)));
    const times: number[] = [];
    cluster.interfere = () => (times.push(performance.now()) === 2 ? 'drop' : [429, {}]);
    await expect(writer.flush()).rejects.toMatchObject({ status: 429, message: expect.stringContaining('3 tries') });
    expect(times[2] - times[1]).toBeGreaterThan(25);
    cluster.interfere = ({ text }) => (text.split('\n').length > 3 ? [413, ''] : undefined);
    await writer.flush();
    expect([...cluster.documents.keys()]).toEqual(['a', 'b', 'c']);

    await writer.addDocument(bird('d'));
    cluster.interfere = () => [200, { items: [] }];
    await expect(writer.close()).rejects.toThrow(/closed with 1 changes unacknowledged/);
  });
});

describe('the searcher', () => {
  async function open(options = {}) {
    const writer = await OpenSearchWriter.open(cluster.url);
    await writer.addDocument(bird('1', new L.LongPoint('n', 1)));
    await writer.close();
    return OpenSearchSearcher.open(cluster.url, { ...QUICK, ...options });
  }

  test('keeps all 64 bits of a sort value, and asks for global statistics', async () => {
    const searcher = await open();
    const hit =
      '{"_index":"birds","_id":"9007199254740993","_score":0.5,"sort":[9007199254740993,"x\\":1234567890123456789"]}';
    cluster.interfere = () => [
      200,
      `{"_shards":{"total":1,"successful":1},"hits":{"total":{"value":7},"hits":[${hit}]}}`,
    ];
    const sort = new L.Sort(new L.SortField('n', L.SortField.Type.LONG));
    const { scoreDocs, totalHits } = await searcher.search(ALL, 1, sort, true);
    expect([totalHits.value, scoreDocs[0].score, scoreDocs[0].fields]).toEqual([7, 0.5, [9007199254740993n]]);
    expect(cluster.seen.at(-1)!.query.get('search_type')).toBe('dfs_query_then_fetch');
    await searcher.searchAfter(scoreDocs[0], ALL, 1, sort);
    expect(JSON.parse(cluster.seen.at(-1)!.text).search_after).toEqual(['9007199254740993', 'x":1234567890123456789']);
    await expect(searcher.doc(99)).rejects.toThrow(/document 99 is not among/);
    await searcher.close();
  });

  test('reports failed shards and time-outs, and can be cancelled', async () => {
    const searcher = await open({ maxRetries: 0 });
    const failures = [{ shard: 2, reason: { type: 'io_exception', reason: 'disk' } }];
    cluster.interfere = () => [
      200,
      { timed_out: true, _shards: { total: 3, successful: 2, failures }, hits: { hits: [] } },
    ];
    await expect(searcher.count(ALL)).rejects.toThrow(
      /1 of 3 shards.*shard 2: io_exception: disk; the cluster timed out/,
    );
    expect((await searcher.search(ALL, 1, { allowPartialResults: true })).shardFailures).toHaveLength(3);
    const control = new AbortController();
    cluster.interfere = () => (control.abort('stop'), 'hang');
    await expect(searcher.search(ALL, 1, { signal: control.signal })).rejects.toBe('stop');
    await expect(
      new C.RemoteSearchable(searcher).search(new C.MatchAllDocsQuery(), null, new C.TotalHitCountCollector() as never),
    ).rejects.toThrow(/^TotalHitCountCollector cannot/);
    await searcher.close();
  });
});

describe('addresses and credentials', () => {
  test('there is no default address', async () => {
    await expect(OpenSearchSearcher.open(undefined as never)).rejects.toThrow(/no default cluster/);
    for (const url of ['', 'birds', cluster.url.replace('/birds', ''), `${cluster.url},*`]) {
      await expect(OpenSearchWriter.open(url)).rejects.toThrow(L.IllegalArgumentException);
    }
    expect(cluster.seen).toEqual([]);
  });

  test('a password reaches the cluster, and no error', async () => {
    const url = cluster.url.replace('//', '//ada:s3%40cret@');
    const token = Buffer.from('ada:s3@cret').toString('base64');
    const errors = [
      await rejection(OpenSearchSearcher.open(`${url}?x`)),
      await rejection(OpenSearchSearcher.open(url)),
    ];
    for (const answer of [[401, {}], [403, { error: `${token} s3@cret` }], [200, `<p>${token}`], 'drop', 'hang']) {
      cluster.interfere = () => answer as never;
      errors.push(
        await rejection(
          OpenSearchSearcher.open(url, { maxRetries: 0, requestTimeout: answer === 'hang' ? 20 : undefined }),
        ),
      );
    }
    expect(cluster.seen[0].headers.authorization).toBe(`Basic ${token}`);
    expect(errors.map((error) => error.status)).toEqual([undefined, 404, 401, 403, 200, 0, 0]);
    const shown = inspect([errors, await cli('push', url, url)], { depth: 9, showHidden: true });
    expect(shown).not.toMatch(new RegExp(`s3.{1,3}cret|${token.slice(0, 12)}`));
  });
});

describe('push', () => {
  const { path, file } = useWorkspace();

  test('documents come out of the postings the same, whatever the size of the window', () => {
    const reader = localSearcher(documents(), analyzer()).getIndexReader();
    const read = (tokens?: number) =>
      inspect(
        [...readDocuments(reader, { lose() {} }, tokens)].map((each) => each.fields),
        { depth: 9, maxArrayLength: null },
      );
    expect(read(1500)).toBe(read());
  });

  test('names the documents that the cluster refuses', async () => {
    await json('index', path('idx'), file('birds.csv', 'name,span\nGrey heron,185.5\nCrane,220\n'));
    cluster.judge = (id) =>
      id === '1' ? { status: 400, error: { type: 'illegal_argument_exception', reason: 'no' } } : undefined;
    const { code, out } = await cli('push', path('idx'), cluster.url);
    expect([code, ...out.trim().split('\n').slice(-2)]).toEqual([
      1,
      'REFUSED: document 1: illegal_argument_exception: no',
      `Pushed 1 of 2 documents to ${cluster.url}.`,
    ]);
    expect(cluster.documents.get('0')).toMatchObject({ name: 'Grey heron', span: 185.5 });
  });
});
