// Loading the core's searcher gives its writer a similarity, and the means to delete by query.
import '../../Lucene/Search/IndexSearcher';
import { IndexWriter } from '../../Lucene/Index/IndexWriter';
import type { IndexWriterConfig } from '../../Lucene/Index/IndexWriterConfig';
import type { Directory } from '../../Lucene/Store/Directory';
import { waitForLock } from './Store/Lock';

/** Opens a writer of the core, waiting up to `timeout` milliseconds for the lock. */
export function openCoreWriter(directory: Directory, config: IndexWriterConfig, timeout: number): IndexWriter {
  // A configuration may serve only one writer, but an attempt that found the lock taken made none.
  return waitForLock(timeout, () => new IndexWriter(directory, Object.assign(config, { taken: false })));
}
