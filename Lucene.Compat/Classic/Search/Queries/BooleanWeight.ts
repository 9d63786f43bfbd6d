import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { explainClauses } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { CoordClauses } from '../../../Common/Scoring/CoordClauses';
import { CoordScorer } from '../../../Common/Scoring/CoordScorer';
import { MAX_PRUNED_CLAUSES } from '../../../Common/Scoring/CoordUnion';
import { nested } from '../../../Common/Scoring/nesting';
import type { Explanation } from '../../../Common/Results/Explanation';
import { coreScorerOf, isLowered, LoweredWeight, type ScorerClause } from '../Lowering/LoweredWeight';
import type { BooleanClause } from './BooleanClause';
import type { BooleanQuery } from './BooleanQuery';
import type { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';

const fround = Math.fround;

interface ClassicClauses extends CoordClauses {
  /** By the query's clauses. */
  readonly all: (CoreScorer | null)[];
}

function firstLiveDoc(weight: Weight, reader: IndexReader): number {
  const docs = coreScorerOf(weight, reader)?.iterator();
  let doc = docs?.nextDoc() ?? NO_MORE_DOCS;
  while (docs !== undefined && doc !== NO_MORE_DOCS && reader.isDeleted(doc)) doc = docs.nextDoc();
  return doc;
}

/**
 * Lucene 3.6 adds the scores of a conjunction in float, in an order that comes from the first match of each clause in
 * the segment: from the second latest down to the earliest, and then the latest.
 */
function conjunctionOrder(weights: Weight[], reader: IndexReader): number[] {
  const firstDocs = weights.map((weight) => firstLiveDoc(weight, reader));
  const order = weights.map((_, i) => i).sort((a, b) => firstDocs[a] - firstDocs[b]);
  return [...order.slice(0, -1).reverse(), order[order.length - 1]];
}

/**
 * The weight of a `BooleanQuery`.
 *
 * Modern replacement: `BooleanQuery.createWeight` of `lucene-ts`.
 */
export class BooleanWeight extends LoweredWeight {
  /** The scoring factors. */
  protected similarity: Similarity;
  /** The weight of each clause. */
  protected weights: Weight[];
  /** The number of clauses that are not prohibited. */
  protected maxCoord = 0;
  readonly #query: BooleanQuery;
  readonly #clauses: BooleanClause[];
  readonly #disableCoord: boolean;
  #coords: Float32Array | null = null;

  /** Prepares `query` for `searcher`. */
  constructor(query: BooleanQuery, searcher: Searcher, disableCoord: boolean = query.isCoordDisabled()) {
    super();
    this.#query = query;
    this.#clauses = query.getClauses();
    this.#disableCoord = disableCoord;
    this.similarity = query.getSimilarity(searcher);
    this.weights = nested(() => this.#clauses.map((clause) => clause.getQuery().createWeight(searcher)));
    for (const clause of this.#clauses) {
      if (!clause.isProhibited()) this.maxCoord++;
      else if (clause.isRequired()) {
        throw new IllegalArgumentException(
          `The clause ${clause.getQuery().toString('')} is both required and prohibited`,
        );
      }
    }
  }

  getQuery(): Query {
    return this.#query;
  }

  getValue(): number {
    return this.#query.getBoost();
  }

  sumOfSquaredWeights(): number {
    let sum = 0;
    this.weights.forEach((weight, i) => {
      const squared = fround(weight.sumOfSquaredWeights());
      if (!this.#clauses[i].isProhibited()) sum = fround(sum + squared);
    });
    const boost = this.#query.getBoost();
    return fround(sum * fround(boost * boost));
  }

  normalize(norm: number): void {
    for (const weight of this.weights) weight.normalize(fround(fround(norm) * this.#query.getBoost()));
  }

  override scoresDocsOutOfOrder(): boolean {
    return !this.#clauses.some((clause) => clause.isRequired());
  }

  /** The matches in one segment, as the core walks them. */
  coreScorer(reader: IndexReader): CoreScorer | null {
    return this.#lower(reader, false);
  }

  /** @internal */
  override unorderedScorer(reader: IndexReader): CoreScorer | null {
    return this.#lower(reader, !this.#clauses.some((clause) => clause.isRequired()));
  }

  /** @internal */
  override prunes(): boolean {
    const isBounded = (weight: Weight, i: number): boolean =>
      !this.#clauses[i].isRequired() && isLowered(weight) && !(weight instanceof BooleanWeight) && weight.prunes();
    return (
      this.weights.length <= MAX_PRUNED_CLAUSES &&
      this.#query.getMinimumNumberShouldMatch() <= 1 &&
      this.weights.every(isBounded) &&
      this.#coordTable().every((coord, matches) => matches === 0 || (coord > 0 && coord < Infinity))
    );
  }

  /** @internal */
  override hasOnlyTerms(): boolean {
    return this.weights.every((weight) => isLowered(weight) && weight.hasOnlyTerms());
  }

  /** @internal */
  override clausesOf(core: CoreScorer): ScorerClause[] {
    return (core as CoordScorer<ClassicClauses>).clauses.all.flatMap((scorer, i) =>
      scorer === null ? [] : { weight: this.weights[i], scorer, occur: this.#clauses[i].getOccur() },
    );
  }

  #coordOf(matches: number): number {
    return this.#disableCoord || this.maxCoord === 1 ? 1 : fround(this.similarity.coord(matches, this.maxCoord));
  }

  #coordTable(): Float32Array {
    if (this.#coords === null) {
      const coords = new Float32Array(this.weights.length + 1);
      for (let matches = 1; matches <= this.weights.length; matches++) {
        coords[matches] = matches <= this.maxCoord ? this.#coordOf(matches) : 1;
      }
      this.#coords = coords;
    }
    return this.#coords;
  }

  /** As the top scorer of an unordered search, Lucene 3.6 adds optional scores in float, from the last clause back. */
  #lower(reader: IndexReader, isUnordered: boolean): CoreScorer | null {
    const all: (CoreScorer | null)[] = [];
    const required: number[] = [];
    const optional: number[] = [];
    const prohibited: number[] = [];
    for (let i = 0; i < this.weights.length; i++) {
      const clause = this.#clauses[i];
      all.push(coreScorerOf(this.weights[i], reader));
      if (all[i] !== null) (clause.isRequired() ? required : clause.isProhibited() ? prohibited : optional).push(i);
      else if (clause.isRequired()) return null;
    }
    let minShouldMatch = Math.max(this.#query.getMinimumNumberShouldMatch(), required.length === 0 ? 1 : 0);
    if (optional.length < minShouldMatch) return null;
    if (optional.length === minShouldMatch && !(isUnordered && this.weights.length > 1)) {
      for (const clause of optional.splice(0)) required.push(clause);
      minShouldMatch = 0;
    }
    const scorersOf = (clauses: number[]): CoreScorer[] => clauses.map((i) => all[i] as CoreScorer);
    return new CoordScorer<ClassicClauses>({
      all,
      required: scorersOf(required),
      optional: scorersOf(isUnordered ? optional.reverse() : optional),
      prohibited: scorersOf(prohibited),
      minShouldMatch,
      coord: this.#coordTable(),
      requiredOrder:
        required.length < 3
          ? null
          : () =>
              conjunctionOrder(
                required.map((i) => this.weights[i]),
                reader,
              ),
      optionalInFloat: isUnordered,
      reopenOptional: () => optional.map((i) => coreScorerOf(this.weights[i], reader) as CoreScorer),
      maxDoc: reader.maxDoc(),
    });
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const details = this.weights.map((weight) =>
      (isLowered(weight) && weight.alwaysExplains()) || coreScorerOf(weight, reader) !== null
        ? weight.explain(reader, doc)
        : null,
    );
    return explainClauses(this.#clauses, details, this.#query.getMinimumNumberShouldMatch(), this.maxCoord, (matches) =>
      this.#coordOf(matches),
    );
  }
}
