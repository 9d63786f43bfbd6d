import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, overrides, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { explainProduct, multiplyScores } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Explanation } from '../../../Common/Results/Explanation';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { CustomScoreProvider } from './CustomScoreProvider';
import type { Formula } from './CustomScorer';
import { CustomWeight } from './CustomWeight';
import type { ValueSourceQuery } from './ValueSourceQuery';
import { nested } from '../../../Common/Scoring/nesting';

/**
 * Matches what another query does, and scores by a formula of that query's score and some values: by default their
 * product. A subclass overrides `getCustomScoreProvider` or, as up to Lucene 2.9, `customScore`.
 * Modern replacement: `FunctionScoreQuery`.
 */
export class CustomScoreQuery extends Query {
  private $inner: Query;
  private $sources: ValueSourceQuery[];
  private readonly $givenAsArray: boolean;
  private $strict = false;

  /** Rescores `subQuery` with the values of any number of sources. */
  constructor(subQuery: Query, ...valSrcQueries: (ValueSourceQuery | readonly ValueSourceQuery[] | null)[]) {
    super();
    if (subQuery == null) throw new IllegalArgumentException('<subquery> must not be null!');
    this.$inner = subQuery;
    this.$sources = valSrcQueries.flatMap((source) => source ?? []);
    this.$givenAsArray = this.$sources.length > 1 || Array.isArray(valSrcQueries[0]);
  }

  /** Whether the values reach the formula as they are, without the query norm. */
  isStrict(): boolean {
    return this.$strict;
  }

  /** Lets the values reach the formula as they are, or has them normalised like clauses, which is the default. */
  setStrict(strict: boolean): void {
    this.$strict = strict;
  }

  /** What `toString` calls the query. */
  name(): string {
    return 'custom';
  }

  /** What computes the scores in one segment. */
  protected getCustomScoreProvider(reader: IndexReader): CustomScoreProvider {
    return new CustomScoreProvider(reader);
  }

  /** `CustomScoreProvider.customScore`, where Lucene up to 2.9 had it. The document is numbered within its segment. */
  customScore(_doc: number, subQueryScore: number, valSrcScores: number | number[]): number {
    return multiplyScores(subQueryScore, valSrcScores);
  }

  /** `CustomScoreProvider.customExplain`, where Lucene up to 2.9 had it. */
  customExplain(_doc: number, subQueryExpl: Explanation, valSrcExpls: Explanation | Explanation[]): Explanation {
    return explainProduct(subQueryExpl, valSrcExpls);
  }

  /** @internal */
  formulaFor(reader: IndexReader): Formula {
    const overridden = (...methods: string[]): boolean =>
      overrides<CustomScoreQuery>(this, CustomScoreQuery, ...methods);
    return overridden('customScore', 'customExplain') && !overridden('getCustomScoreProvider')
      ? this
      : this.getCustomScoreProvider(reader);
  }

  override createWeight(searcher: Searcher): Weight {
    const sources = this.$sources.map((source) => source.createWeight(searcher));
    return new CustomWeight(this, this.$inner.createWeight(searcher), sources, this.$givenAsArray);
  }

  override rewrite(reader: IndexReader): Query {
    const inner = nested(() => this.$inner.rewrite(reader));
    const sources = this.$sources.map((source) => source.rewrite(reader) as ValueSourceQuery);
    if (inner === this.$inner && sources.every((source, i) => source === this.$sources[i])) return this;
    return Object.assign(this.clone(), { $inner: inner, $sources: sources });
  }

  override extractTerms(terms: Set<Term>): void {
    for (const query of [this.$inner, ...this.$sources]) query.extractTerms(terms);
  }

  /** A copy with copies of the inner queries. */
  override clone(): Query {
    return Object.assign(super.clone(), {
      $inner: this.$inner.clone(),
      $sources: this.$sources.map((source) => source.clone()),
    });
  }

  toString(field?: string | null): string {
    const parts = [this.$inner, ...this.$sources].map((query) => query.toString(field));
    return `${this.name()}(${parts.join(', ')})${this.$strict ? ' STRICT' : ''}${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    const that = other as CustomScoreQuery;
    return (
      super.equals(other) &&
      valuesEqual([this.$inner, this.$sources, this.$strict], [that.$inner, that.$sources, that.$strict])
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$inner, this.$sources, this.$strict);
  }
}
