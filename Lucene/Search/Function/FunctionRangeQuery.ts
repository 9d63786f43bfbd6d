import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { Weight } from '../Weight';
import { type ValueContext, ValueSource } from './ValueSource';
import type { ValueSourceScorer } from './ValueSourceScorer';

/** Matches the documents whose value of a function lies in a range, and scores them by that value. */
export class FunctionRangeQuery extends Query {
  private readonly $source: ValueSource;
  private readonly $lower: string | null;
  private readonly $upper: string | null;
  private readonly $includeLower: boolean;
  private readonly $includeUpper: boolean;

  /** A null bound is open. */
  constructor(
    valueSource: ValueSource,
    lowerVal: number | bigint | string | null,
    upperVal: number | bigint | string | null,
    includeLower: boolean,
    includeUpper: boolean,
  ) {
    super();
    this.$source = valueSource;
    this.$lower = lowerVal == null ? null : String(lowerVal);
    this.$upper = upperVal == null ? null : String(upperVal);
    this.$includeLower = includeLower;
    this.$includeUpper = includeUpper;
  }

  /** The function. */
  getValueSource(): ValueSource {
    return this.$source;
  }

  /** The lower bound as text, or null. */
  getLowerVal(): string | null {
    return this.$lower;
  }

  /** The upper bound as text, or null. */
  getUpperVal(): string | null {
    return this.$upper;
  }

  /** Whether the lower bound itself matches. */
  isIncludeLower(): boolean {
    return this.$includeLower;
  }

  /** Whether the upper bound itself matches. */
  isIncludeUpper(): boolean {
    return this.$includeUpper;
  }

  override createWeight(searcher: IndexSearcher, _scoreMode: ScoreMode, _boost: number): Weight {
    const prepared = ValueSource.newContext(searcher);
    this.$source.createWeight(prepared, searcher);
    return new RangeWeight(this, prepared);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    const range = `${this.$includeLower ? '[' : '{'}${this.$lower ?? '*'} TO ${this.$upper ?? '*'}${this.$includeUpper ? ']' : '}'}`;
    return `frange(${this.$source}):${range}`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$identity(), other.$identity());
  }

  hashCode(): number {
    return hashOf(this.$identity());
  }

  private $identity(): unknown[] {
    return [this.$source, this.$lower, this.$upper, this.$includeLower, this.$includeUpper];
  }
}

class RangeWeight extends Weight {
  constructor(
    private readonly range: FunctionRangeQuery,
    private readonly prepared: ValueContext,
  ) {
    super(range);
  }

  scorer(context: LeafReaderContext): ValueSourceScorer {
    const { range } = this;
    const values = range.getValueSource().getValues(this.prepared, context);
    return values.getRangeScorer(
      this,
      context,
      range.getLowerVal(),
      range.getUpperVal(),
      range.isIncludeLower(),
      range.isIncludeUpper(),
    );
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    const value = this.range.getValueSource().getValues(this.prepared, context).explain(doc);
    if (scorer.iterator().advance(doc) !== doc) return Explanation.noMatch(this.range.toString(), value);
    return Explanation.match(scorer.score(), this.range.toString(), value);
  }

  isCacheable(): boolean {
    return false;
  }
}
