import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { Explanation } from '../../../Common/Results/Explanation';
import type { CoordClauses } from '../../../Common/Scoring/CoordClauses';
import { CoordScorer } from '../../../Common/Scoring/CoordScorer';
import { MAX_PRUNED_CLAUSES } from '../../../Common/Scoring/CoordUnion';
import { explainClauses } from '../../../Common/Scoring/explanations';
import { nested } from '../../../Common/Scoring/nesting';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import type { Similarity } from '../Similarities/Similarity';
import { coreScorerOf, costOf, isStock, StockWeight } from '../StockWeight';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import type { BooleanQuery } from './BooleanQuery';

const fround = Math.fround;

interface Clauses extends CoordClauses {
  readonly all: (CoreScorer | null)[];
}

/** The weight of a `BooleanQuery`, which applies coord. Modern replacement: `Weight`. */
export class BooleanWeight extends StockWeight {
  /** The model that gives coord. */
  protected similarity: Similarity;
  /** The weights of the clauses. */
  protected weights: Weight[];
  /** The number of clauses that are not prohibited. */
  protected maxCoord: number;
  readonly #query: BooleanQuery;
  readonly #clauses: BooleanClause[];
  readonly #disableCoord: boolean;
  #coords: Float32Array | null = null;

  /** Creates the weights of a query's clauses. */
  constructor(query: BooleanQuery, searcher: IndexSearcher, disableCoord: boolean = query.isCoordDisabled()) {
    super();
    this.#query = query;
    this.#clauses = query.getClauses();
    this.#disableCoord = disableCoord;
    this.similarity = searcher.getSimilarity();
    this.weights = nested(() => this.#clauses.map((clause) => clause.getQuery().createWeight(searcher)));
    this.maxCoord = this.#clauses.filter((clause) => !clause.isProhibited()).length;
  }

  getQuery(): Query {
    return this.#query;
  }

  getValueForNormalization(): number {
    const shares = this.weights.map((weight) => fround(weight.getValueForNormalization()));
    const sum = shares.reduce(
      (total, share, i) => (this.#clauses[i].isProhibited() ? total : fround(total + share)),
      0,
    );
    return fround(sum * fround(this.#query.getBoost() ** 2));
  }

  normalize(norm: number, topLevelBoost: number): void {
    for (const weight of this.weights) weight.normalize(norm, fround(topLevelBoost * this.#query.getBoost()));
  }

  /** The factor for matching `overlap` of `maxOverlap` clauses. */
  coord(overlap: number, maxOverlap: number): number {
    return maxOverlap === 1 ? 1 : fround(this.similarity.coord(overlap, maxOverlap));
  }

  override scoresDocsOutOfOrder(): boolean {
    const minimum = this.#query.getMinimumNumberShouldMatch();
    return this.#isUnion() && this.maxCoord !== minimum;
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const details = this.weights.map((weight) =>
      coreScorerOf(weight, context) === null ? null : weight.explain(context, doc),
    );
    return explainClauses(
      this.#clauses,
      details,
      this.#query.getMinimumNumberShouldMatch(),
      this.maxCoord,
      (matches) => (this.#disableCoord ? 1 : this.coord(matches, this.maxCoord)),
    );
  }

  /** @internal */
  override $scorer(context: AtomicReaderContext, isUnordered: boolean): CoreScorer | null {
    const all = this.weights.map((weight) => coreScorerOf(weight, context));
    if (this.#clauses.some((clause, i) => clause.isRequired() && all[i] === null)) return null;
    const [required, optional, prohibited] = BooleanClause.Occur.values().map((occur) =>
      [...all.keys()].filter((i) => all[i] !== null && this.#clauses[i].getOccur() === occur),
    );
    let minShouldMatch = Math.max(this.#query.getMinimumNumberShouldMatch(), required.length === 0 ? 1 : 0);
    if (optional.length < minShouldMatch) return null;
    if (optional.length === minShouldMatch) {
      for (const clause of optional.splice(0)) required.push(clause);
      minShouldMatch = 0;
    }
    const scorersOf = (clauses: number[]): CoreScorer[] => clauses.map((i) => all[i] as CoreScorer);
    const byCost = (): number[] => {
      const costs = required.map((i) => costOf(this.weights[i], context));
      return [...costs.keys()].sort((a, b) => costs[a] - costs[b]);
    };
    return new CoordScorer<Clauses>({
      all,
      required: scorersOf(required),
      optional: scorersOf(optional),
      prohibited: scorersOf(prohibited),
      minShouldMatch,
      coord: this.#coordTable(),
      requiredOrder: required.length < 3 ? null : byCost,
      optionalInFloat: false,
      roundsOnce: isUnordered && this.#isUnion(),
      reopenOptional: () => optional.map((i) => coreScorerOf(this.weights[i], context) as CoreScorer),
      maxDoc: leafIn(context).maxDoc(),
    });
  }

  /** @internal */
  override $prunes(): boolean {
    return (
      this.#isUnion() &&
      this.weights.length <= MAX_PRUNED_CLAUSES &&
      this.weights.every((weight) => isStock(weight) && !(weight instanceof BooleanWeight) && weight.$prunes()) &&
      this.#coordTable().every((coord) => coord > 0 && coord < Infinity)
    );
  }

  /** @internal */
  override $cost(context: AtomicReaderContext): number {
    const costsOf = (occur: BooleanClause.Occur): number[] =>
      this.weights.filter((_, i) => this.#clauses[i].getOccur() === occur).map((weight) => costOf(weight, context));
    const required = costsOf(BooleanClause.Occur.MUST);
    return required.length > 0
      ? required.reduce((least, cost) => Math.min(least, cost))
      : costsOf(BooleanClause.Occur.SHOULD).reduce((sum, cost) => sum + cost, 0);
  }

  /** @internal */
  override $children(scorer: CoreScorer): [Weight, CoreScorer, string][] {
    return (scorer as CoordScorer<Clauses>).clauses.all.flatMap((child, i): [Weight, CoreScorer, string][] =>
      child === null ? [] : [[this.weights[i], child, this.#clauses[i].getOccur().name()]],
    );
  }

  #isUnion(): boolean {
    return this.#query.getMinimumNumberShouldMatch() <= 1 && !this.#clauses.some((clause) => clause.isRequired());
  }

  #coordTable(): Float32Array {
    return (this.#coords ??= new Float32Array(this.weights.length + 1).map((_, matches) =>
      this.#disableCoord || matches === 0 || matches > this.maxCoord ? 1 : this.coord(matches, this.maxCoord),
    ));
  }
}
