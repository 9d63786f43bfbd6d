import type { BytesRef } from '../Util/BytesRef';
import { Closeable } from '../Util/Closeable';
import type { Dictionary, InputIterator } from './Dictionaries';

/** Completes what a user has typed so far. */
export abstract class Lookup extends Closeable {
  /** Replaces all entries. */
  abstract build(source: Dictionary | InputIterator): void;

  /** Up to `num` completions of `key`, heaviest first. */
  abstract lookup(key: string, onlyMorePopular: boolean, num: number): Lookup.LookupResult[];

  /** The number of entries. */
  abstract getCount(): number;
}

export namespace Lookup {
  /** A completion. */
  export class LookupResult {
    /** Makes one. */
    constructor(
      /** The text of the entry. */
      readonly key: string,
      /** The text with `<b>` around what matches, or null. The text is not escaped. */
      readonly highlightKey: string | null,
      /** Its weight. */
      readonly value: bigint,
      /** Its payload. */
      readonly payload: BytesRef | null = null,
      /** Its contexts. */
      readonly contexts: Set<BytesRef> | null = null,
    ) {}

    /** The text and the weight. */
    toString(): string {
      return `${this.key}/${this.value}`;
    }
  }
}
