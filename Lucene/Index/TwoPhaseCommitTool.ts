import { varargs } from '../Util/Arrays';
import { closeQuietly } from '../Util/Closeable';
import { IOException } from '../Util/Exceptions';

/** Something that commits in two steps, as `IndexWriter` does. */
export interface TwoPhaseCommit {
  /** Does all of a commit that can fail, without showing it. */
  prepareCommit(): unknown;
  /** Shows what was prepared. */
  commit(): unknown;
  /** Drops all changes since the last commit. */
  rollback(): void;
}

/** Commits several writers together. Modern replacement: this class, which `lucene-ts` exports too. */
export class TwoPhaseCommitTool {
  private constructor() {}

  /**
   * Prepares all of `objects` that are not null, then commits them. If either step fails, all are rolled back; those
   * that had committed stay committed.
   */
  static execute(...objects: (TwoPhaseCommit | null | readonly (TwoPhaseCommit | null)[])[]): void {
    const all = varargs<TwoPhaseCommit | null>(objects).filter((object) => object != null);
    const steps = [
      ['prepareCommit', TwoPhaseCommitTool.PrepareCommitFailException],
      ['commit', TwoPhaseCommitTool.CommitFailException],
    ] as const;
    for (const [step, Failure] of steps) {
      for (const object of all) {
        try {
          object[step]();
        } catch (error) {
          closeQuietly(...all.map((other) => ({ close: () => other.rollback() })));
          throw new Failure(error, object);
        }
      }
    }
  }
}

/** The errors of `TwoPhaseCommitTool`. */
export namespace TwoPhaseCommitTool {
  /** The first step failed, and nothing is committed. */
  export class PrepareCommitFailException extends IOException {
    /** `cause` came from `object`. */
    constructor(cause: unknown, object: TwoPhaseCommit) {
      super(`prepareCommit() failed on ${String(object)}`, cause);
    }
  }

  /** The second step failed. The objects before the one that is named are committed. */
  export class CommitFailException extends IOException {
    /** `cause` came from `object`. */
    constructor(cause: unknown, object: TwoPhaseCommit) {
      super(`commit() failed on ${String(object)}`, cause);
    }
  }
}
