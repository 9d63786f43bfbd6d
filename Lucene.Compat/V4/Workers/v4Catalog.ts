import type { Catalog } from '../../../Lucene/Workers/Crossing/Catalog';
import { coreCatalog } from '../../../Lucene/Workers/Crossing/coreCatalog';
import { ANY_FORMAT } from '../../Common/anyFormat';
import { DirectoryReader } from '../Index/DirectoryReader';
import { CACHED_KINDS } from '../Search/Cache/FieldCache';
import { IndexSearcher } from '../Search/IndexSearcher';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import type { Similarity } from '../Search/Similarities/Similarity';
import { Sort } from '../Search/Sorting/Sort';
import * as v4 from './v4Names';

export const v4Catalog: Catalog = {
  script: require.resolve('./v4Catalog'),
  modules: { ...coreCatalog.modules, v4, kinds: CACHED_KINDS },
  ...ANY_FORMAT,
  newSearcher(reader, similarity: Similarity) {
    const searcher = new IndexSearcher(new DirectoryReader(reader));
    searcher.setSimilarity(similarity);
    return searcher;
  },
  // Lucene 4 leaves this to the caller.
  prepare: (searcher: IndexSearcher, argument) => (argument instanceof Sort ? argument.rewrite(searcher) : argument),
  defaultSimilarity: () => IndexSearcher.getDefaultSimilarity(),
  settings: () => BooleanQuery.getMaxClauseCount(),
  adoptSettings: (maxClauseCount: number) => BooleanQuery.setMaxClauseCount(maxClauseCount),
};
