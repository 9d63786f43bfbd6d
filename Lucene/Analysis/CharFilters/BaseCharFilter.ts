import { CharFilter } from '../CharFilter';
import { OffsetCorrections } from './OffsetCorrections';

/** A `CharFilter` that corrects offsets from a list of the edits that its subclass reports. */
export abstract class BaseCharFilter extends CharFilter {
  /** @internal */
  protected readonly offsetCorrections = new OffsetCorrections();

  protected override correct(currentOff: number): number {
    return this.offsetCorrections.correct(currentOff);
  }

  /** The difference given to the last `addOffCorrectMap`, or 0. */
  protected getLastCumulativeDiff(): number {
    return this.offsetCorrections.last();
  }

  /** From output offset `off` on, the input offset is greater by `cumulativeDiff`. Offsets must not decrease. */
  protected addOffCorrectMap(off: number, cumulativeDiff: number): void {
    this.offsetCorrections.add(off, cumulativeDiff);
  }
}
