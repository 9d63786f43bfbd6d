import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { highHalf, lowHalf, TWO_TO_32 } from '../../Util/LongHalves';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { BoostQuery } from '../BoostQuery';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { Scorer } from '../Scorer';
import { Weight } from '../Weight';

const { abs, fround, min } = Math;

class DistanceScorer extends Scorer {
  private readonly originHigh: number;
  private readonly originLow: number;
  private readonly pivot: number;
  private scoredDoc = -1;
  private distance = 0;

  constructor(
    weight: Weight,
    private readonly values: SortedNumericDocValues,
    query: LongDistanceFeatureQuery,
    private readonly boost: number,
  ) {
    super(weight);
    this.originHigh = highHalf(query.origin);
    this.originLow = lowHalf(query.origin) >>> 0;
    this.pivot = Number(query.pivot);
  }

  iterator(): DocIdSetIterator {
    return this.values;
  }

  docID(): number {
    return this.values.docID();
  }

  score(): number {
    const { values } = this;
    if (this.scoredDoc !== values.docID()) {
      this.scoredDoc = values.docID();
      this.distance = 2 ** 63;
      for (let left = values.docValueCount(); left > 0; left--) {
        const lowGap = (values.nextLowBits() >>> 0) - this.originLow;
        this.distance = min(this.distance, abs((values.highBits() - this.originHigh) * TWO_TO_32 + lowGap));
      }
    }
    return fround(this.boost * (this.pivot / (this.pivot + this.distance)));
  }

  getMaxScore(): number {
    return this.boost;
  }
}

class DistanceWeight extends Weight {
  constructor(
    private readonly query: LongDistanceFeatureQuery,
    private readonly boost: number,
  ) {
    super(query);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const { query } = this;
    if (context.reader().getPointValues(query.field) == null) return null;
    return new DistanceScorer(this, DocValues.getSortedNumeric(context.reader(), query.field), query, this.boost);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const { field, origin, pivot } = this.query;
    const values = DocValues.getSortedNumeric(context.reader(), field);
    if (!values.advanceExact(doc))
      return Explanation.noMatch(`Document ${doc} doesn't have a value for field ${field}`);
    const gap = (value: bigint): bigint => (value < origin ? origin - value : value - origin);
    const all = Array.from({ length: values.docValueCount() }, () => values.nextValue());
    const nearest = all.reduce((best, value) => (gap(value) <= gap(best) ? value : best));
    values.advanceExact(doc);
    return Explanation.match(
      new DistanceScorer(this, values, this.query, this.boost).score(),
      'Distance score, computed as weight * pivotDistance / (pivotDistance + abs(value - origin)) from:',
      Explanation.match(this.boost, 'weight'),
      Explanation.matchLong(pivot, 'pivotDistance'),
      Explanation.matchLong(origin, 'origin'),
      Explanation.matchLong(nearest, 'current value'),
    );
  }

  isCacheable(): boolean {
    return false;
  }
}

/** Scores documents by how near their nearest value is to an origin. */
export class LongDistanceFeatureQuery extends Query {
  constructor(
    readonly field: string,
    readonly origin: bigint,
    readonly pivot: bigint,
  ) {
    super();
  }

  override createWeight(_searcher: IndexSearcher, _scoreMode: ScoreMode, boost: number): Weight {
    return new DistanceWeight(this, fround(boost));
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.field)) visitor.visitLeaf(this);
  }

  /** Like Lucene, this prints the default field and not its own. */
  toString(field?: string | null): string {
    return `LongDistanceFeatureQuery(field=${field ?? ''},origin=${this.origin},pivotDistance=${this.pivot})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(Object.values(this), Object.values(other));
  }

  hashCode(): number {
    return hashOf(this.field, this.origin, this.pivot);
  }
}

export function distanceFeatureQuery(field: string, weight: number, origin: bigint, pivot: bigint): Query {
  if (pivot <= 0n) throw new IllegalArgumentException(`pivotDistance must be > 0, got ${pivot}`);
  const query = new LongDistanceFeatureQuery(requireNonNull(field, 'field must not be null'), origin, pivot);
  return weight === 1 ? query : new BoostQuery(query, weight);
}
