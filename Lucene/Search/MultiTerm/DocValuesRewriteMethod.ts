import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import { OrdinalTermsView } from '../../Codecs/Api/DocValues/OrdinalTermsEnum';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { stringHashCode } from '../../Util/Objects';
import { ConstantScoreQuery } from '../ConstantScoreQuery';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { MultiTermQueryConstantScoreWrapper } from './ConstantScoreRewrite';
import type { MultiTermQuery } from './MultiTermQuery';
import { RewriteMethod } from './RewriteMethod';

/** Matches a `MultiTermQuery` against sorted or sorted-set doc values, with a constant score. */
export class DocValuesRewriteMethod extends RewriteMethod {
  rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
    return new ConstantScoreQuery(new MultiTermQueryDocValuesWrapper(query));
  }

  override equals(other: unknown): boolean {
    return other instanceof DocValuesRewriteMethod;
  }

  override hashCode(): number {
    return stringHashCode('DocValuesRewriteMethod');
  }
}

export class MultiTermQueryDocValuesWrapper extends MultiTermQueryConstantScoreWrapper {
  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new OrdinalsWeight(this.query, boost, scoreMode);
  }

  override visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.getField())) visitor.visitLeaf(this);
  }
}

class OrdinalsWeight extends ConstantScoreWeight {
  constructor(
    private readonly query: MultiTermQuery,
    boost: number,
    private readonly scoreMode: ScoreMode,
  ) {
    super(query, boost);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const values = DocValues.getSortedSet(context.reader(), this.query.getField());
    const terms = this.query.getTermsEnum(new OrdinalTermsView(values), new AttributeSource());
    if (terms.next() == null) return null;
    const wanted = new FixedBitSet(values.getValueCount());
    do wanted.set(terms.ord());
    while (terms.next() != null);
    return new ConstantScoreScorer(this, this.score(), this.scoreMode, new HasOrdinal(values, wanted));
  }

  isCacheable(context: LeafReaderContext): boolean {
    return DocValues.isCacheable(context, this.query.getField());
  }
}

class HasOrdinal extends TwoPhaseIterator {
  constructor(
    private readonly values: SortedSetDocValues,
    private readonly wanted: FixedBitSet,
  ) {
    super(values);
  }

  matches(): boolean {
    for (let left = this.values.docValueCount(); left > 0; left--)
      if (this.wanted.get(this.values.nextOrd())) return true;
    return false;
  }

  matchCost(): number {
    return 3;
  }
}
