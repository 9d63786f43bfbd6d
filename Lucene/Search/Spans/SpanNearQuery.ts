import type { IndexReader } from '../../Index/IndexReader';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from './CompositeSpanWeight';
import { OrderedSpans, UnorderedSpans } from './NearSpans';
import { SpanQuery, sharedField } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';
import type { Spans } from './Spans';

/** Matches where all of several span queries match near each other. */
export class SpanNearQuery extends SpanQuery {
  /** The queries that must all match. */
  protected clauses: SpanQuery[];
  /** The most positions that may lie between their matches, in all. */
  protected slop: number;
  /** Whether they must match in the order given, without overlap. */
  protected inOrder: boolean;
  /** The field that they share. */
  protected field: string;

  /** Matches `clauses` with at most `slop` other positions between them. */
  constructor(clauses: readonly SpanQuery[], slop: number, inOrder: boolean) {
    super();
    this.clauses = [...clauses];
    this.slop = slop;
    this.inOrder = inOrder;
    this.field = sharedField(clauses);
  }

  /** Starts a query whose clauses must match in order. */
  static newOrderedNearQuery(field: string): SpanNearQuery.Builder {
    return new SpanNearQuery.Builder(field, true);
  }

  /** Starts a query whose clauses may match in any order. */
  static newUnorderedNearQuery(field: string): SpanNearQuery.Builder {
    return new SpanNearQuery.Builder(field, false);
  }

  /** The queries that must all match. */
  getClauses(): SpanQuery[] {
    return [...this.clauses];
  }

  /** The most positions that may lie between their matches, in all. */
  getSlop(): number {
    return this.slop;
  }

  /** Whether they must match in the order given. */
  isInOrder(): boolean {
    return this.inOrder;
  }

  getField(): string {
    return this.field;
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    const clauses: SpanQuery[] = [];
    const gaps = [0];
    for (const clause of this.clauses) {
      if (clause instanceof SpanGapQuery) gaps[clauses.length] += clause.width;
      else gaps[clauses.push(clause)] = 0;
    }
    const combine = (found: (Spans | null)[]): Spans | null => {
      const parts = found.filter((part) => part !== null);
      if (parts.length < found.length || parts.length === 0) return null;
      if (this.clauses.length < 2) throw new IllegalArgumentException(`Less than 2 subSpans.size():${parts.length}`);
      if (!this.inOrder) return new UnorderedSpans(parts, this.slop);
      return new OrderedSpans(parts, gaps, this.slop, this.clauses[0] instanceof SpanGapQuery);
    };
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, { clauses, combine });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(
      this,
      this.clauses,
      searcher,
      (clauses) => new SpanNearQuery(clauses, this.slop, this.inOrder),
    );
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.getField())) return;
    const inner = visitor.getSubVisitor(BooleanClause.Occur.MUST, this);
    for (const clause of this.clauses) clause.visit(inner);
  }

  toString(field?: string | null): string {
    return `spanNear([${this.clauses.map((clause) => clause.toString(field ?? '')).join(', ')}], ${this.slop}, ${this.inOrder})`;
  }

  equals(other: unknown): boolean {
    return (
      this.sameClassAs(other) &&
      valuesEqual([this.slop, this.inOrder, this.clauses], [other.slop, other.inOrder, other.clauses])
    );
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.clauses, this.slop, this.inOrder);
  }
}

/** Positions that an ordered near query skips. It has no meaning anywhere else. */
export class SpanGapQuery extends SpanQuery {
  constructor(
    private readonly field: string,
    readonly width: number,
  ) {
    super();
  }

  getField(): string {
    return this.field;
  }

  createWeight(): never {
    throw new IllegalArgumentException('Gaps can only be added to ordered near queries');
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(field?: string | null): string {
    return `SpanGap(${field ?? ''}:${this.width})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.width === this.width && other.field === this.field;
  }

  hashCode(): number {
    return hashOf(this.width, this.field);
  }
}

export namespace SpanNearQuery {
  /** Collects the clauses of a `SpanNearQuery`. */
  export class Builder {
    readonly #field: string;
    readonly #ordered: boolean;
    readonly #clauses: SpanQuery[] = [];
    #slop = 0;

    /** Starts a query on `field`. */
    constructor(field: string, ordered: boolean) {
      this.#field = field;
      this.#ordered = ordered;
    }

    /** Adds a query that must match. */
    addClause(clause: SpanQuery): this {
      if (clause.getField() !== this.#field) {
        throw new IllegalArgumentException(
          `Cannot add clause ${clause.toString('')} to SpanNearQuery for field ${this.#field}`,
        );
      }
      this.#clauses.push(clause);
      return this;
    }

    /** Adds `width` positions that may hold anything. Only for ordered queries. */
    addGap(width: number): this {
      if (!this.#ordered) throw new IllegalArgumentException('Gaps can only be added to ordered near queries');
      this.#clauses.push(new SpanGapQuery(this.#field, width));
      return this;
    }

    /** Sets the most positions that may lie between the matches. The default is 0. */
    setSlop(slop: number): this {
      this.#slop = slop;
      return this;
    }

    /** Makes the query. */
    build(): SpanNearQuery {
      return new SpanNearQuery(this.#clauses, this.#slop, this.#ordered);
    }
  }
}
