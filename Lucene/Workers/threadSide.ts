// The script of every thread. A pool calls its exports; a helper gets a port, and serves that.
import { workerData } from 'node:worker_threads';
import { type HelperSetup, serve } from './Helpers/serve';
import { writeMerge } from './Merging/writeMerge';
import { searchParts } from './Searching/searchParts';

export { runSearches } from './Searching/runSearches';
export { runChanges } from './Writing/runChanges';

const helper = (workerData as { helper?: HelperSetup } | null)?.helper;
if (helper !== undefined) serve(helper, { writeMerge, searchParts });
