import { ParseException } from '../../../Lucene/Util/ParseException';

const NAMED = /^LUCENE_(\d)_?(\d+?)(?:_(\d+))?$/;

/**
 * A release whose analysis is to be matched.
 * Modern replacement: none; each class of `lucene-ts` has one behaviour.
 */
export class Version {
  /** Lucene 3.0. */
  static readonly LUCENE_30 = new Version(3, 0);
  /** Lucene 3.1. */
  static readonly LUCENE_31 = new Version(3, 1);
  /** Lucene 3.2. */
  static readonly LUCENE_32 = new Version(3, 2);
  /** Lucene 3.3. */
  static readonly LUCENE_33 = new Version(3, 3);
  /** Lucene 3.4. */
  static readonly LUCENE_34 = new Version(3, 4);
  /** Lucene 3.5. */
  static readonly LUCENE_35 = new Version(3, 5);
  /** Lucene 3.6. */
  static readonly LUCENE_36 = new Version(3, 6);
  /** Lucene 4.0. */
  static readonly LUCENE_40 = new Version(4, 0);
  /** Lucene 4.1. */
  static readonly LUCENE_41 = new Version(4, 1);
  /** Lucene 4.2. */
  static readonly LUCENE_42 = new Version(4, 2);
  /** Lucene 4.3. */
  static readonly LUCENE_43 = new Version(4, 3);
  /** Lucene 4.4. */
  static readonly LUCENE_44 = new Version(4, 4);
  /** Lucene 4.5. */
  static readonly LUCENE_45 = new Version(4, 5);
  /** Lucene 4.6. */
  static readonly LUCENE_46 = new Version(4, 6);
  /** Lucene 4.7. */
  static readonly LUCENE_47 = new Version(4, 7);
  /** Lucene 4.8, which Lucene.NET 4.8 is a port of. */
  static readonly LUCENE_48 = new Version(4, 8);
  /** Lucene 4.0. */
  static readonly LUCENE_4_0 = Version.LUCENE_40;
  /** Lucene 4.1. */
  static readonly LUCENE_4_1 = Version.LUCENE_41;
  /** Lucene 4.2. */
  static readonly LUCENE_4_2 = Version.LUCENE_42;
  /** Lucene 4.3. */
  static readonly LUCENE_4_3 = Version.LUCENE_43;
  /** Lucene 4.4. */
  static readonly LUCENE_4_4 = Version.LUCENE_44;
  /** Lucene 4.5. */
  static readonly LUCENE_4_5 = Version.LUCENE_45;
  /** Lucene 4.6. */
  static readonly LUCENE_4_6 = Version.LUCENE_46;
  /** Lucene 4.7. */
  static readonly LUCENE_4_7 = Version.LUCENE_47;
  /** Lucene 4.8. */
  static readonly LUCENE_4_8 = Version.LUCENE_48;
  /** Lucene 4.9. */
  static readonly LUCENE_4_9 = new Version(4, 9);
  /** Lucene 4.0.0. */
  static readonly LUCENE_4_0_0 = Version.LUCENE_4_0;
  /** Lucene 4.1.0. */
  static readonly LUCENE_4_1_0 = Version.LUCENE_4_1;
  /** Lucene 4.2.0. */
  static readonly LUCENE_4_2_0 = Version.LUCENE_4_2;
  /** Lucene 4.3.0. */
  static readonly LUCENE_4_3_0 = Version.LUCENE_4_3;
  /** Lucene 4.4.0. */
  static readonly LUCENE_4_4_0 = Version.LUCENE_4_4;
  /** Lucene 4.5.0. */
  static readonly LUCENE_4_5_0 = Version.LUCENE_4_5;
  /** Lucene 4.6.0. */
  static readonly LUCENE_4_6_0 = Version.LUCENE_4_6;
  /** Lucene 4.7.0. */
  static readonly LUCENE_4_7_0 = Version.LUCENE_4_7;
  /** Lucene 4.8.0. */
  static readonly LUCENE_4_8_0 = Version.LUCENE_4_8;
  /** Lucene 4.9.0. */
  static readonly LUCENE_4_9_0 = Version.LUCENE_4_9;
  /** Lucene 4.2.1. */
  static readonly LUCENE_4_2_1 = new Version(4, 2, 1);
  /** Lucene 4.3.1. */
  static readonly LUCENE_4_3_1 = new Version(4, 3, 1);
  /** Lucene 4.5.1. */
  static readonly LUCENE_4_5_1 = new Version(4, 5, 1);
  /** Lucene 4.6.1. */
  static readonly LUCENE_4_6_1 = new Version(4, 6, 1);
  /** Lucene 4.7.1. */
  static readonly LUCENE_4_7_1 = new Version(4, 7, 1);
  /** Lucene 4.7.2. */
  static readonly LUCENE_4_7_2 = new Version(4, 7, 2);
  /** Lucene 4.8.1. */
  static readonly LUCENE_4_8_1 = new Version(4, 8, 1);
  /** Lucene 4.9.1. */
  static readonly LUCENE_4_9_1 = new Version(4, 9, 1);
  /** Lucene 4.10.0. */
  static readonly LUCENE_4_10_0 = new Version(4, 10, 0);
  /** Lucene 4.10.1. */
  static readonly LUCENE_4_10_1 = new Version(4, 10, 1);
  /** Lucene 4.10.2. */
  static readonly LUCENE_4_10_2 = new Version(4, 10, 2);
  /** Lucene 4.10.3. */
  static readonly LUCENE_4_10_3 = new Version(4, 10, 3);
  /** Lucene 4.10.4. */
  static readonly LUCENE_4_10_4 = new Version(4, 10, 4);

  /** The last release of Lucene 4. */
  static readonly LATEST = Version.LUCENE_4_10_4;
  /** The same as `LATEST`. */
  static readonly LUCENE_CURRENT = Version.LATEST;

  private constructor(
    /** The first number. */
    readonly major: number,
    /** The second number. */
    readonly minor: number,
    /** The third number. */
    readonly bugfix = 0,
  ) {}

  /** Reads `major.minor` or `major.minor.bugfix`. */
  static parse(version: string): Version {
    const parts = /^([34])\.(\d+)(?:\.(\d+))?$/.exec(version);
    if (parts === null)
      throw new ParseException(`Version is not in form major.minor.bugfix(.prerelease) (got: ${version})`);
    return new Version(Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0));
  }

  /** Like `parse`, but also takes the name of a constant. */
  static parseLeniently(version: string): Version {
    const name = version.toUpperCase();
    if (name === 'LATEST' || name === 'LUCENE_CURRENT') return Version.LATEST;
    return Version.parse(NAMED.exec(name)?.slice(1).filter(Boolean).join('.') ?? version);
  }

  /** Whether this release is no older than the other. */
  onOrAfter(other: Version): boolean {
    return this.hashCode() >= other.hashCode();
  }

  /** Whether the numbers are the same. */
  equals(other: unknown): boolean {
    return other instanceof Version && other.hashCode() === this.hashCode();
  }

  /** The numbers packed into one. */
  hashCode(): number {
    return (this.major << 18) | (this.minor << 10) | (this.bugfix << 2);
  }

  /** As in `4.10.4`. */
  toString(): string {
    return `${this.major}.${this.minor}.${this.bugfix}`;
  }
}

/** Arguments that may follow a `Version`, as they had to up to Lucene 4.9. */
export type Versioned<A extends unknown[]> = A | [matchVersion: Version, ...rest: A];

/** The version that the arguments start with, or the latest. */
export function versionOf(args: readonly unknown[]): Version {
  return args[0] instanceof Version ? args[0] : Version.LATEST;
}

/** The arguments without a leading version. */
export function afterVersion<A extends unknown[]>(args: Versioned<A>): A {
  return (args[0] instanceof Version ? args.slice(1) : args) as A;
}
