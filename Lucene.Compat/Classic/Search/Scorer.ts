import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { Collector } from './Collector';
import { DocIdSetIterator } from './DocIdSetIterator';
import type { Explanation } from '../../Common/Results/Explanation';
import { asCollector, type HitCollector } from './HitCollector';
import { BooleanClause } from './Queries/BooleanClause';
import type { Query } from './Query';
import type { Similarity } from './Similarity';
import type { Weight } from './Weight';

/**
 * Walks the matches of a query in one reader and scores them. A subclass implements `score()` and either `docID`,
 * `nextDoc` and `advance` or `doc`, `next` and `skipTo`.
 *
 * Modern replacement: `Scorer` of `lucene-ts`, which has an iterator rather than being one.
 */
export abstract class Scorer extends DocIdSetIterator {
  /** The weight that made this scorer, if it was given. */
  protected weight: Weight | null;
  readonly #similarity: Similarity | null;

  /** A scorer for `weight`. */
  constructor(weight: Weight | null);
  /** A scorer that keeps `similarity` for `getSimilarity`. */
  constructor(similarity: Similarity | null, weight?: Weight | null);
  constructor(first: Similarity | Weight | null, weight?: Weight | null) {
    super();
    const isWeight = first != null && 'getQuery' in first;
    this.#similarity = isWeight ? null : (first ?? null);
    this.weight = isWeight ? first : (weight ?? null);
    // In Java, a subclass that defines score() inherits the overloads that take a collector.
    if (this.score?.length === 0) Object.defineProperty(this, 'score', { value: scoreOrCollect, writable: true });
  }

  /** The similarity given to the constructor, or null. */
  getSimilarity(): Similarity {
    return this.#similarity as Similarity;
  }

  /** The score of the current document. */
  abstract score(): number;
  /** Passes all remaining matches to `collector`. */
  abstract score(collector: Collector | HitCollector): void;
  /** Passes the matches from the current one, `firstDocID`, up to `max`. Returns whether any are left, as a boolean. */
  abstract score(collector: Collector | HitCollector, max: number, firstDocID?: number): unknown;

  /** How often the query matches in the current document. */
  freq(): number {
    throw new UnsupportedOperationException(`${this.constructor.name} does not implement freq()`);
  }

  /** How the score of `doc` comes about. Scorers of Lucene up to 2.9 may implement this for their weight to call. */
  explain(_doc: number): Explanation {
    throw new UnsupportedOperationException(`${this.constructor.name} does not implement explain(); ask its Weight`);
  }

  /** Shows this scorer and those of its clauses to `visitor`. */
  visitScorers(visitor: Scorer.ScorerVisitor): void {
    this.visitSubScorers(null, BooleanClause.Occur.MUST, visitor);
  }

  /** Shows this scorer to `visitor` as a clause of `parent`. A scorer with clauses goes on to those. */
  visitSubScorers(parent: Query | null, relationship: BooleanClause.Occur, visitor: Scorer.ScorerVisitor): void {
    if (this.weight === null) {
      throw new UnsupportedOperationException(`${this.constructor.name} was made without a Weight`);
    }
    const query = this.weight.getQuery();
    if (relationship === BooleanClause.Occur.MUST) visitor.visitRequired(parent, query, this);
    else if (relationship === BooleanClause.Occur.SHOULD) visitor.visitOptional(parent, query, this);
    else visitor.visitProhibited(parent, query, this);
  }
}

/** The classes nested in `Scorer`. */
export namespace Scorer {
  /** Is shown a tree of scorers. Modern replacement: `Scorable.getChildren`. */
  export abstract class ScorerVisitor<P extends Query = Query, C extends Query = Query, S extends Scorer = Scorer> {
    /** Called for a clause that may match. */
    visitOptional(_parent: P | null, _child: C, _scorer: S): void {}
    /** Called for a clause that must match, and for the root. */
    visitRequired(_parent: P | null, _child: C, _scorer: S): void {}
    /** Called for a clause that must not match. */
    visitProhibited(_parent: P | null, _child: C, _scorer: S): void {}
  }
}

/** The forms of `score` that take a collector. Returns whether matches are left. */
export function collectMatches(
  scorer: Scorer,
  target: Collector | HitCollector,
  max?: number,
  first?: number,
): boolean {
  const collector = asCollector(target);
  collector.setScorer(scorer);
  const end = max ?? NO_MORE_DOCS;
  let doc = max === undefined ? scorer.nextDoc() : (first ?? scorer.docID());
  for (; doc < end; doc = scorer.nextDoc()) collector.collect(doc);
  return doc !== NO_MORE_DOCS;
}

function scoreOrCollect(this: Scorer, collector?: Collector | HitCollector, max?: number, first?: number): unknown {
  if (collector !== undefined) return collectMatches(this, collector, max, first);
  return (Object.getPrototypeOf(this) as { score(): number }).score.call(this);
}
