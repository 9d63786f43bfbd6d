import type { IndexReader } from '../Index/IndexReader';
import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { requireNonNull } from '../Util/Exceptions';
import { hashOf } from '../Util/Objects';
import { FilterWeight } from './FilterWeight';
import type { IndexSearcher } from './IndexSearcher';
import type { Matches, MatchesIterator } from './Matches';
import { BooleanClause } from './Matching/BooleanClause';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import { searcherOf } from './Rewriting';
import type { ScoreMode } from './ScoreMode';
import type { Weight } from './Weight';

/** The matches of a query that was given a name, which show which parts of a larger query matched. */
export class NamedMatches implements Matches {
  readonly #name: string;
  readonly #matches: Matches;

  /** Names `matches`. */
  constructor(name: string, matches: Matches) {
    this.#name = name;
    this.#matches = requireNonNull(matches, 'matches must not be null');
  }

  /** A query that acts as `query`, and whose matches carry `name`. */
  static wrapQuery(name: string, query: Query): Query {
    return new NamedQuery(name, query);
  }

  /** The named matches anywhere in `matches`, outermost first. */
  static findNamedMatches(matches: Matches): NamedMatches[] {
    const all = [matches];
    for (const visited of all) for (const inner of visited.getSubMatches()) all.push(inner);
    return all.filter((found) => found instanceof NamedMatches);
  }

  /** The name of the query. */
  getName(): string {
    return this.#name;
  }

  getMatches(field: string): MatchesIterator | null {
    return this.#matches.getMatches(field);
  }

  getSubMatches(): Matches[] {
    return [this.#matches];
  }

  /** The names of the fields that have matches. */
  [Symbol.iterator](): Iterator<string> {
    return this.#matches[Symbol.iterator]();
  }
}

export class NamedQuery extends Query {
  constructor(
    readonly name: string,
    private readonly query: Query,
  ) {
    super();
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new NamingWeight(this.name, this.query.createWeight(searcher, scoreMode, boost));
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const inner = this.query.rewrite(searcherOf(searcher));
    return inner === this.query ? this : new NamedQuery(this.name, inner);
  }

  visit(visitor: QueryVisitor): void {
    this.query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return `NamedQuery(${this.name},${this.query.toString(field ?? '')})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.name === other.name && this.query.equals(other.query);
  }

  hashCode(): number {
    return hashOf(this.name, this.query);
  }
}

class NamingWeight extends FilterWeight {
  constructor(
    private readonly name: string,
    inner: Weight,
  ) {
    super(inner);
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    const matches = this.in.matches(context, doc);
    return matches == null ? null : new NamedMatches(this.name, matches);
  }
}
