import { Closeable } from '../../Util/Closeable';
import type { MergePolicy } from './MergePolicy';
import type { MergeTrigger } from './MergeTrigger';

/** Decides when the merges that a policy chose are run. */
export abstract class MergeScheduler extends Closeable {
  /** Called when `source` has merges waiting. The scheduler may run them now or later. */
  abstract merge(source: MergeScheduler.MergeSource, trigger: MergeTrigger): void;

  close(): void {
    // Only a scheduler with resources has work here.
  }
}

/** The nested types of `MergeScheduler`. */
export namespace MergeScheduler {
  /** The waiting merges of a writer. */
  export interface MergeSource {
    /** Whether any merge is waiting. */
    hasPendingMerges(): boolean;
    /** Takes the next waiting merge, or returns null. */
    getNextMerge(): MergePolicy.OneMerge | null;
    /** Runs a merge from `getNextMerge`. */
    merge(merge: MergePolicy.OneMerge): void;
    /** Gives up a merge from `getNextMerge` without running it. */
    onMergeFinished(merge: MergePolicy.OneMerge): void;
  }
}

/** Runs merges at once, inside the call to the writer that caused them. This is the default. */
export class SerialMergeScheduler extends MergeScheduler {
  merge(source: MergeScheduler.MergeSource, _trigger: MergeTrigger): void {
    for (let merge = source.getNextMerge(); merge !== null; merge = source.getNextMerge()) source.merge(merge);
  }
}

/** Runs no merges. */
export class NoMergeScheduler extends MergeScheduler {
  /** The one instance. */
  static readonly INSTANCE: MergeScheduler = new NoMergeScheduler();

  private constructor() {
    super();
  }

  merge(_source: MergeScheduler.MergeSource, _trigger: MergeTrigger): void {
    // They stay waiting.
  }
}
