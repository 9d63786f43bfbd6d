import type { Term } from '../../../../Lucene/Index/Term';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import type { Explanation } from '../../../Common/Results/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { bestOfShare, explainBestOf } from '../../../Common/Scoring/explanations';
import { MaxScorer } from '../../../Common/Scoring/MaxScorer';
import { nested } from '../../../Common/Scoring/nesting';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts, timesBoost } from '../Query';
import { coreScorerOf, StockWeight } from '../StockWeight';
import type { Weight } from '../Weight';
import { partText } from './BooleanQuery';

const fround = Math.fround;

/** Any of several queries, scored by the best plus a share of the rest. Modern replacement: `DisjunctionMaxQuery`, which is immutable. */
export class DisjunctionMaxQuery extends Query implements Iterable<Query> {
  private $disjuncts: Query[];
  private readonly $tieBreaker: number;

  /** Creates an empty query, with the share that the other matching queries add. */
  constructor(tieBreakerMultiplier: number);
  /** Creates a query of these. */
  constructor(disjuncts: Iterable<Query>, tieBreakerMultiplier: number);
  constructor(first: Iterable<Query> | number, tieBreakerMultiplier = 0) {
    super();
    this.$disjuncts = typeof first === 'number' ? [] : [...first];
    this.$tieBreaker = fround(typeof first === 'number' ? first : tieBreakerMultiplier);
  }

  /** Adds a query, or several. */
  add(disjuncts: Query | Iterable<Query>): void {
    for (const query of disjuncts instanceof Query ? [disjuncts] : disjuncts) this.$disjuncts.push(query);
  }

  /** The live list of queries. */
  getDisjuncts(): Query[] {
    return this.$disjuncts;
  }

  /** The queries. */
  iterator(): IterableIterator<Query> {
    return this.$disjuncts.values();
  }

  /** The queries. */
  [Symbol.iterator](): Iterator<Query> {
    return this.iterator();
  }

  /** The share that the other matching queries add. */
  getTieBreakerMultiplier(): number {
    return this.$tieBreaker;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new BestOfWeight(
      this,
      nested(() => this.$disjuncts.map((query) => query.createWeight(searcher))),
    );
  }

  override rewrite(reader: IndexReader): Query {
    if (this.$disjuncts.length === 1)
      return timesBoost(
        nested(() => this.$disjuncts[0].rewrite(reader)),
        this.getBoost(),
      );
    return rewriteParts(this, this.$disjuncts, reader, (copy, queries) => (copy.$disjuncts = queries));
  }

  override extractTerms(terms: Set<Term>): void {
    for (const query of this.$disjuncts) nested(() => query.extractTerms(terms));
  }

  override clone(): DisjunctionMaxQuery {
    return super.clone() as DisjunctionMaxQuery;
  }

  toString(field?: string | null): string {
    return `(${this.$disjuncts.map((query) => partText(query, field)).join(' | ')})${this.$tieBreaker === 0 ? '' : `~${floatToString(this.$tieBreaker)}`}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$tieBreaker, this.$disjuncts];
  }
}

class BestOfWeight extends StockWeight {
  private readonly owners = new WeakMap<CoreScorer, [Weight, CoreScorer, string][]>();

  constructor(
    private readonly query: DisjunctionMaxQuery,
    private readonly weights: Weight[],
  ) {
    super();
  }

  getQuery(): Query {
    return this.query;
  }

  getValueForNormalization(): number {
    return bestOfShare(
      this.weights.map((weight) => fround(weight.getValueForNormalization())),
      this.query.getTieBreakerMultiplier(),
      this.query.getBoost(),
    );
  }

  normalize(norm: number, topLevelBoost: number): void {
    for (const weight of this.weights) weight.normalize(norm, fround(topLevelBoost * this.query.getBoost()));
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const children = this.weights.flatMap((weight): [Weight, CoreScorer, string][] => {
      const child = coreScorerOf(weight, context);
      return child === null ? [] : [[weight, child, 'SHOULD']];
    });
    if (children.length === 0) return null;
    const scorer = new MaxScorer(
      children.map(([, child]) => child),
      this.query.getTieBreakerMultiplier(),
      leafIn(context).maxDoc(),
    );
    this.owners.set(scorer, children);
    return scorer;
  }

  override $children(scorer: CoreScorer): [Weight, CoreScorer, string][] {
    return this.owners.get(scorer) ?? [];
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    return explainBestOf(
      this.weights.map((weight) => weight.explain(context, doc)),
      this.query.getTieBreakerMultiplier(),
    );
  }
}
