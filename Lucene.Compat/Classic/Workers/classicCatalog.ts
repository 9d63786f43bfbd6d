import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { Catalog } from '../../../Lucene/Workers/Crossing/Catalog';
import { coreCatalog } from '../../../Lucene/Workers/Crossing/coreCatalog';
import { FanOut } from '../../../Lucene/Workers/Searching/FanOut';
import { ANY_FORMAT } from '../../Common/anyFormat';
import { IndexReader } from '../Index/IndexReader';
import type { Term } from '../Index/Term';
import type { Filter } from '../Search/Filter';
import { IndexSearcher } from '../Search/IndexSearcher';
import { keyOf, type WeightRecipe } from '../Search/ParallelMultiSearcher';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import type { Query } from '../Search/Query';
import { Searcher } from '../Search/Searcher';
import { Similarity } from '../Search/Similarity';
import type { Sort } from '../Search/Sorting/Sort';
import * as classic from './classicNames';

function unrecorded(): never {
  throw new UnsupportedOperationException('only the calling thread has all the indexes');
}

/** Answers a query's questions as the `ParallelMultiSearcher` did, and so gives it the same weight. */
class RecordedSearcher extends Searcher {
  constructor(private readonly recipe: WeightRecipe) {
    super();
    this.setSimilarity(recipe.similarity);
  }

  docFreq(term: Term): number {
    return this.recipe.docFreqs.get(keyOf(term)) ?? unrecorded();
  }

  maxDoc(): number {
    return this.recipe.maxDoc;
  }

  rewrite(query: Query): Query {
    return query === this.recipe.query ? query : unrecorded();
  }

  doc(): never {
    return unrecorded();
  }

  close(): void {
    // It holds nothing.
  }
}

export const classicCatalog: Catalog = {
  script: require.resolve('./classicCatalog'),
  modules: { ...coreCatalog.modules, classic },
  ...ANY_FORMAT,
  newSearcher(reader, similarity: Similarity) {
    const searcher = new IndexSearcher(IndexReader.wrap(reader));
    searcher.setSimilarity(similarity);
    return searcher;
  },
  defaultSimilarity: () => Similarity.getDefault(),
  settings: () => [BooleanQuery.getMaxClauseCount(), BooleanQuery.getAllowDocsOutOfOrder()],
  adoptSettings([maxClauseCount, outOfOrder]: [number, boolean]) {
    BooleanQuery.setMaxClauseCount(maxClauseCount);
    BooleanQuery.setAllowDocsOutOfOrder(outOfOrder);
  },
  searchPart(
    searcher: IndexSearcher,
    [recipe, [filter, n, sort]]: [WeightRecipe, [Filter | null, number, Sort | null]],
    scoring: [boolean, boolean],
  ) {
    searcher.setDefaultFieldSortScoring(...scoring);
    return searcher.runTop(new RecordedSearcher(recipe).createNormalizedWeight(recipe.query), filter, n, sort);
  },
};

let shared: FanOut | undefined;

/** The threads of all `ParallelMultiSearcher`s. */
export function fanOut(): FanOut {
  return (shared ??= new FanOut(classicCatalog));
}
