import { BM25Similarity, ClassicSimilarity } from 'lucene-ts';
import { checkRandomSearches } from './randomSearches';

test.each([11, 12, 13, 14])(
  'pruned top hits equal exhaustive scoring on an index of many windows, seed %i',
  (seed) => {
    checkRandomSearches(seed, 150_000, 120, [new BM25Similarity(), new ClassicSimilarity()][seed - 11]);
  },
  900_000,
);
