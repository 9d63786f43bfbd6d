import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Query } from '../Query';
import type { QueryCachingPolicy } from './QueryCache';

const NEVER = Infinity;

/** Queries are told apart by the names of their classes, so that the searcher need not load them all. */
const USES_BEFORE_CACHING: [className: RegExp, uses: number][] = [
  [/^(Term|MatchAllDocs|MatchNoDocs|\w*FieldExists)Query$/, NEVER],
  [/^(MultiTermQuery\w*|TermInSetQuery|Point\w*Query)$/, 2],
  [/^(Boolean|DisjunctionMax)Query$/, 4],
];

const usesByClass = new WeakMap<object, number>();

function usesBeforeCaching(type: { name: string }): number {
  let uses = usesByClass.get(type);
  if (uses === undefined) {
    const parent = Object.getPrototypeOf(type) as { name: string };
    uses = USES_BEFORE_CACHING.find(([name]) => name.test(type.name))?.[1];
    uses ??= parent === Function.prototype ? 5 : usesBeforeCaching(parent);
    usesByClass.set(type, uses);
  }
  return uses;
}

/** Caches a query once it has recurred among the latest ones; sooner if it is costly, and never if it is trivial. */
export class UsageTrackingQueryCachingPolicy implements QueryCachingPolicy {
  readonly #historySize: number;
  /** Hashes, not queries, so that large queries are not kept alive. */
  readonly #history: number[] = [];
  readonly #uses = new Map<number, number>();
  #next = 0;

  /** Remembers the last `historySize` queries. */
  constructor(historySize = 256) {
    if (!(historySize >= 2)) throw new IllegalArgumentException('maxSize must be at least 2');
    this.#historySize = historySize;
  }

  /** How often `query` must occur in the history to be cached. */
  protected minFrequencyToCache(query: Query): number {
    return usesBeforeCaching(query.constructor);
  }

  onUse(query: Query): void {
    if (usesBeforeCaching(query.constructor) === NEVER) return;
    if (this.#next < this.#history.length) this.#adjust(this.#history[this.#next], -1);
    this.#adjust((this.#history[this.#next] = query.hashCode()), 1);
    this.#next = (this.#next + 1) % this.#historySize;
  }

  shouldCache(query: Query): boolean {
    if (usesBeforeCaching(query.constructor) === NEVER) return false;
    return (this.#uses.get(query.hashCode()) ?? 0) >= this.minFrequencyToCache(query);
  }

  #adjust(hash: number, change: number): void {
    const uses = (this.#uses.get(hash) ?? 0) + change;
    if (uses === 0) this.#uses.delete(hash);
    else this.#uses.set(hash, uses);
  }
}
