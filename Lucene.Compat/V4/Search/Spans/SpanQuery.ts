import type { Term } from '../../../../Lucene/Index/Term';
import { sharedField } from '../../../../Lucene/Search/Spans/SpanQuery';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { addTerms, termText } from '../../../Common/Queries/termText';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import { clearOf, MergedSpans } from '../../../Common/Spans/ViewSpans';
import { DocsAndPositionsEnum } from '../../Index/DocsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { TermContext } from '../../Index/TermContext';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts } from '../Query';
import type { Weight } from '../Weight';
import { DerivedSpans, NearSpansOrdered, NearSpansUnordered, type Spans, type SpanSource, TermSpans } from './Spans';
import { SpanWeight } from './SpanWeight';

/** A query whose matches are runs of positions. Modern replacement: `SpanQuery`, which gives its spans through its weight. */
export abstract class SpanQuery extends Query {
  /** The matches among the accepted documents of a segment. */
  abstract getSpans(
    context: AtomicReaderContext,
    acceptDocs: Bits | null,
    termContexts: ReadonlyMap<Term, TermContext>,
  ): Spans;

  /** The field. */
  abstract getField(): string;

  override createWeight(searcher: IndexSearcher): Weight {
    return new SpanWeight(this, searcher);
  }
}

/** The occurrences of a term. Modern replacement: `SpanTermQuery` of `lucene-ts`. */
export class SpanTermQuery extends SpanQuery {
  /** Creates the query. */
  constructor(
    /** The term. */
    protected term: Term,
  ) {
    super();
  }

  /** The term. */
  getTerm(): Term {
    return this.term;
  }

  getField(): string {
    return this.term.field();
  }

  getSpans(
    context: AtomicReaderContext,
    acceptDocs: Bits | null,
    _termContexts?: ReadonlyMap<Term, TermContext>,
  ): Spans {
    const terms = context.reader().terms(this.getField())?.iterator(null);
    if (!terms?.seekExact(this.term.bytes())) return TermSpans.EMPTY_TERM_SPANS;
    const postings = terms.docsAndPositions(acceptDocs, null, DocsAndPositionsEnum.FLAG_PAYLOADS);
    if (postings !== null) return new TermSpans(postings, this.term);
    throw new IllegalStateException(
      `field "${this.getField()}" was indexed without position data; cannot run SpanTermQuery (term=${this.term.text()})`,
    );
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, [this.term]);
  }

  toString(field?: string | null): string {
    return termText(this.term, field) + boostSuffix(this.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.term];
  }
}

/** A span query that is made of others. Modern replacement: `SpanQuery`. */
export abstract class CompositeSpanQuery extends SpanQuery {
  /** The queries within. */
  protected clauses: SpanQuery[];
  /** The field of the queries within. */
  protected field: string;

  /** Combines queries of one field. */
  constructor(clauses: readonly SpanQuery[]) {
    super();
    this.field = sharedField((this.clauses = [...clauses]));
  }

  getField(): string {
    return this.field;
  }

  override extractTerms(terms: Set<Term>): void {
    for (const clause of this.clauses) nested(() => clause.extractTerms(terms));
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteParts(this, this.clauses, reader, (copy, clauses) => (copy.clauses = clauses));
  }

  override clone(): this {
    return Object.assign(super.clone() as this, {
      clauses: this.clauses.map((clause) => nested(() => clause.clone())),
    });
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return this.clauses;
  }

  /** @internal */
  protected $call(name: string, field: string | null | undefined, format: (clauses: string) => string): string {
    return `${name}(${format(this.clauses.map((clause) => nested(() => clause.toString(field))).join(', '))})${boostSuffix(this.getBoost())}`;
  }
}

/** The matches of any clause. Modern replacement: `SpanOrQuery` of `lucene-ts`. */
export class SpanOrQuery extends CompositeSpanQuery {
  /** Combines clauses of one field. */
  constructor(...clauses: (SpanQuery | readonly SpanQuery[])[]) {
    super(clauses.flat());
  }

  /** Adds a clause. */
  addClause(clause: SpanQuery): void {
    this.field = sharedField([this, clause]);
    this.clauses.push(clause);
  }

  /** The clauses. */
  getClauses(): SpanQuery[] {
    return [...this.clauses];
  }

  getSpans(...source: SpanSource): Spans {
    const parts = this.clauses.map((clause) => clause.getSpans(...source));
    return parts.length === 1
      ? parts[0]
      : new DerivedSpans(
          new MergedSpans(parts),
          parts.reduce((sum, part) => sum + part.cost(), 0),
        );
  }

  toString(field?: string | null): string {
    return this.$call('spanOr', field, (clauses) => `[${clauses}]`);
  }
}

/** Matches of all clauses near each other. Modern replacement: `SpanNearQuery` of `lucene-ts`. */
export class SpanNearQuery extends CompositeSpanQuery {
  private readonly $collectPayloads: boolean;
  private readonly $mayOverlap: boolean;

  /** Combines clauses of one field. With `clausesMayOverlap`, an ordered clause need only start after the one before, as in Lucene 4.8. */
  constructor(
    clauses: readonly SpanQuery[],
    /** How many positions may lie between the clauses. */
    protected slop: number,
    /** Whether the clauses keep their order. */
    protected inOrder: boolean,
    collectPayloads = true,
    clausesMayOverlap = false,
  ) {
    super(clauses);
    this.$mayOverlap = clausesMayOverlap;
    this.$collectPayloads = collectPayloads;
  }

  /** The clauses. */
  getClauses(): SpanQuery[] {
    return [...this.clauses];
  }

  /** How many positions may lie between the clauses. */
  getSlop(): number {
    return this.slop;
  }

  /** Whether the clauses keep their order. */
  isInOrder(): boolean {
    return this.inOrder;
  }

  getSpans(...source: SpanSource): Spans {
    if (this.clauses.length < 2) return new SpanOrQuery(this.clauses).getSpans(...source);
    return this.inOrder
      ? new NearSpansOrdered(this, ...source, this.$collectPayloads)
      : new NearSpansUnordered(this, ...source);
  }

  toString(field?: string | null): string {
    return this.$call('spanNear', field, (clauses) => `[${clauses}], ${this.slop}, ${this.inOrder}`);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.clauses, this.slop, this.inOrder, this.$mayOverlap];
  }
}

/** The matches of one query that are clear of another's. Modern replacement: `SpanNotQuery` of `lucene-ts`. */
export class SpanNotQuery extends CompositeSpanQuery {
  private readonly $margins: [pre: number, post: number];

  /** Drops matches that have an excluded one within `pre` positions before or `post` after; `post` is `pre` unless given. */
  constructor(include: SpanQuery, exclude: SpanQuery, pre = 0, post: number = pre) {
    super([include, exclude]);
    this.$margins = [Math.max(0, pre), Math.max(0, post)];
  }

  /** The query whose matches are kept. */
  getInclude(): SpanQuery {
    return this.clauses[0];
  }

  /** The query whose matches rule others out. */
  getExclude(): SpanQuery {
    return this.clauses[1];
  }

  getSpans(...source: SpanSource): Spans {
    const [included, excluded] = this.clauses.map((clause) => clause.getSpans(...source));
    return new DerivedSpans(clearOf(included, excluded, ...this.$margins), included.cost());
  }

  override extractTerms(terms: Set<Term>): void {
    this.getInclude().extractTerms(terms);
  }

  toString(field?: string | null): string {
    return this.$call('spanNot', field, (clauses) => `${clauses}, ${this.$margins.join(', ')}`);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.clauses, this.$margins];
  }
}

/** Passes a query off as one of another field. Modern replacement: `FieldMaskingSpanQuery` of `lucene-ts`. */
export class FieldMaskingSpanQuery extends CompositeSpanQuery {
  private readonly $field: string;

  /** Masks a query. */
  constructor(maskedQuery: SpanQuery, maskedField: string) {
    super([maskedQuery]);
    this.$field = maskedField;
  }

  /** The query that is masked. */
  getMaskedQuery(): SpanQuery {
    return this.clauses[0];
  }

  override getField(): string {
    return this.$field;
  }

  getSpans(...source: SpanSource): Spans {
    return this.getMaskedQuery().getSpans(...source);
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return this.getMaskedQuery().createWeight(searcher);
  }

  toString(field?: string | null): string {
    return `${this.$call('mask', field, String)} as ${this.$field}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.clauses, this.$field];
  }
}
