import type { IndexReader } from '../Index/IndexReader';
import { SearchBridge } from '../Index/SearchBridge';
import type { IndexSearcher } from './IndexSearcher';
import { MatchAllDocsQuery } from './MatchAllDocsQuery';
import { TopKnnCollector } from './Knn/TopKnnCollector';
import { provideSearchers } from './Rewriting';
import { ScoreMode } from './ScoreMode';
import { searcherDefaults } from './searcherDefaults';

/** What an override of `Query.rewrite` that expects a reader may ask of the searcher that it is handed. */
const READER_METHODS = [
  'leaves',
  'getContext',
  'maxDoc',
  'numDocs',
  'numDeletedDocs',
  'hasDeletions',
  'docFreq',
  'totalTermFreq',
  'getDocCount',
  'getSumDocFreq',
  'getSumTotalTermFreq',
  'termVectors',
  'getTermVectors',
  'getTermVector',
  'document',
  'getReaderCacheHelper',
] as const;

/** Hands the searcher class to the code that it depends on, and which therefore cannot import it. */
export function connectSearcher(Searcher: typeof IndexSearcher): void {
  provideSearchers((reader) => new Searcher(reader));

  SearchBridge.defaultSimilarity = () => searcherDefaults.similarity;
  SearchBridge.matchesAll = (query) => query.constructor === MatchAllDocsQuery;
  SearchBridge.topKnnCollector = (k, visitLimit) => new TopKnnCollector(k, visitLimit);
  SearchBridge.matchingDocs = (query, reader) => {
    const searcher = new Searcher(reader);
    searcher.setQueryCache(null);
    const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    return weight.scorer(searcher.getLeafContexts()[0])?.iterator() ?? null;
  };

  for (const name of READER_METHODS) {
    function forward(this: IndexSearcher, ...args: unknown[]): unknown {
      const reader: IndexReader = this.getIndexReader();
      return Reflect.apply(reader[name], reader, args);
    }
    Object.defineProperty(Searcher.prototype, name, { value: forward, writable: true, configurable: true });
  }
}
