import type { KnnCollector } from '../Codecs/Api/Vectors/KnnCollector';
import type { Query } from '../Search/Query';
import type { Similarity } from '../Search/Similarities/Similarity';
import type { DocIdSetIterator } from '../Util/DocIdSetIterator';
import { IllegalStateException } from '../Util/Exceptions';
import type { LeafReader } from './LeafReader';

function notLoaded(): never {
  throw new IllegalStateException('the search classes are not loaded; import from "lucene-ts", not from a file in it');
}

/** What the index needs of the search layer, which lies above it and fills this in when it loads. */
export const SearchBridge: {
  defaultSimilarity(): Similarity;
  /** The documents of `reader` that match, deleted ones included, or null if there are none. */
  matchingDocs(query: Query, reader: LeafReader): DocIdSetIterator | null;
  /** Whether `query` is a `MatchAllDocsQuery`, deleting by which empties the index. */
  matchesAll(query: Query): boolean;
  topKnnCollector(k: number, visitLimit: number): KnnCollector;
} = { topKnnCollector: notLoaded, defaultSimilarity: notLoaded, matchingDocs: notLoaded, matchesAll: () => false };
