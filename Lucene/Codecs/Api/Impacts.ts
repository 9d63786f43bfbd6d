import type { Impact } from './Impact';

/** Score bounds for the documents ahead, at levels that reach further and further. */
export abstract class Impacts {
  /** The number of levels, at least 1. */
  abstract numLevels(): number;

  /** The last document that `level` covers. */
  abstract getDocIdUpTo(level: number): number;

  /** Pairs of which one scores at least as high as any document of `level`, by rising frequency and norm. */
  abstract getImpacts(level: number): Impact[];
}

/** Something that can bound the scores of the documents ahead. */
export interface ImpactsSource {
  /** Prepares `getImpacts` for the documents from `target` on, without moving there. */
  advanceShallow(target: number): void;
  /** The bounds from the current document, or the last `advanceShallow` target, on. */
  getImpacts(): Impacts;
}
