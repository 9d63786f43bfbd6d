import { IllegalArgumentException } from '../../Lucene/Util/Exceptions';
import { SeededRandom } from './SeededRandom';

/** Random choices that a seed repeats on every machine. The methods are `java.util.Random`'s; the sequence is not. */
export class Random {
  readonly #source: SeededRandom;

  /** A generator that `seed` decides. */
  constructor(seed: number | bigint = 0) {
    this.#source = new SeededRandom(typeof seed === 'bigint' ? Number(BigInt.asIntN(32, seed)) : seed);
  }

  /** A whole number from 0 up to, but without, `bound`; with no bound, any 32-bit integer. */
  nextInt(bound?: number): number {
    if (bound === undefined) return (this.#source.fraction() * 2 ** 32) | 0;
    if (!(bound > 0)) throw new IllegalArgumentException(`bound must be positive, got ${bound}`);
    return this.#source.between(0, bound - 1);
  }

  /** Any 64-bit integer. */
  nextLong(): bigint {
    return (BigInt(this.nextInt()) << 32n) | BigInt(this.nextInt() >>> 0);
  }

  /** True half of the time. */
  nextBoolean(): boolean {
    return this.#source.fraction() < 0.5;
  }

  /** A number from 0 up to, but without, 1. */
  nextDouble(): number {
    return this.#source.fraction();
  }

  /** A 32-bit float from 0 up to, but without, 1. */
  nextFloat(): number {
    return this.nextInt(2 ** 24) / 2 ** 24;
  }

  /** One of `items`. */
  pick<T>(items: readonly T[]): T {
    return items[this.nextInt(items.length)];
  }
}

/** A generator of its own for one checker, so that its draws do not shift those of the test. */
export function forked(random: Random | number): Random {
  if (typeof random === 'number') return new Random(random);
  if (typeof random?.nextInt === 'function') return new Random(random.nextInt());
  throw new IllegalArgumentException(`expected a Random or a seed, got ${String(random)}; pass new Random(seed)`);
}
