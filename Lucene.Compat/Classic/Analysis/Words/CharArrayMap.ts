import { CharArrayMap as CoreCharArrayMap } from '../../../../Lucene/Analysis/Words/CharArrayMap';
import type { Word } from '../../../../Lucene/Analysis/Words/WordCollection';
import { splitVersion, type Version } from '../../../Common/Version';

/** A map from words that can be asked about a term buffer. Modern replacement: the core's `CharArrayMap`, which this is. */
export class CharArrayMap<V> extends CoreCharArrayMap<V> {
  /** A map of the given entries, or an empty one if a size is given. */
  constructor(matchVersion: Version, entries: number | Iterable<readonly [Word, V]>, ignoreCase?: boolean);
  /** The same, without a `Version`. */
  constructor(entries: number | Iterable<readonly [Word, V]>, ignoreCase?: boolean);
  constructor(...args: unknown[]) {
    const [, entries, ignoreCase] = splitVersion(args);
    super(entries as number | Iterable<[Word, V]>, ignoreCase as boolean | undefined);
  }

  /** A map of the same entries. It ignores case if `map` is a `CharArrayMap` that does. */
  static override copy<V>(
    ...args: [map: Iterable<readonly [Word, V]>] | [matchVersion: Version, map: Iterable<readonly [Word, V]>]
  ): CharArrayMap<V> {
    return super.copy(args.at(-1) as Iterable<[Word, V]>);
  }
}
