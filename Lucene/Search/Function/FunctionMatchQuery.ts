import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { hashOf } from '../../Util/Objects';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import type { Weight } from '../Weight';
import { DocumentTest } from './DocumentTest';
import type { DoubleValuesSource } from './ValuesSources';

/** Matches the documents whose value passes a test. By itself it tries every document, so pair it with other clauses. */
export class FunctionMatchQuery extends Query {
  /** `matchCost` is the rough number of simple operations in one test. */
  constructor(
    private readonly source: DoubleValuesSource,
    private readonly filter: (value: number) => boolean,
    private readonly matchCost = 100,
  ) {
    super();
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new FunctionMatchWeight(this, boost, scoreMode, this.source.rewrite(searcher), this.filter, this.matchCost);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    return `FunctionMatchQuery(${this.source})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.filter === other.filter && this.source.equals(other.source);
  }

  hashCode(): number {
    return hashOf(this.source, this.filter);
  }
}

class FunctionMatchWeight extends ConstantScoreWeight {
  constructor(
    query: Query,
    boost: number,
    private readonly mode: ScoreMode,
    private readonly source: DoubleValuesSource,
    private readonly filter: (value: number) => boolean,
    private readonly matchCost: number,
  ) {
    super(query, boost);
  }

  scorer(context: LeafReaderContext): Scorer {
    const values = this.source.getValues(context, null);
    const passes = (doc: number): boolean => values.advanceExact(doc) && this.filter(Number(values.doubleValue()));
    return new ConstantScoreScorer(
      this,
      this.score(),
      this.mode,
      new DocumentTest(context.reader().maxDoc(), passes, () => this.matchCost),
    );
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.source.isCacheable(context);
  }
}
