module.exports = (host) => {
  const { lucene, record, recordErrorName, section, int, long, float, double } = host;
  const { searcher, reader, term, hits } = require('./_ranking')(host);
  const { FieldDoc, Sort, SortField, SortedNumericSelector, SortedSetSelector, TopDocs } = lucene;
  const { Type } = SortField;
  const all = new lucene.MatchAllDocsQuery();
  const shown = (value) => (Object.is(value, -0) ? '-0' : String(value));
  const sorted = (top) => ({
    ...hits(top),
    values: Array.from(top.scoreDocs, (hit) => Array.from(hit.fields, shown).join('/')).join(),
  });

  /** The first page in full, and then the order of all pages. */
  function check(...fields) {
    const sort = new Sort(...fields);
    record(sort.toString(), () => {
      const first = searcher.search(term('heron'), 7, sort);
      const order = [];
      for (let page = first.scoreDocs; page.length > 0;) {
        order.push(...Array.from(page, (hit) => hit.doc));
        page = searcher.searchAfter(page[page.length - 1], term('heron'), 23, sort).scoreDocs;
      }
      return { total: first.totalHits.toString(), values: sorted(first).values, order: order.join() };
    });
  }
  const withMissing = (field, missing) => (missing !== null && field.setMissingValue(missing), field);
  const numbers = { INT: int(3), LONG: long(2n ** 53n + 1n), FLOAT: float(0.1), DOUBLE: double(-2.5) };
  const boxed = (type) =>
    type === 'INT' || type === 'LONG' || type === 'FLOAT' || type === 'DOUBLE' ? numbers[type] : null;

  for (const reverse of [false, true]) {
    check(new SortField(null, Type.SCORE, reverse));
    check(new SortField(null, Type.DOC, reverse));
    check(new SortField('long', Type.INT, reverse));
    check(new SortField('absent', Type.LONG, reverse), new SortField('absent', Type.STRING));
    check(new SortField('int', Type.INT, reverse), SortField.FIELD_SCORE);
    check(new SortField('string', Type.STRING, reverse), new SortField('double', Type.DOUBLE, !reverse));
    check(SortField.FIELD_SCORE, new SortField('int', Type.INT, reverse));
    for (const type of Object.keys(numbers)) {
      const name = type.toLowerCase();
      for (const missing of [null, boxed(type)]) {
        check(withMissing(new SortField(name, Type[type], reverse), missing));
        const selector = SortedNumericSelector.Type[missing === null ? 'MIN' : 'MAX'];
        check(withMissing(new lucene.SortedNumericSortField(`${name}s`, Type[type], reverse, selector), missing));
      }
    }
    for (const missing of [null, SortField.STRING_LAST]) {
      check(withMissing(new SortField('string', Type.STRING, reverse), missing));
      check(withMissing(new SortField('binary', Type.STRING_VAL, reverse), missing));
    }
    for (const selector of SortedSetSelector.Type.values()) {
      check(
        withMissing(
          new lucene.SortedSetSortField('keywords', reverse, selector),
          reverse ? SortField.STRING_FIRST : SortField.STRING_LAST,
        ),
      );
    }
    check(lucene.DoubleValuesSource.fromFloatField('weight').getSortField(reverse));
    check(lucene.DoubleValuesSource.SCORES.getSortField(reverse));
    check(withMissing(lucene.LongValuesSource.fromLongField('long').getSortField(reverse), long(6)));
  }

  section('custom', () => {
    class ByRemainder extends lucene.SimpleFieldComparator {
      slots = [];
      doSetNextReader(context) {
        this.base = context.docBase;
      }
      key(doc) {
        return String((this.base + doc) % 7);
      }
      compare(a, b) {
        return this.slots[a] - this.slots[b];
      }
      setBottom(slot) {
        this.bottom = this.slots[slot];
      }
      setTopValue(value) {
        this.top = value;
      }
      compareBottom(doc) {
        return this.bottom - this.key(doc);
      }
      compareTop(doc) {
        return this.top - this.key(doc);
      }
      copy(slot, doc) {
        this.slots[slot] = this.key(doc);
      }
      value(slot) {
        return this.slots[slot];
      }
    }
    class Source extends lucene.FieldComparatorSource {
      newComparator() {
        return new ByRemainder();
      }
      toString() {
        return 'remainder';
      }
    }
    check(new SortField('any', new Source(), true), new SortField('int', Type.INT));
  });

  const byInt = new Sort(new SortField('int', Type.INT), new SortField('string', Type.STRING, true));
  section('results', () => {
    record('with scores', sorted(searcher.search(term('crane'), 5, byInt, true)));
    record('relevance', sorted(searcher.search(term('crane'), 5, Sort.RELEVANCE)));
    record('nothing', sorted(searcher.search(term('dodo'), 5, byInt)));
    record('hit', searcher.search(all, 1, byInt).scoreDocs[0].toString());
    record('manager', sorted(searcher.search(all, new lucene.TopFieldCollectorManager(byInt, 4, 2 ** 31 - 1))));
    const collector = lucene.TopFieldCollector.create(byInt, 9, 1000);
    searcher.search(all, collector);
    record('page', [collector.scoreMode().toString(), collector.getTotalHits(), sorted(collector.topDocs(3, 4))]);
    record(
      'past the threshold',
      searcher.search(all, new lucene.TopFieldCollectorManager(byInt, 4, 10)).totalHits.relation.toString(),
    );
    record('equal', [
      byInt.equals(new Sort(...byInt.getSort())),
      byInt.equals(Sort.INDEXORDER),
      new Sort().equals(Sort.RELEVANCE),
    ]);
  });

  section('merge', () => {
    const shards = (search) =>
      Array.from(reader.leaves(), (leaf, shard) => {
        const top = search(new lucene.IndexSearcher(leaf.reader()));
        for (const hit of top.scoreDocs) hit.shardIndex = shard;
        return top;
      });
    const origins = (top) =>
      [top.totalHits.toString(), ...Array.from(top.scoreDocs, (hit) => `${hit.shardIndex}:${hit.doc}`)].join();
    const scored = shards((shard) => shard.search(term('egret'), 8));
    const ordered = shards((shard) => shard.search(all, 8, byInt));
    record('by score', [
      origins(TopDocs.merge(10, scored)),
      origins(TopDocs.merge(20, 10, scored)),
      origins(TopDocs.merge(99, 1, scored)),
    ]);
    record('by sort', [origins(TopDocs.merge(byInt, 10, ordered)), origins(TopDocs.merge(byInt, 3, 5, ordered))]);
    record(
      'ties',
      origins(
        TopDocs.merge(
          0,
          9,
          shards((shard) => shard.search(all, 4)),
          (a, b) => a.doc - b.doc || b.shardIndex - a.shardIndex,
        ),
      ),
    );
    scored[0].scoreDocs[0].shardIndex = -1;
    record('mixed shards', () => TopDocs.merge(20, scored));
  });

  section('rescore', () => {
    const first = () => searcher.search(term('heron'), 20);
    record('query', hits(lucene.QueryRescorer.rescore(searcher, first(), term('ibis'), double(1.7), 6)));
    const rescorer = new lucene.SortRescorer(
      new Sort(new SortField('weight', Type.FLOAT, true), SortField.FIELD_SCORE),
    );
    record('sort', sorted(rescorer.rescore(searcher, first(), 20)));
    const top = rescorer.rescore(searcher, first(), 6);
    record('sort and cut', hits(top).docs);
    record('scores after the cut', hits(top).scores);
    const { doc } = top.scoreDocs[0];
    record('explained', rescorer.explain(searcher, lucene.Explanation.match(float(1.5), 'first'), doc).toString());
  });

  section('errors', () => {
    record('no doc values', () => searcher.search(all, 1, new Sort(new SortField('body', Type.STRING))));
    record('wrong kind', () => searcher.search(all, 1, new Sort(new SortField('string', Type.LONG))));
    record('multi-valued', () => searcher.search(all, 1, new Sort(new SortField('ints', Type.INT))));
    recordErrorName('wrong width', () =>
      searcher.search(all, 1, new Sort(new lucene.SortedNumericSortField('ints', Type.LONG))),
    );
    record('no field', () => new SortField(null, Type.INT));
    record('missing text', () => new SortField('f', Type.STRING).setMissingValue('z'));
    record('missing score', () => new SortField(null, Type.SCORE).setMissingValue(int(1)));
    record('missing set', () => new lucene.SortedSetSortField('f', false).setMissingValue('z'));
    record('no hits', () => searcher.search(all, 0, byInt));
    record('threshold', () => lucene.TopFieldCollector.create(byInt, 1, -1));
    record('after a ScoreDoc', () => searcher.searchAfter(new lucene.ScoreDoc(1, float(1)), all, 1, byInt));
    record('after no values', () => searcher.searchAfter(new FieldDoc(1, float(1)), all, 1, byInt));
    record('after too few', () => searcher.searchAfter(new FieldDoc(1, float(1), ['a']), all, 1, byInt));
    record('after the end', () => searcher.searchAfter(new FieldDoc(500, float(1), ['a']), all, 1, byInt));
    record('unrewritten', () => searcher.search(all, 1, new Sort(new SortField('f', Type.REWRITEABLE))));
    record('no match', () =>
      lucene.TopFieldCollector.populateScores([new lucene.ScoreDoc(1, float(0))], searcher, term('dodo')),
    );
  });
};

module.exports.differences = { 'rescore/scores after the cut': 'SortRescorer keeps scores' };
