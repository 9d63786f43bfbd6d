/** What each entry point has to cover. A group is a Java package, or `package/Class` with `*` for any text. */
export const TARGETS = {
  core: {
    entry: 'Lucene/index.ts',
    percent: 80,
    groups: ['document', 'search', 'search.similarities'],
  },
  classic: {
    entry: 'Lucene.Compat/Classic/index.ts',
    percent: 95,
    groups: [
      'document',
      'search',
      'search.function',
      'search.spans',
      'search.payloads',
      'analysis',
      'index/IndexReader',
      'index/IndexWriter',
      'queryParser/*QueryParser',
    ],
  },
  v4: {
    entry: 'Lucene.Compat/V4/index.ts',
    percent: 90,
    groups: ['document', 'search', 'search.spans', 'search.payloads'],
  },
};

/** The only classes that the percentages leave out. */
export const GEO_AND_SHAPES = /^(LatLon|XY|Shape)/;
