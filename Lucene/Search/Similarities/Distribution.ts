import { doubleToLongBits, longBitsToDouble } from '../../Util/JavaNumbers';
import type { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';
import { factor } from './factors';

/** The distribution of a term's frequency, in the IB model. */
export abstract class Distribution {
  /** The information in a normalized frequency of at least `tfn`. */
  abstract score(stats: BasicStats, tfn: number, lambda: number): number;

  /** The score, under the name of the class. */
  explain(stats: BasicStats, tfn: number, lambda: number): Explanation {
    return factor(this.score(stats, tfn, lambda), this.constructor.name);
  }

  /** The code of the distribution in the name of a model. */
  abstract toString(): string;
}

/** The log-logistic distribution. */
export class DistributionLL extends Distribution {
  score(_stats: BasicStats, tfn: number, lambda: number): number {
    return -Math.log(lambda / (tfn + lambda));
  }

  toString(): string {
    return 'LL';
  }
}

const BELOW_ONE = 1 - Number.EPSILON / 2;

/** The smoothed power law. */
export class DistributionSPL extends Distribution {
  score(_stats: BasicStats, tfn: number, lambda: number): number {
    let power = lambda ** Math.min(1 - 1 / (tfn + 1), BELOW_ONE);
    // One step toward 1 keeps the logarithm finite.
    if (power === lambda) power = longBitsToDouble(doubleToLongBits(lambda) + (lambda < 1 ? 1n : -1n));
    return -Math.log((power - lambda) / (1 - lambda));
  }

  toString(): string {
    return 'SPL';
  }
}
