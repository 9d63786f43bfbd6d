module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { BytesRef, FieldCache, FieldCacheRangeFilter, FilteredQuery, NumericRangeQuery, Sort, SortField, Term } =
    lucene;
  const { bool, boosted, openReader, range, term, top } = require('./_index')(context);
  const reader = openReader({ withValues: true });
  const searcher = new lucene.IndexSearcher(reader);
  const [leaf, second] = reader.leaves().map((segment) => segment.reader());
  const all = new lucene.MatchAllDocsQuery();
  const matches = (query, filter = null) =>
    Array.from(searcher.search(query, filter, 100).scoreDocs, (hit) => hit.doc).join(' ');
  const column = (values, read = (value) => value) => range(12).map((doc) => read(values.get(doc)));
  const text = (bytes) => bytes.utf8ToString();

  section('field cache', () => {
    const cache = FieldCache.DEFAULT;
    for (const [getter, ...fields] of [
      ['getBytes', 'text'],
      ['getShorts', 'text', 'column'],
      ['getInts', 'int', 'text', 'column', 'absent', 'sorted'],
      ['getLongs', 'long', 'text', 'column'],
      ['getFloats', 'float', 'text', 'weight'],
      ['getDoubles', 'double', 'text'],
    ]) {
      for (const field of fields) record(`${getter} ${field}`, () => column(cache[getter](leaf, field, false)));
    }
    record('coded', column(cache.getInts(leaf, 'int', FieldCache.NUMERIC_UTILS_INT_PARSER, true)));
    record('not a number', () => cache.getInts(leaf, 'word', FieldCache.DEFAULT_INT_PARSER, false));
    record(
      'own parser',
      column(
        cache.getInts(
          leaf,
          'word',
          { termsEnum: (terms) => terms.iterator(null), parseInt: (bytes) => bytes.length },
          false,
        ),
      ),
    );
    for (const field of ['word', 'sorted', 'binary', 'title', 'absent', 'column']) {
      record(`terms ${field}`, () => column(cache.getTerms(leaf, field, true), text));
      record(`present ${field}`, column(cache.getDocsWithField(leaf, field)));
      record(`index ${field}`, () => {
        const index = cache.getTermsIndex(leaf, field);
        return [
          index.getValueCount(),
          index.lookupTerm(new BytesRef('heron')),
          ...range(12).map((doc) => index.getOrd(11 - doc)),
        ];
      });
    }
    for (const field of ['title', 'set', 'sorted']) {
      const sets = cache.getDocTermOrds(leaf, field);
      record(
        `ords ${field}`,
        [5, 1, 1, 3].map((doc) => {
          const terms = [];
          sets.setDocument(doc);
          for (let ord; (ord = Number(sets.nextOrd())) >= 0;) terms.push(text(sets.lookupOrd(ord)));
          return terms;
        }),
      );
    }
    const findings = () =>
      Array.from(lucene.FieldCacheSanityChecker.checkSanity(cache), (found) => found.getType().toString());
    cache.purgeAllCaches();
    cache.getInts(leaf, 'text', false);
    cache.getTermsIndex(second, 'word');
    record('entries', [Array.from(cache.getCacheEntries(), (entry) => entry.getFieldName()).sort(), findings()]);
    cache.getTermsIndex(leaf, 'text');
    record('twice', findings());
    cache.purgeByCacheKey(leaf.getCoreCacheKey());
    cache.getTermsIndex(lucene.SlowCompositeReaderWrapper.wrap(reader), 'word');
    record('whole and part', findings());
    cache.purgeAllCaches();
  });

  section('numeric ranges', () => {
    for (const query of [
      NumericRangeQuery.newIntRange('int', -3, 8, true, false),
      NumericRangeQuery.newIntRange('int', 8, null, 2, true, true),
      NumericRangeQuery.newIntRange('int', 9, 3, true, true),
      NumericRangeQuery.newLongRange('long', 2n ** 54n + 1n, 2n ** 58n, false, true),
      NumericRangeQuery.newFloatRange('float', float(-1.5), float(2), true, true),
      NumericRangeQuery.newDoubleRange('double', 1.5, null, false, false),
    ]) {
      record(query.toString(), [
        matches(query),
        query.getPrecisionStep(),
        query.getMin(),
        top(searcher.search(bool([['+', boosted(query, 2)], 'river']), 3)),
      ]);
      query.setRewriteMethod(lucene.MultiTermQuery.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE);
      record('by terms', matches(query));
    }
  });

  section('filters', () => {
    const heron = () => new lucene.QueryWrapperFilter(term('heron'));
    const combined = new lucene.BooleanFilter();
    combined.add(heron(), lucene.BooleanClause.Occur.SHOULD);
    combined.add(
      new lucene.TermsFilter(new Term('id', 'd2'), new Term('body', 'mill')),
      lucene.BooleanClause.Occur.SHOULD,
    );
    combined.add(new lucene.FieldValueFilter('int'), lucene.BooleanClause.Occur.MUST_NOT);
    class Even extends lucene.Filter {
      getDocIdSet(segment, accepted) {
        const bits = new lucene.FixedBitSet(segment.reader().maxDoc());
        for (let doc = 0; doc < bits.length(); doc += 2) bits.set(doc);
        return lucene.BitsFilteredDocIdSet.wrap(bits, accepted);
      }
      toString() {
        return 'even';
      }
    }
    for (const filter of [
      heron(),
      new lucene.CachingWrapperFilter(heron()),
      combined,
      new Even(),
      new lucene.PrefixFilter(new Term('word', 'r')),
      lucene.TermRangeFilter.Less('word', new BytesRef('heron')),
      lucene.NumericRangeFilter.newIntRange('int', 0, 9, true, true),
      new lucene.FieldValueFilter('sorted', true),
      FieldCacheRangeFilter.newStringRange('word', 'c', 'river', true, false),
      FieldCacheRangeFilter.newStringRange('sorted', 'river', null, false, true),
      FieldCacheRangeFilter.newIntRange('int', -2, 4, false, true),
      FieldCacheRangeFilter.newLongRange('column', 30n, null, true, true),
      FieldCacheRangeFilter.newFloatRange('float', float(1), float(3), false, false),
      lucene.DocTermOrdsRangeFilter.newBytesRefRange('title', new BytesRef('g'), new BytesRef('heron'), true, true),
    ])
      record(filter.toString(), [
        matches(all, filter),
        top(searcher.search(bool(['river', 'stone', 'bridge']), filter, 3)),
      ]);
    record('cached terms', matches(all, new lucene.FieldCacheTermsFilter('word', 'heron', 'stone', 'absent')));
    const prefix = new lucene.PrefixQuery(new Term('word', 'st'));
    prefix.setRewriteMethod(new lucene.FieldCacheRewriteMethod());
    record('cached rewrite', matches(prefix));
    for (const name of [
      'RANDOM_ACCESS_FILTER',
      'LEAP_FROG_FILTER_FIRST',
      'LEAP_FROG_QUERY_FIRST',
      'QUERY_FIRST_FILTER',
    ]) {
      const query = bool([
        ['', boosted(new FilteredQuery(term('river'), new Even(), FilteredQuery[`${name}_STRATEGY`]), 2)],
        'mill',
      ]);
      record(name, [query, top(searcher.search(query, 4))]);
    }
    record('explain', searcher.explain(new FilteredQuery(term('river'), new Even()), 1));
    record('constant', top(searcher.search(boosted(new lucene.ConstantScoreQuery(new Even()), 2), 3)));
  });

  section('sorting', () => {
    const { Type } = SortField;
    const missing = (field, value) => (field.setMissingValue(value), field);
    class ByLength extends lucene.FieldComparator {
      constructor(field) {
        super();
        this.state = { field, slots: [] };
      }
      lengthOf(doc) {
        return this.state.terms.get(doc).length;
      }
      compare(a, b) {
        return this.state.slots[a] - this.state.slots[b];
      }
      setBottom(slot) {
        this.state.bottom = this.state.slots[slot];
      }
      setTopValue(value) {
        this.state.top = value;
      }
      compareBottom(doc) {
        return this.state.bottom - this.lengthOf(doc);
      }
      compareTop(doc) {
        return this.state.top - this.lengthOf(doc);
      }
      copy(slot, doc) {
        this.state.slots[slot] = this.lengthOf(doc);
      }
      setNextReader(segment) {
        this.state.terms = FieldCache.DEFAULT.getTerms(segment.reader(), this.state.field, false);
        return this;
      }
      value(slot) {
        return this.state.slots[slot];
      }
    }
    const source = new (class extends lucene.FieldComparatorSource {
      newComparator(field) {
        return new ByLength(field);
      }
      toString() {
        return 'by length';
      }
    })();
    const query = bool(['river', 'stone']);
    const describe = (hits) => [
      hits.totalHits,
      hits.getMaxScore(),
      ...Array.from(hits.scoreDocs, (hit) => [hit.doc, hit.score, ...hit.fields]),
    ];
    for (const fields of [
      [new SortField('int', Type.INT)],
      [missing(new SortField('int', Type.INT, true), 25)],
      [new SortField('long', Type.LONG, true)],
      [new SortField('float', Type.FLOAT)],
      [missing(new SortField('double', Type.DOUBLE), -0.5)],
      [new SortField('text', Type.SHORT, true)],
      [new SortField('text', FieldCache.DEFAULT_INT_PARSER)],
      [new SortField('weight', Type.FLOAT, true)],
      [new SortField('word', Type.STRING), SortField.FIELD_SCORE],
      [missing(new SortField('sorted', Type.STRING), SortField.STRING_LAST)],
      [new SortField('word', Type.STRING, true)],
      [new SortField('binary', Type.STRING_VAL, true)],
      [new lucene.SortedNumericSortField('numbers', Type.INT, true, lucene.SortedNumericSelector.Type.MAX)],
      [new SortField('word', source, true)],
      [new SortField(null, Type.DOC, true)],
      [SortField.FIELD_SCORE],
    ]) {
      const sort = new Sort(fields);
      const first = searcher.search(query, null, 5, sort, true, true);
      const next = searcher.searchAfter(first.scoreDocs[4], query, 16, sort);
      record(sort.toString(), [
        describe(first),
        describe(next),
        Array.from(lucene.TopDocs.merge(sort, 7, [next, first]).scoreDocs, (hit) => hit.doc),
      ]);
    }
    record('no field', () => new SortField(null, Type.INT));
  });

  section('functions', () => {
    const [int, weight, long] = [
      new lucene.IntFieldSource('int'),
      new lucene.FloatFieldSource('weight'),
      new lucene.LongFieldSource('column'),
    ];
    const river = ['body', 'river', 'body', new BytesRef('river')];
    class Halved extends lucene.ValueSource {
      description() {
        return 'halved';
      }
      equals(other) {
        return other === this;
      }
      hashCode() {
        return 1;
      }
      getValues(_shared, segment) {
        const base = segment.docBase;
        return new (class extends lucene.FloatDocValues {
          floatVal(doc) {
            return (base + doc) / 2;
          }
        })(this);
      }
    }
    for (const source of [
      int,
      weight,
      long,
      new lucene.DoubleFieldSource('double'),
      new lucene.ConstValueSource(float(1.5)),
      new lucene.OrdFieldSource('word'),
      new lucene.ReverseOrdFieldSource('word'),
      new Halved(),
      new lucene.SumFloatFunction([int, weight]),
      new lucene.ProductFloatFunction([int, new Halved()]),
      new lucene.MaxFloatFunction([int, weight]),
      new lucene.MinFloatFunction([int, long]),
      new lucene.DivFloatFunction(int, new lucene.ConstValueSource(3)),
      new lucene.PowFloatFunction(int, new lucene.ConstValueSource(2)),
      new lucene.LinearFloatFunction(int, float(0.3), float(2)),
      new lucene.ReciprocalFloatFunction(new Halved(), float(0.1), float(2), float(3)),
      new lucene.ScaleFloatFunction(int, float(1), float(2)),
      new lucene.IfFunction(int, weight, new Halved()),
      new lucene.DefFunction([int, new Halved()]),
      new lucene.QueryValueSource(term('heron'), float(0.1)),
      new lucene.DocFreqValueSource(...river),
      new lucene.TermFreqValueSource(...river),
      new lucene.TFValueSource(...river),
      new lucene.IDFValueSource(...river),
      new lucene.NormValueSource('title'),
      new lucene.MaxDocValueSource(),
    ]) {
      const query = bool([['+', boosted(new lucene.FunctionQuery(source), 2)], 'mill']);
      record(query.toString(), top(searcher.search(query, 4)));
    }
    record(
      'sorted',
      top(
        searcher.search(
          all,
          4,
          new Sort(new lucene.SumFloatFunction([int, weight]).getSortField(true)).rewrite(searcher),
        ),
      ),
    );
    class Added extends lucene.CustomScoreQuery {
      getCustomScoreProvider(segment) {
        return new (class extends lucene.CustomScoreProvider {
          customScore(_doc, score, values) {
            return float(score + values[0] - values[1]);
          }
        })(segment);
      }
    }
    const [byInt, byWeight] = [int, weight].map((source) => new lucene.FunctionQuery(source));
    const strict = new Added(term('river'), byInt, byWeight);
    strict.setStrict(true);
    for (const query of [
      new lucene.FunctionQuery(long),
      new lucene.BoostedQuery(term('river'), weight),
      new lucene.CustomScoreQuery(term('river'), byInt),
      new lucene.CustomScoreQuery(term('heron')),
      strict,
    ]) {
      const whole = boosted(bool([['', boosted(query, 1.5)], 'mill']), 2);
      const hits = searcher.search(whole, 4);
      record(whole.toString(), top(hits));
      if (query !== strict) record('explain', searcher.explain(whole, hits.scoreDocs[0].doc));
    }
  });
};

module.exports.differences = { 'field cache/entries': 'FieldCache entries in Lucene 4' };
