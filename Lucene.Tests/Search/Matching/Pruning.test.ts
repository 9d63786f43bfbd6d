import { BM25Similarity, ClassicSimilarity, LMJelinekMercerSimilarity } from 'lucene-ts';
import { checkRandomSearches } from './randomSearches';

test.each([1, 2])('pruned top hits equal exhaustive and naive BM25 scoring, seed %i', (seed) => {
  checkRandomSearches(seed, 6000, 50);
});

test.each([new BM25Similarity(0.9, 0.4), new ClassicSimilarity(), new LMJelinekMercerSimilarity(0.3)])(
  'pruned top hits equal exhaustive scoring by %s',
  (similarity) => {
    checkRandomSearches(4, 6000, 50, similarity);
  },
);
