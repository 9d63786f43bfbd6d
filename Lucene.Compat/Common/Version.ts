import { JavaEnum } from '../../Lucene/Util/JavaEnum';

/**
 * The release whose analysis and parsing a component reproduces. Use the one that built the index.
 * The core has no such argument: it behaves as Lucene 9.12.
 */
export class Version extends JavaEnum {
  /** Lucene 1.4, which had no such constant. */
  static readonly LUCENE_14 = new Version('LUCENE_14');
  /** Lucene 1.9, which had no such constant. */
  static readonly LUCENE_19 = new Version('LUCENE_19');
  /** Lucene 2.0. */
  static readonly LUCENE_20 = new Version('LUCENE_20');
  /** Lucene 2.1. */
  static readonly LUCENE_21 = new Version('LUCENE_21');
  /** Lucene 2.2. */
  static readonly LUCENE_22 = new Version('LUCENE_22');
  /** Lucene 2.3. */
  static readonly LUCENE_23 = new Version('LUCENE_23');
  /** Lucene 2.4, which is also how constructors without a `Version` behave. */
  static readonly LUCENE_24 = new Version('LUCENE_24');
  /** Lucene 2.9. */
  static readonly LUCENE_29 = new Version('LUCENE_29');
  /** Lucene 3.0. */
  static readonly LUCENE_30 = new Version('LUCENE_30');
  /** Lucene 3.1. */
  static readonly LUCENE_31 = new Version('LUCENE_31');
  /** Lucene 3.2. */
  static readonly LUCENE_32 = new Version('LUCENE_32');
  /** Lucene 3.3. */
  static readonly LUCENE_33 = new Version('LUCENE_33');
  /** Lucene 3.4. */
  static readonly LUCENE_34 = new Version('LUCENE_34');
  /** Lucene 3.5. */
  static readonly LUCENE_35 = new Version('LUCENE_35');
  /** Lucene 3.6. */
  static readonly LUCENE_36 = new Version('LUCENE_36');
  /** The latest release of the API that it is passed to. */
  static readonly LUCENE_CURRENT = new Version('LUCENE_CURRENT');

  /** Whether this is the same release as `other`, or a later one. */
  onOrAfter(other: Version): boolean {
    return this.ordinal() >= other.ordinal();
  }
}

/** Splits off the optional leading `Version` of an argument list. Without one, the call acts as in Lucene 2.4. */
export function splitVersion(args: readonly unknown[]): [version: Version, ...rest: unknown[]] {
  return args[0] instanceof Version ? [args[0], ...args.slice(1)] : [Version.LUCENE_24, ...args];
}
