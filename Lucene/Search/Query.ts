import type { IndexReader } from '../Index/IndexReader';
import { UnsupportedOperationException } from '../Util/Exceptions';
import { stringHashCode } from '../Util/Objects';
import type { IndexSearcher } from './IndexSearcher';
import type { QueryVisitor } from './QueryVisitor';
import type { ScoreMode } from './ScoreMode';
import type { Weight } from './Weight';

/** What to search for. A query is immutable and belongs to no index; its {@link Weight} holds all search state. */
export abstract class Query {
  /** The query in query-parser style. `field`, if given, is the default field, whose name is left out. */
  abstract toString(field?: string | null): string;

  /** Prepares the query for one searcher. Only queries that rewrite to themselves need to implement this. */
  createWeight(_searcher: IndexSearcher, _scoreMode: ScoreMode, _boost: number): Weight {
    throw new UnsupportedOperationException(`Query ${this.toString('')} does not implement createWeight`);
  }

  /**
   * One step toward a form that can be run: a simpler query, or this one if there is none. Callers may pass a searcher
   * or, as in older code, a reader. An override is handed a searcher, which also answers a reader's questions about
   * leaves and statistics, so it may declare either type.
   */
  rewrite(_searcher: IndexSearcher | IndexReader): Query {
    return this;
  }

  /** Shows this query and those inside it to `visitor`. */
  abstract visit(visitor: QueryVisitor): void;

  /** Whether `other` matches and scores the same. The query cache relies on it. */
  abstract equals(other: unknown): boolean;

  /** A hash on which equal queries agree. */
  abstract hashCode(): number;

  /** Whether `other` is of exactly this class. */
  protected sameClassAs(other: unknown): other is this {
    return other != null && (other as object).constructor === this.constructor;
  }

  /** A hash of the class, to be mixed into `hashCode`. */
  protected classHash(): number {
    return stringHashCode(this.constructor.name);
  }

  /**
   * A query with the same matches, less what only affects scores.
   * @internal
   */
  withoutScoring(): Query {
    return this;
  }
}
