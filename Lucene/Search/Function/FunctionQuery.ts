import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { requireNonNull } from '../../Util/Exceptions';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { Scorer } from '../Scorer';
import { Weight } from '../Weight';
import { explainLegalScore } from './explainLegalScore';
import type { FunctionValues } from './FunctionValues';
import { type ValueContext, ValueSource } from './ValueSource';

const fround = Math.fround;

/** Matches every document, and scores it by a function. A negative or NaN value scores 0. */
export class FunctionQuery extends Query {
  private readonly $source: ValueSource;

  /** Scores by `func`. */
  constructor(func: ValueSource) {
    super();
    this.$source = requireNonNull(func, 'the value source must not be null');
  }

  /** The function. */
  getValueSource(): ValueSource {
    return this.$source;
  }

  override createWeight(searcher: IndexSearcher, _scoreMode: ScoreMode, boost: number): Weight {
    return new FunctionWeight(this, searcher, fround(boost));
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    return this.$source.toString();
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.$source.equals(other.$source);
  }

  hashCode(): number {
    return this.classHash() ^ this.$source.hashCode();
  }
}

class FunctionWeight extends Weight {
  private readonly source: ValueSource;
  private readonly prepared: ValueContext;

  constructor(
    query: FunctionQuery,
    searcher: IndexSearcher,
    private readonly boost: number,
  ) {
    super(query);
    this.source = query.getValueSource();
    this.prepared = ValueSource.newContext(searcher);
    this.source.createWeight(this.prepared, searcher);
  }

  scorer(context: LeafReaderContext): Scorer {
    const docs = DocIdSetIterator.all(context.reader().maxDoc());
    return new EveryDocScorer(this, docs, this.source.getValues(this.prepared, context), this.boost);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const value = this.source.getValues(this.prepared, context).explain(doc);
    const legal = explainLegalScore(value.getValue(), value);
    const boost = Explanation.match(this.boost, 'boost');
    return Explanation.match(
      fround(this.boost * legal.getValue()),
      `FunctionQuery(${this.source}), product of:`,
      value,
      boost,
    );
  }

  isCacheable(): boolean {
    return false;
  }
}

class EveryDocScorer extends Scorer {
  constructor(
    weight: Weight,
    private readonly docs: DocIdSetIterator,
    private readonly values: FunctionValues,
    private readonly boost: number,
  ) {
    super(weight);
  }

  iterator(): DocIdSetIterator {
    return this.docs;
  }

  docID(): number {
    return this.docs.docID();
  }

  score(): number {
    const value = fround(this.values.floatVal(this.docs.docID()));
    return value >= 0 ? fround(this.boost * value) : 0;
  }

  getMaxScore(): number {
    return Infinity;
  }
}
