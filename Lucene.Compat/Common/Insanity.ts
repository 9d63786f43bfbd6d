import { JavaEnum } from '../../Lucene/Util/JavaEnum';
import { IllegalArgumentException } from '../../Lucene/Util/Exceptions';
import { varargs } from '../../Lucene/Util/Arrays';

/** What the check needs of an entry of either era's `FieldCache`. */
export interface CachedField {
  /** The segment's or reader's cache key. */
  getReaderKey(): object;
  /** The field. */
  getFieldName(): string;
  /** What is cached. */
  getValue(): object;
}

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
export class Insanity<E extends CachedField = CachedField> {
  readonly #type: InsanityType;
  readonly #message: string | null;
  readonly #entries: E[];

  /** A finding about `entries`. */
  constructor(type: InsanityType, message: string | null, ...entries: (E | readonly E[])[]) {
    this.#type = type;
    this.#message = message;
    this.#entries = varargs<E>(entries);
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
  getCacheEntries(): E[] {
    return this.#entries;
  }

  /** The finding, and a line for each entry. */
  toString(): string {
    return `${this.#type}: ${this.#message ?? ''}\n${this.#entries.map((entry) => `\t${entry}\n`).join('')}`;
  }
}

/** The fields that `entries` hold twice over. `partsOf` gives the keys of a reader's segments. */
export function findInsanity<E extends CachedField>(
  entries: readonly E[],
  partsOf: (key: object) => object[],
): Insanity<E>[] {
  const groups = new Map<object, Map<string, E[]>>();
  for (const entry of entries) {
    const byField = groups.get(entry.getReaderKey()) ?? new Map<string, E[]>();
    groups.set(
      entry.getReaderKey(),
      byField.set(entry.getFieldName(), [...(byField.get(entry.getFieldName()) ?? []), entry]),
    );
  }
  const found: Insanity<E>[] = [];
  for (const [key, byField] of groups) {
    const partKeys = partsOf(key);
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
