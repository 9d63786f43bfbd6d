/** Gives a collector the score of the current document. */
export abstract class Scorable {
  /** The score of the current document. */
  abstract score(): number;

  /** The current document. */
  abstract docID(): number;

  /** The score to assume for a document that does not match. */
  smoothingScore(_docId: number): number {
    return 0;
  }

  /** Allows documents that score below `minScore` to be skipped. Only for `ScoreMode.TOP_SCORES`; never lower it. */
  setMinCompetitiveScore(_minScore: number): void {}

  /** The inner scorers that are on the current document. */
  getChildren(): Scorable.ChildScorable[] {
    return [];
  }
}

/** The classes nested in `Scorable`. */
export namespace Scorable {
  /** An inner scorer and its role. */
  export class ChildScorable {
    /** The inner scorer. */
    readonly child: Scorable;
    /** Its role, such as `MUST`. */
    readonly relationship: string;

    /** Pairs a scorer with its role. */
    constructor(child: Scorable, relationship: string) {
      this.child = child;
      this.relationship = relationship;
    }
  }
}

/** A score and document that were worked out beforehand. */
export class KnownScore extends Scorable {
  doc = -1;
  value = NaN;

  score(): number {
    return this.value;
  }

  docID(): number {
    return this.doc;
  }
}
