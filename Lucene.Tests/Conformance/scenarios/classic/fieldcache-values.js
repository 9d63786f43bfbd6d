module.exports = ({ lucene, record, recordErrorName, section }) => {
  const {
    FieldCache,
    FieldCacheRangeFilter,
    IndexReader,
    IndexSearcher,
    MatchAllDocsQuery,
    NumericRangeQuery,
    NumericUtils,
    Term,
  } = lucene;
  const { catalogue, hits, postings, range } = require('./_index')(lucene);
  const cache = FieldCache.DEFAULT;
  const reader = IndexReader.open(catalogue());
  const searcher = new IndexSearcher(reader);
  const passing = (filter) =>
    hits(searcher.search(new MatchAllDocsQuery(), filter, 50))
      .map(([doc]) => doc)
      .join(' ');

  section('arrays', () => {
    for (const field of ['small', 'big', 'decimal', 'name', 'int', 'long', 'float', 'double', 'many', 'late', 'none']) {
      for (const method of ['getShorts', 'getInts', 'getLongs', 'getFloats', 'getDoubles']) {
        // Java's parseDouble trims the control characters of a long's term, and may then take the rest for a number.
        if (field === 'long' && /Float|Double/.test(method)) continue;
        // Which bad term is met first depends on whether the whole index is read, or a segment at a time.
        const note = field === 'decimal' && !/Float|Double/.test(method) ? recordErrorName : record;
        note(`${method} ${field}`, () => cache[method](reader, field));
      }
      const present = cache.getDocsWithField(reader, field);
      record(`present ${field}`, range(reader.maxDoc(), (doc) => +present.get(doc)).join(''));
    }
    record(
      'bytes',
      Array.from(cache.getBytes(reader, 'small'), (byte) => (byte << 24) >> 24),
    );
    for (const field of ['name', 'body', 'late', 'none']) {
      for (const [label, part] of [
        ['all', reader],
        ['segment', reader.getSequentialSubReaders()[1]],
      ]) {
        const index = cache.getStringIndex(part, field);
        record(`strings ${field} ${label}`, [
          cache.getStrings(part, field),
          index.order,
          index.lookup,
          [null, '', 'ash', 'b', '\uffff'].map((key) => index.binarySearchLookup(key)),
        ]);
      }
    }
    record('parser', cache.getInts(reader, 'name', { parseInt: (term) => term.length }));
    record('text parser on numbers', () => cache.getInts(reader, 'int', FieldCache.DEFAULT_INT_PARSER));
    record('numeric parser on text', () => cache.getInts(reader, 'small', FieldCache.NUMERIC_UTILS_INT_PARSER));
  });

  section('entries', () => {
    const entries = () =>
      Array.from(cache.getCacheEntries(), (entry) => `${entry.getFieldName()} ${entry.getCustom()}`).sort();
    cache.purgeAllCaches();
    const own = IndexReader.open(catalogue());
    cache.getInts(own, 'small');
    cache.getFloats(own, 'float', FieldCache.NUMERIC_UTILS_FLOAT_PARSER);
    cache.getStringIndex(own, 'small');
    cache.getStrings(own, 'name');
    cache.getStrings(own.getSequentialSubReaders()[0], 'name');
    record('loaded', entries());
    record(
      'waste',
      Array.from(new lucene.FieldCacheSanityChecker().check(cache.getCacheEntries()), (found) =>
        String(found.getType()),
      ).sort(),
    );
    cache.purge(own);
    record('purged', entries());
    own.close();
    record('closed', entries());
  });

  const ends = [
    [true, true],
    [false, false],
    [true, false],
  ];
  const ranges = (factory, method, field, bounds) => {
    for (const [low, high] of bounds)
      for (const included of ends) {
        const made = factory[method](field, low, high, ...included);
        record(`${method} ${field} ${low} ${high} ${included}`, () => [made.toString(), passing(made)]);
      }
  };
  const big = 500719925474099311n;

  section('cache filters', () => {
    ranges(FieldCacheRangeFilter, 'newStringRange', 'name', [
      ['ash', 'zinc'],
      ['b', 'p'],
      [null, 'ash'],
      ['\u{1f333}', null],
      [null, null],
      ['z', 'a'],
    ]);
    ranges(FieldCacheRangeFilter, 'newIntRange', 'small', [
      [-2, 5],
      [null, 0],
      [2 ** 31 - 1, null],
    ]);
    ranges(FieldCacheRangeFilter, 'newLongRange', 'long', [
      [1n, 3n * big + 1n],
      [null, -big],
    ]);
    ranges(FieldCacheRangeFilter, 'newFloatRange', 'float', [
      [-0.3, 0.6],
      [0.0001, null],
      [Infinity, null],
    ]);
    ranges(FieldCacheRangeFilter, 'newDoubleRange', 'decimal', [
      [0.1, 1.1],
      [null, -0.5],
    ]);
    record('terms', passing(new lucene.FieldCacheTermsFilter('name', 'ash', 'none', 'zinc')));
    for (const field of ['name', 'id', 'none', 'many'])
      for (const negate of [false, true]) {
        const filter = new lucene.FieldValueFilter(field, negate);
        record(`value ${field} ${negate}`, [filter.toString(), passing(filter)]);
      }
  });

  section('numeric ranges', () => {
    const { NumericRangeFilter } = lucene;
    ranges(NumericRangeFilter, 'newIntRange', 'int', [
      [-200006, 500015],
      [null, 0],
      [0, null],
      [null, null],
      [5, 1],
      [2 ** 31 - 1, null],
    ]);
    ranges(NumericRangeFilter, 'newIntRange', 'many', [[3, 6]]);
    ranges(NumericRangeFilter, 'newLongRange', 'long', [
      [1n, 3n * big + 1n],
      [null, -big],
      [2n ** 63n - 1n, null],
    ]);
    ranges(NumericRangeFilter, 'newFloatRange', 'float', [
      [-0.3, 0.6],
      [null, 0.0001],
      [-Infinity, Infinity],
    ]);
    ranges(NumericRangeFilter, 'newDoubleRange', 'double', [
      [0.5, 2e100],
      [null, 0.5],
    ]);
    for (const field of ['long', 'name', 'none'])
      record(`ints in ${field}`, passing(NumericRangeFilter.newIntRange(field, null, null, true, true)));
    record('longs in int', passing(NumericRangeFilter.newLongRange('int', null, null, true, true)));
    const query = NumericRangeQuery.newIntRange('int', 8, 0, 300009, true, false);
    query.setBoost(2.5);
    record('query', [
      query.toString(),
      query.toString('int'),
      query.getMin(),
      query.getPrecisionStep(),
      hits(searcher.search(query, 20)),
    ]);
    record('step', () => NumericRangeQuery.newIntRange('int', 0, 1, 2, true, true));
    record('by term', postings(reader.termDocs(new Term('long', NumericUtils.longToPrefixCoded(big + 1n)))));
  });
};
