import { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation } from '../../../Common/Results/Explanation';
import { ConstantWeight } from '../Lowering/ConstantWeight';
import { normTableOf } from '../Lowering/TfIdfWeight';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';

const fround = Math.fround;

class NormScorer extends CoreScorer {
  private readonly docs: CoreIterator;

  constructor(
    private readonly value: number,
    private readonly norms: Uint8Array,
    private readonly table: Float32Array,
  ) {
    super(NO_WEIGHT);
    this.docs = CoreIterator.all(norms.length);
  }

  iterator(): CoreIterator {
    return this.docs;
  }

  docID(): number {
    return this.docs.docID();
  }

  score(): number {
    return fround(this.value * this.table[this.norms[this.docs.docID()] & 0xff]);
  }

  getMaxScore(): number {
    return Infinity;
  }
}

class MatchAllWeight extends ConstantWeight {
  constructor(
    query: Query,
    private readonly similarity: Similarity,
    private readonly normsField: string | null,
  ) {
    super(query);
  }

  coreScorer(reader: IndexReader): CoreScorer | null {
    const norms = this.normsField === null ? null : reader.norms(this.normsField);
    if (norms === null) return this.scorerOver(CoreIterator.all(reader.maxDoc()));
    return new NormScorer(this.getValue(), norms, normTableOf(this.similarity));
  }

  override count(reader: IndexReader): number {
    return reader.numDocs();
  }

  explain(): Explanation {
    const result = new ComplexExplanation(true, this.getValue(), 'MatchAllDocsQuery, product of:');
    const boost = this.getQuery().getBoost();
    if (boost !== 1) result.addDetail(new Explanation(boost, 'boost'));
    result.addDetail(new Explanation(this.queryNorm, 'queryNorm'));
    return result;
  }
}

/**
 * Matches every document: `*:*`.
 *
 * Modern replacement: `MatchAllDocsQuery` of `lucene-ts`.
 */
export class MatchAllDocsQuery extends Query {
  private readonly $normsField: string | null;

  /** With `normsField`, scores are multiplied by the norms of that field, and so by document boosts. */
  constructor(normsField: string | null = null) {
    super();
    this.$normsField = normsField;
  }

  override createWeight(searcher: Searcher): Weight {
    return new MatchAllWeight(this, searcher.getSimilarity(), this.$normsField);
  }

  override extractTerms(_terms: Set<Term>): void {}

  toString(_field?: string | null): string {
    return `*:*${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return other instanceof MatchAllDocsQuery && other.getBoost() === this.getBoost();
  }
}
