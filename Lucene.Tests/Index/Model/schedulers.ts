import * as path from 'node:path';
import * as lucene from '../../../Lucene';
import { threadScript } from '../../../Lucene/Workers/threadSettings';
import { BUILD } from '../../Workers/built';

export type Merges = 'serial' | 'on a worker';

/** On a worker means every merge, however small. */
export function newScheduler(merges: Merges): lucene.MergeScheduler {
  if (merges === 'serial') return new lucene.SerialMergeScheduler();
  threadScript.path = require.resolve(path.join(BUILD, 'Lucene', 'Workers', 'threadSide.js'));
  return Object.assign(new lucene.ConcurrentMergeScheduler(), { $minBytes: 0 });
}
