const extras = require('./_extras');

module.exports = (era) => (context) => {
  const { lucene, record, section, long, double } = context;
  const { below, index, parse, pick, plain, some, text, textField } = extras(context, era);
  const { Field, Sort, SortField } = lucene;
  const bytes = (value) => new lucene.BytesRef(value);
  const config = era > 3 && new lucene.FacetsConfig();
  if (config) config.setMultiValued('tag', true);
  if (era === 9) {
    config.setHierarchical('place', true);
    config.setMultiValued('bird', true);
    config.setRequireDimCount('bird', true);
  }

  function fieldsOf(i) {
    const group = i % 9 === 4 ? [] : [pick(['north', 'south', 'east', 'west', 'überall', 'up', 'down'])];
    const rank = below(8);
    const fields = [textField('body', text(3, 20), false)];
    if (era < 9) {
      fields.push(
        ...[['rank', rank], ...group.map((name) => ['group', name])].map(
          ([name, value]) => new Field(name, String(value), Field.Store.NO, Field.Index.NOT_ANALYZED),
        ),
      );
    } else {
      fields.push(
        new lucene.SortedDocValuesField('rank', bytes(String(rank))),
        ...group.map((name) => new lucene.SortedDocValuesField('group', bytes(name))),
      );
      fields.push(...some(0, 3, () => new lucene.SortedNumericDocValuesField('many', long(below(100)))));
      fields.push(...some(0, 2, () => new lucene.SortedSetDocValuesFacetField('bird', plain())));
      fields.push(
        new lucene.SortedSetDocValuesFacetField(
          'place',
          pick(['EU', 'US']),
          ...some(0, 2, () => pick(['a/b', 'c\u001fd', 'e'])),
        ),
      );
    }
    if (era === 3) return fields;
    fields.push(new lucene.SortedSetDocValuesFacetField('colour', pick(['red', 'green', 'blue', 'grey'])));
    fields.push(...some(0, 3, () => new lucene.SortedSetDocValuesFacetField('tag', plain())));
    if (i % 5)
      fields.push(
        new lucene.NumericDocValuesField('size', long(i % 11 ? below(100) - 10 : 2n ** 60n + BigInt(i))),
        new lucene.DoubleDocValuesField('price', double(below(40) / 4 - 2)),
      );
    return fields;
  }
  const reader = index(60, fieldsOf, (doc) => (config ? config.build(doc) : doc));
  const searcher = new lucene.IndexSearcher(reader);
  const queries = [new lucene.MatchAllDocsQuery(), ...['heron', 'wing egret', 'stork', 'nothing'].map(parse)];
  const hitsOf = (top) => [...top.scoreDocs].map((hit) => [hit.doc, hit.score]);

  const byRank = new Sort(new SortField('rank', SortField.Type?.STRING ?? SortField.STRING, true));

  section('grouping', () => {
    const name = (value) => value?.utf8ToString?.() ?? value;
    const describe = (top) => [
      top.totalHitCount,
      top.totalGroupedHitCount,
      top.totalGroupCount,
      [...top.groups].map((group) => [name(group.groupValue), String(group.totalHits), group.maxScore, hitsOf(group)]),
    ];
    for (const query of queries) {
      for (const [groupSort, within, offset, limit] of [
        [Sort.RELEVANCE, Sort.RELEVANCE, 0, 3],
        [byRank, Sort.RELEVANCE, 1, 2],
        [Sort.RELEVANCE, byRank, 0, 20],
        [byRank, byRank, 0, 1],
      ]) {
        record(query.toString(), () => {
          if (era > 3) {
            const search = new lucene.GroupingSearch('group').setGroupSort(groupSort).setSortWithinGroup(within);
            return describe(
              search
                .setGroupDocsOffset(offset)
                .setGroupDocsLimit(2)
                .setAllGroups(true)
                .search(searcher, query, offset, limit),
            );
          }
          const [first, all] = [
            new lucene.TermFirstPassGroupingCollector('group', groupSort, offset + limit),
            new lucene.TermAllGroupsCollector('group'),
          ];
          searcher.search(query, lucene.MultiCollector.wrap(first, all));
          const groups = first.getTopGroups(offset, true);
          if (groups === null) return all.getGroupCount();
          const second = new lucene.TermSecondPassGroupingCollector(
            'group',
            groups,
            groupSort,
            within === byRank ? byRank : null,
            offset + 2,
            true,
            true,
            true,
          );
          searcher.search(query, second);
          return [all.getGroupCount(), describe(second.getTopGroups(offset))];
        });
      }
    }
  });
  if (era === 3) return;

  section('past the end of a group', () => {
    for (const within of [null, Sort.RELEVANCE]) {
      const search = new lucene.GroupingSearch('group').setGroupDocsOffset(50);
      if (within) search.setSortWithinGroup(within);
      record(`${within}`, () =>
        [...search.search(searcher, queries[1], 0, 2).groups].map((group) => String(group.totalHits)),
      );
    }
  });

  section('group heads', () => {
    for (const query of queries) {
      for (const within of [Sort.RELEVANCE, byRank]) {
        const search = new lucene.GroupingSearch('group').setAllGroupHeads(true).setSortWithinGroup(within);
        if (era === 4) search.setIncludeScores(false).setInitialSize(3);
        record(query.toString(), () => {
          const top = search.setCaching(10, true).disableCaching().search(searcher, query, 0, 2);
          const heads = Array.from({ length: 60 }, (_, doc) => doc).filter((doc) => search.getAllGroupHeads().get(doc));
          return [heads, top.maxScore, [...top.groups].map((group) => [group.score, hitsOf(group)])];
        });
      }
    }
  });

  const state = new lucene.DefaultSortedSetDocValuesReaderState(reader, ...(era === 9 ? [config] : []));
  const [LongRange, DoubleRange] = [lucene['facet.range.LongRange'], lucene['facet.range.DoubleRange']];
  const longs = [
    new LongRange('low', -5n, false, 30n, true),
    new LongRange('mid', 20n, true, 60n, false),
    new LongRange('none', 200n, true, 300n, true),
    new LongRange('high', 55n, true, 2n ** 63n - 1n, true),
  ];
  const exact = [new LongRange('huge', 2n ** 60n + 11n, true, 2n ** 60n + 33n, false)];
  const doubles = [
    new DoubleRange('cheap', double(-2), true, double(0), false),
    new DoubleRange('dear', double(0), false, Infinity, true),
  ];
  const printed = (result) =>
    result === null ? null : Array.isArray(result) ? result.map(printed) : result.toString();
  const show = (label, action) => record(label, () => printed(action()));

  for (const query of queries) {
    section(`counts of ${query}`, () => {
      const hits = new lucene.FacetsCollector();
      record('top', () =>
        ((top) => [String(top.totalHits), hitsOf(top)])(lucene.FacetsCollector.search(searcher, query, 3, hits)),
      );
      const counts = new lucene.SortedSetDocValuesFacetCounts(state, hits);
      show('dims', () => counts.getAllDims(3));
      show('tag', () => counts.getTopChildren(1, 'tag'));
      record('values', () => ['red', 'pink'].map((label) => counts.getSpecificValue('colour', label)));
      const ranges = [
        ['size', new lucene.LongRangeFacetCounts('size', hits, ...longs)],
        ['size', new lucene.LongRangeFacetCounts('size', hits, ...exact)],
        ['price', new lucene.DoubleRangeFacetCounts('price', hits, ...doubles)],
      ];
      if (era === 9) ranges.push(['many', new lucene.LongRangeFacetCounts('many', hits, ...longs)]);
      for (const [field, facets] of ranges) {
        show(field, () => facets.getTopChildren(2, field));
        if (era === 9) show(`all ${field}`, () => facets.getAllChildren(field));
      }
      record('matching', () => {
        const scored = new lucene.FacetsCollector(true);
        searcher.search(query, scored);
        return [...scored.getMatchingDocs()]
          .map(({ context, bits, totalHits, scores }) => {
            const docs = bits.iterator();
            return Array.from({ length: totalHits }, () => docs.nextDoc()).map((doc, i) => [
              context.docBase + doc,
              scores[i],
            ]);
          })
          .flat();
      });
      if (era < 9) return;
      for (const field of ['size', 'many']) {
        const values = new lucene.LongValueFacetCounts(field, hits);
        show(`values of ${field}`, () => [values.getTopChildren(4, field), values.getAllChildrenSortByValue()]);
      }
      show('path', () => counts.getAllChildren('place', 'EU'));
      show('unknown', () => counts.getTopChildren(3, 'unknown'));
      show('top dims', () => counts.getTopDims(2, 1));
      show('strings', () =>
        new lucene.StringValueFacetCounts(new lucene.StringDocValuesReaderState(reader, 'group'), hits).getTopChildren(
          3,
          'group',
        ),
      );
    });
  }

  section('drilling', () => {
    for (const base of [null, parse('heron wing')]) {
      const query = new lucene.DrillDownQuery(config, base);
      for (const choice of [
        ['colour', 'red'],
        ['colour', 'blue'],
        ['tag', 'heron'],
        ...(era === 9 ? [['place', 'EU']] : []),
      ]) {
        query.add(...choice);
        record(choice.join('/'), () => hitsOf(searcher.search(query, 4)));
        const sideways = new lucene.DrillSideways(searcher, config, state);
        const dims = ['colour', 'tag', ...(era === 9 ? ['place'] : [])];
        const countsOf = (facets) => dims.map((dim) => printed(facets.getTopChildren(3, dim)));
        const shown = ({ hits, facets }) => [hitsOf(hits), countsOf(facets)];
        record('sideways', () => shown(sideways.search(query, 2)));
        const filter = era === 9 ? parse('egret') : base && new lucene.QueryWrapperFilter(parse('egret'));
        record('sorted', () =>
          shown(sideways.search(query, filter, null, 3, byRank, false, ...(era === 9 ? [] : [false]))),
        );
        record('collected', () => {
          const counter = new lucene.TotalHitCountCollector();
          return [countsOf(sideways.search(query, counter).facets), counter.getTotalHits()];
        });
      }
    }
  });

  section('labels', () => {
    record('prefix', () => lucene.FacetsConfig.pathToString(['a', 'b', 'c'], 2));
    record('settings', () => config.getDimConfig('tag') instanceof lucene.FacetsConfig.DimConfig);
    if (era < 9) return;
    record('one', () => searcher.count(new lucene.FacetQuery(config, 'place', 'EU', 'e')));
    record('several', () => searcher.count(new lucene.MultiFacetQuery('colour', ['red'], ['blue'])));
    show('all documents', () => new lucene.LongValueFacetCounts('many', reader).getAllDims(3));
  });

  section('errors', () => {
    const doc = new lucene.Document();
    for (const colour of ['red', 'blue']) doc.add(new lucene.SortedSetDocValuesFacetField('colour', colour));
    record('two values', () => config.build(doc));
    record('empty label', () => new lucene.SortedSetDocValuesFacetField('colour', ''));
    record('empty range', () => new LongRange('none', 1n, false, 2n, false));
    record('top 0', () =>
      new lucene.SortedSetDocValuesFacetCounts(state, new lucene.FacetsCollector()).getTopChildren(0, 'tag'),
    );
    record(
      'no field',
      () => new lucene.DefaultSortedSetDocValuesReaderState(reader, 'body2', ...(era === 9 ? [config] : [])),
    );
  });
};
