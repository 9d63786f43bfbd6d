import { IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { IndexSearcher } from '../IndexSearcher';

/**
 * Makes the searchers of a manager. Override it to set a similarity or to warm a searcher.
 *
 * Modern replacement: `SearcherFactory` of `lucene-ts`.
 */
export class SearcherFactory {
  /** A searcher on exactly `reader`. */
  newSearcher(reader: IndexReader): IndexSearcher {
    return new IndexSearcher(reader);
  }
}

/** A searcher from `factory`, which takes over the reference to `reader`. That is released if anything fails. */
export function managedSearcher(factory: SearcherFactory, reader: IndexReader): IndexSearcher {
  try {
    const searcher = factory.newSearcher(reader);
    if (searcher.getIndexReader() === reader) return searcher;
    throw new IllegalStateException(
      `SearcherFactory must wrap exactly the provided reader (got ${searcher.getIndexReader().toString()} but expected ${reader.toString()})`,
    );
  } catch (error) {
    reader.decRef();
    throw error;
  }
}
