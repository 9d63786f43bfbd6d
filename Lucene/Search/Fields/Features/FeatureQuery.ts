import { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import type { IndexReader } from '../../../Index/IndexReader';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { Term } from '../../../Index/Term';
import { hashOf } from '../../../Util/Objects';
import { LeafSimScorer } from '../../Bulk/LeafSimScorer';
import { Explanation } from '../../Explanation';
import type { IndexSearcher } from '../../IndexSearcher';
import { TermQuery } from '../../Matching/TermQuery';
import { TermScorer } from '../../Matching/TermScorer';
import { Query } from '../../Query';
import type { QueryVisitor } from '../../QueryVisitor';
import { readerOf } from '../../Rewriting';
import type { ScoreMode } from '../../ScoreMode';
import type { Scorer } from '../../Scorer';
import { Similarity } from '../../Similarities/Similarity';
import { Weight } from '../../Weight';
import { AUTOMATIC_SATURATION, decodeFeature, type FeatureFunction, saturationFunction } from './FeatureFunctions';

class FeatureScorer extends Similarity.SimScorer {
  constructor(
    private readonly curve: FeatureFunction,
    readonly weight: number,
  ) {
    super();
  }

  score(freq: number): number {
    return this.curve.score(this.weight, decodeFeature(freq));
  }
}

class FeatureWeight extends Weight {
  constructor(
    private readonly query: FeatureQuery,
    private readonly scores: FeatureScorer,
  ) {
    super(query);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const { term } = this.query;
    const postings = context.reader().postings(term, PostingsEnum.FREQS);
    if (postings == null) return null;
    return new TermScorer(this, postings, new LeafSimScorer(this.scores, context.reader(), term.field(), false));
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const { term, curve } = this.query;
    const postings = context.reader().postings(term, PostingsEnum.FREQS);
    if (postings == null || postings.advance(doc) !== doc) {
      const heading = `weight(${this.query} in ${doc}) [${curve.name}Function${curve.settings}].`;
      if (context.reader().terms(term.field()) == null)
        return Explanation.noMatch(`${heading} Field ${term.field()} doesn't exist.`);
      return Explanation.noMatch(
        `${heading} Feature ${term.text()} ${postings == null ? "doesn't exist" : "isn't set"}.`,
      );
    }
    return Explanation.match(
      this.scores.score(postings.freq()),
      `${curve.name} function on the ${term.field()} field for the ${term.text()} feature, computed as ${curve.formula} from:`,
      Explanation.match(this.scores.weight, 'w, weight of this function'),
      ...curve.parameters.map(([value, description]) => Explanation.match(value, description)),
      Explanation.match(decodeFeature(postings.freq()), 'S, feature value'),
    );
  }

  isCacheable(): boolean {
    return false;
  }
}

/** Matches the documents that have a feature, and scores them by a function of its value. */
export class FeatureQuery extends Query {
  readonly term: Term;

  constructor(
    field: string,
    feature: string,
    readonly curve: FeatureFunction,
  ) {
    super();
    this.term = new Term(field, feature);
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    if (this.curve !== AUTOMATIC_SATURATION) return this;
    const { term } = this;
    const reader = readerOf(searcher);
    const docs = reader.docFreq(term);
    // The mean of the floats' bits is close to the geometric mean of their values.
    const pivot = docs === 0 ? 1 : decodeFeature(Math.fround(reader.totalTermFreq(term) / docs));
    return new FeatureQuery(term.field(), term.text(), saturationFunction(pivot));
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    if (!scoreMode.needsScores()) return new TermQuery(this.term).createWeight(searcher, scoreMode, boost);
    const query = this.rewrite(searcher) as FeatureQuery;
    return new FeatureWeight(query, new FeatureScorer(query.curve, Math.fround(boost)));
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.term.field())) visitor.visitLeaf(this);
  }

  toString(): string {
    const { term, curve } = this;
    return `FeatureQuery(field=${term.field()}, feature=${term.text()}, function=${curve.name}Function${curve.settings})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.term.equals(this.term) && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashOf(this.term, this.curve.name, this.curve.settings);
  }
}
