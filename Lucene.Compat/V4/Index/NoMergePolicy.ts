import type { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
import { NoMergePolicy as SharedNoMergePolicy } from '../../Common/MergePolicies';

/** Never merges. Modern replacement: `NoMergePolicy.INSTANCE` of `lucene-ts`. */
export class NoMergePolicy extends SharedNoMergePolicy {
  /** The policy, under its name since Lucene 4.9. */
  static readonly INSTANCE: MergePolicy = SharedNoMergePolicy.COMPOUND_FILES;
}
