import { BytesRef } from '../Util/BytesRef';
import { Closeable } from '../Util/Closeable';
import { toLong } from '../Util/JavaNumbers';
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
    /** The text of the entry. */
    readonly key: string;
    /** The text with `<b>` around what matches, or null. The text is not escaped. */
    readonly highlightKey: string | null;
    /** Its weight. */
    readonly value: bigint;
    /** Its payload. */
    readonly payload: BytesRef | null;
    /** Its contexts. */
    readonly contexts: Set<BytesRef> | null;

    /** Makes one. */
    constructor(key: string, value: number | bigint, payload?: BytesRef | null, contexts?: Set<BytesRef> | null);
    /** Makes one without a payload. */
    constructor(key: string, value: number | bigint, contexts: Set<BytesRef>);
    /** Makes one with a highlighted text. */
    constructor(
      key: string,
      highlightKey: string | null,
      value: number | bigint,
      payload?: BytesRef | null,
      contexts?: Set<BytesRef> | null,
    );
    constructor(key: string, ...rest: unknown[]) {
      this.key = key;
      this.highlightKey = typeof rest[0] === 'string' || rest[0] === null ? (rest.shift() as string | null) : null;
      this.value = toLong(rest.shift() as number | bigint);
      this.payload = rest[0] instanceof BytesRef ? rest[0] : null;
      this.contexts = rest.at(-1) instanceof BytesRef ? null : ((rest.at(-1) as Set<BytesRef> | undefined) ?? null);
    }

    /** The text and the weight. */
    toString(): string {
      return `${this.key}/${this.value}`;
    }
  }
}
