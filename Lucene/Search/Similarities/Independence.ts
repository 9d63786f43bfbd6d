/** How far a term's frequency lies above the expected one, in the DFI model. */
export abstract class Independence {
  /** The distance of `freq` from `expected`. */
  abstract score(freq: number, expected: number): number;

  /** The name of the measure. */
  abstract toString(): string;
}

/** (freq - expected)² / expected. */
export class IndependenceChiSquared extends Independence {
  score(freq: number, expected: number): number {
    return ((freq - expected) * (freq - expected)) / expected;
  }

  toString(): string {
    return 'ChiSquared';
  }
}

/** (freq - expected) / expected. */
export class IndependenceSaturated extends Independence {
  score(freq: number, expected: number): number {
    return (freq - expected) / expected;
  }

  toString(): string {
    return 'Saturated';
  }
}

/** (freq - expected) / √expected. */
export class IndependenceStandardized extends Independence {
  score(freq: number, expected: number): number {
    return (freq - expected) / Math.sqrt(expected);
  }

  toString(): string {
    return 'Standardized';
  }
}
