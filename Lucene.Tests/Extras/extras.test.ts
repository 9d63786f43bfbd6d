// What the conformance scenarios cannot show: our own additions, errors and limits.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as lucene from '../../Lucene/index';
import { SeededRandom } from '../Framework/SeededRandom';

const { BytesRef, CustomAnalyzer, Document, Sort, SortField } = lucene;

function termsOf(analyzer, text) {
  const stream = analyzer.tokenStream('f', text);
  const term = stream.addAttribute(lucene.CharTermAttribute);
  const terms: string[] = [];
  stream.reset();
  while (stream.incrementToken()) terms.push(term.toString());
  stream.close();
  return terms;
}

function openWriter() {
  return new lucene.IndexWriter(
    new lucene.ByteBuffersDirectory(),
    new lucene.IndexWriterConfig().setMaxBufferedDocs(70),
  );
}

test('a custom analyzer reads the files that its options name, and reports a missing one at once', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lucene-ts-custom-'));
  try {
    writeFileSync(join(folder, 'stop.txt'), '\ufeff# comment\nGrey\n');
    writeFileSync(join(folder, 'map.txt'), '"\\u00e9" => "e"\n');
    writeFileSync(join(folder, 'same.txt'), 'heron => ardea\n');
    const builder = CustomAnalyzer.builder(folder)
      .addCharFilter('mapping', 'mapping', 'map.txt')
      .withTokenizer(lucene.WhitespaceTokenizerFactory)
      .addTokenFilter('stop', { words: 'stop.txt', ignoreCase: 'true' })
      .addTokenFilter('synonymGraph', new Map([['synonyms', 'same.txt']]));
    expect(termsOf(builder.build(), 'grey héron the')).toEqual(['ardea', 'the']);
    expect(() => builder.addTokenFilter('stop', 'words', 'absent.txt')).toThrow(/absent\.txt/);
    expect(() => builder.addTokenFilter('absent')).toThrow(/'absent'. Use one of: .*lowercase/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('every factory that needs no options makes a chain that runs', () => {
  const needOptions = ['length', 'limitTokenCount', 'nGram', 'edgeNGram', 'patternReplace', 'synonymGraph'];
  for (const name of lucene.TokenFilterFactory.availableTokenFilters()) {
    const build = () => CustomAnalyzer.builder().withTokenizer('standard').addTokenFilter(name).build();
    if (needOptions.includes(name)) expect(build).toThrow(/missing parameter/);
    else expect(termsOf(build(), 'xxq')).toEqual([expect.stringMatching(/^x+q$/)]);
  }
});

test('a suggester can escape its highlights, and keeps its entries when it is opened again', () => {
  class ForHtml extends lucene.AnalyzingInfixSuggester {
    protected override encodeText(text) {
      return lucene.SimpleHTMLEncoder.htmlEncode(text);
    }
  }
  const directory = new lucene.ByteBuffersDirectory();
  const first = new ForHtml(directory, new lucene.StandardAnalyzer());
  first.build(new lucene.PlainTextDictionary('<i>Herons & egrets'));
  first.close();
  const second = new ForHtml(directory, new lucene.StandardAnalyzer());
  expect(second.lookup('her', false, 5).map((each) => each.highlightKey)).toEqual([
    '&lt;i&gt;<b>Her</b>ons &amp; egrets',
  ]);
  second.close();
});

test('a phrase that matches everywhere in a long text is marked everywhere', () => {
  const scorer = new lucene.QueryScorer(new lucene.PhraseQuery('f', 'a', 'b'));
  const highlighter = new lucene.Highlighter(scorer);
  highlighter.setMaxDocCharsToAnalyze(2 ** 31 - 1);
  const [all] = highlighter.getBestFragments(new lucene.StandardAnalyzer(), 'f', 'a b '.repeat(20_000), 2 ** 31 - 1);
  expect(all === '<B>a</B> <B>b</B> '.repeat(20_000)).toBe(true);
});

test('a facet field that was not built is refused', () => {
  const doc = new Document();
  doc.add(new lucene.SortedSetDocValuesFacetField('colour', 'red'));
  const writer = openWriter();
  expect(() => writer.addDocument(doc)).toThrow(/config\.build/);
  writer.close();
});

test('counts and groups agree with a naive model, over segments with deletions', () => {
  const random = new SeededRandom(1);
  const config = new lucene.FacetsConfig();
  config.setMultiValued('tag', true);
  const writer = openWriter();
  const rows = Array.from({ length: 1500 }, (_, id) => ({
    id,
    tags: [...new Set(Array.from({ length: random.between(0, 4) }, () => `t${random.between(0, 300)}`))],
    group: `g${random.between(0, 40)}`,
    rank: random.between(0, 5000),
  }));
  for (const { id, tags, group, rank } of rows) {
    const doc = new Document();
    doc.add(new lucene.StringField('key', String(id % 7), lucene.Field.Store.NO));
    doc.add(new lucene.SortedDocValuesField('group', new BytesRef(group)));
    doc.add(new lucene.NumericDocValuesField('rank', rank * 2000 + id));
    for (const tag of tags) doc.add(new lucene.SortedSetDocValuesFacetField('tag', tag));
    writer.addDocument(config.build(doc));
  }
  writer.deleteDocuments(new lucene.Term('key', '3'));
  const reader = lucene.DirectoryReader.open(writer);
  const searcher = new lucene.IndexSearcher(reader);
  const state = new lucene.DefaultSortedSetDocValuesReaderState(reader, config);

  for (const key of [null, 2]) {
    const live = rows.filter(({ id }) => (key === null ? id % 7 !== 3 : id % 7 === key));
    const query =
      key === null ? new lucene.MatchAllDocsQuery() : new lucene.TermQuery(new lucene.Term('key', String(key)));
    const counts = new Map();
    for (const tag of live.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
    const expected = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    const facets = new lucene.SortedSetDocValuesFacetCounts(
      state,
      searcher.search(query, new lucene.FacetsCollectorManager()),
    );
    const ranked = [...new Set(live.toSorted((a, b) => a.rank - b.rank || a.id - b.id).map(({ group }) => group))];
    const grouping = new lucene.GroupingSearch('group').setGroupSort(
      new Sort(new SortField('rank', SortField.Type.LONG)),
    );
    for (const n of [1, 7, 2 ** 31 - 1]) {
      expect(facets.getTopChildren(n, 'tag')!.labelValues.map(({ label, value }) => [label, value])).toEqual(
        expected.slice(0, n),
      );
      expect(grouping.search(searcher, query, 0, n).groups.map((each) => each.groupValue!.utf8ToString())).toEqual(
        ranked.slice(0, n),
      );
    }
  }
  reader.close();
  writer.close();
});
