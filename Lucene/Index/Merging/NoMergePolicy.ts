import { MergePolicy } from './MergePolicy';

/** Never merges, not even for `forceMerge`. */
export class NoMergePolicy extends MergePolicy {
  /** The one instance. */
  static readonly INSTANCE: MergePolicy = new NoMergePolicy();

  private constructor() {
    super();
  }

  findMerges(): null {
    return null;
  }

  findForcedMerges(): null {
    return null;
  }

  findForcedDeletesMerges(): null {
    return null;
  }

  /** The name of the class. */
  override toString(): string {
    return 'NoMergePolicy';
  }
}
