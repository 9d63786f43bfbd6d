import type { Impacts, ImpactsSource } from './Impacts';
import { PostingsEnum } from './PostingsEnum';

/** Postings that can bound the scores of the documents ahead. */
export abstract class ImpactsEnum extends PostingsEnum implements ImpactsSource {
  /** Prepares `getImpacts` for the documents from `target` on, without moving there. */
  abstract advanceShallow(target: number): void;

  /** The bounds from the current document, or the last `advanceShallow` target, on. */
  abstract getImpacts(): Impacts;
}
