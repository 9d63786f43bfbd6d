import { IllegalArgumentException, NullPointerException } from '../Util/Exceptions';
import { ConstantScoreQuery } from './ConstantScoreQuery';
import type { IndexSearcher } from './IndexSearcher';
import type { Query } from './Query';
import { QueryVisitor } from './QueryVisitor';
import { getMaxClauseCount, TooManyNestedClauses } from './TooManyClauses';

/** Weights and scorers nest as their queries do, and must fit on the stack. */
const MAX_DEPTH = 512;

/** A rewrite that goes on this long is going round in circles. */
const MAX_REWRITES = 10_000;

function nestedTooDeeply(cause?: unknown): IllegalArgumentException {
  return new IllegalArgumentException(
    `the query is nested more than ${MAX_DEPTH} levels deep; put clauses side by side in one BooleanQuery`,
    cause,
  );
}

/** One visitor for each level of nesting; the one for the top level counts the leaves of all. */
class SizeCheck extends QueryVisitor {
  private leaves = 0;
  private below: SizeCheck | null = null;
  private parent: Query | null = null;
  private readonly top: SizeCheck;

  constructor(
    top: SizeCheck | null,
    private readonly depth: number,
  ) {
    super();
    this.top = top ?? this;
  }

  override getSubVisitor(_occur: unknown, parent: Query): QueryVisitor {
    // A BooleanQuery asks twice on the way to its clauses.
    if (parent === this.parent) return this;
    if (this.depth === MAX_DEPTH) throw nestedTooDeeply();
    this.below ??= new SizeCheck(this.top, this.depth + 1);
    this.below.parent = parent;
    return this.below;
  }

  override visitLeaf(): void {
    if (this.top.leaves++ > getMaxClauseCount()) throw new TooManyNestedClauses();
  }

  override consumeTerms(): void {
    this.visitLeaf();
  }
}

function checkIsQuery(query: Query): void {
  if (query == null) throw new NullPointerException('query must not be null');
  if (typeof query.createWeight === 'function' && typeof query.visit === 'function') return;
  const hint =
    typeof query === 'string'
      ? 'parse text with a QueryParser first'
      : 'call build() on a builder, and use classic queries with the classic IndexSearcher';
  throw new IllegalArgumentException(`expected a Query, got ${String(query)}; ${hint}`);
}

/** Rewrites a query until it stays the same, and checks the size of the result. */
export function rewriteFully(searcher: IndexSearcher, original: Query): Query {
  checkIsQuery(original);
  let query = original;
  try {
    for (let next = query.rewrite(searcher), steps = 0; next !== query; next = query.rewrite(searcher)) {
      if (++steps > MAX_REWRITES) {
        throw new IllegalArgumentException(
          `${query} never stops rewriting; rewrite must return this when nothing changes`,
        );
      }
      query = next;
    }
  } catch (error) {
    throw /^Maximum call stack|^too much recursion/.test((error as Error)?.message) ? nestedTooDeeply(error) : error;
  }
  query.visit(new SizeCheck(null, 0));
  return query;
}

/** The same for a search that reads no scores, so that boosts and optional clauses can go. */
export function rewriteUnscored(searcher: IndexSearcher, original: Query): Query {
  checkIsQuery(original);
  const query = searcher.rewrite(new ConstantScoreQuery(original));
  return query instanceof ConstantScoreQuery ? query.getQuery() : query;
}
