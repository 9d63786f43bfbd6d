import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { varargs } from '../../../../Lucene/Util/Arrays';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { IndexReader } from '../../Index/IndexReader';
import type { CacheEntry } from './CacheEntry';

/** A way to waste memory in the `FieldCache`. Modern replacement: none needed, as doc values are not cached. */
export class InsanityType extends JavaEnum {
  /** A field is cached for a reader and for one of its parts. */
  static readonly SUBREADER: InsanityType = new InsanityType('SUBREADER');
  /** A field of one reader is cached as different types, or by different parsers. */
  static readonly VALUEMISMATCH: InsanityType = new InsanityType('VALUEMISMATCH');
  /** For callers to mark what they intend. */
  static readonly EXPECTED: InsanityType = new InsanityType('EXPECTED');
}

/** Entries of the `FieldCache` that hold one field twice over. Modern replacement: none needed. */
export class Insanity {
  readonly #type: InsanityType;
  readonly #message: string | null;
  readonly #entries: CacheEntry[];

  /** A finding about `entries`. */
  constructor(type: InsanityType, message: string | null, ...entries: (CacheEntry | readonly CacheEntry[])[]) {
    this.#type = type;
    this.#message = message;
    this.#entries = varargs<CacheEntry>(entries);
    if (this.#entries.length === 0)
      throw new IllegalArgumentException('Insanity requires non-null/non-empty CacheEntry[]');
  }

  /** The kind of waste. */
  getType(): InsanityType {
    return this.#type;
  }

  /** What was found. */
  getMsg(): string | null {
    return this.#message;
  }

  /** The entries concerned. */
  getCacheEntries(): CacheEntry[] {
    return this.#entries;
  }

  /** The finding, and a line for each entry. */
  toString(): string {
    return `${this.#type}: ${this.#message ?? ''}\n${this.#entries.map((entry) => `\t${entry}\n`).join('')}`;
  }
}

/** The fields that `entries` hold twice over. */
export function findInsanity(entries: readonly CacheEntry[]): Insanity[] {
  const groups = new Map<object, Map<string, CacheEntry[]>>();
  for (const entry of entries) {
    if (entry.getCacheType() === FixedBitSet) continue;
    const byField = groups.get(entry.getReaderKey()) ?? new Map<string, CacheEntry[]>();
    groups.set(
      entry.getReaderKey(),
      byField.set(entry.getFieldName(), [...(byField.get(entry.getFieldName()) ?? []), entry]),
    );
  }
  const found: Insanity[] = [];
  for (const [key, byField] of groups) {
    const partKeys =
      key instanceof IndexReader ? key.segments().map((segment) => segment.reader.getCoreCacheKey()) : [];
    for (const [field, own] of byField) {
      if (new Set(own.map((entry) => entry.getValue())).size > 1) {
        found.push(new Insanity(InsanityType.VALUEMISMATCH, `Multiple distinct value objects for field ${field}`, own));
      }
      const below = partKeys.flatMap((part) => (part === key ? [] : (groups.get(part)?.get(field) ?? [])));
      if (below.length > 0) {
        found.push(
          new Insanity(InsanityType.SUBREADER, `Found caches for descendants of ${key}+${field}`, [...own, ...below]),
        );
      }
    }
  }
  return found;
}
