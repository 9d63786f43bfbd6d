import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { floatToString, MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { FilteredTermEnum } from './FilteredTermEnum';
import { FuzzyTermEnum } from './FuzzyTermEnum';
import { MultiTermQuery } from './MultiTermQuery';
import { SingleTermEnum } from './TermEnums';
import { termText } from '../../../Common/Queries/termText';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

const fround = Math.fround;

/**
 * Matches the terms that are similar to a word: `1 - edits / length of the shorter` must exceed a minimum.
 *
 * Modern replacement: `FuzzyQuery` of `lucene-ts`, which takes a number of edits.
 */
export class FuzzyQuery extends MultiTermQuery {
  /** The similarity that a term must exceed by default. */
  static readonly defaultMinSimilarity: number = 0.5;
  /** The length of the prefix that must match exactly by default. */
  static readonly defaultPrefixLength: number = 0;
  /** By default only the clause limit bounds the number of terms. */
  static readonly defaultMaxExpansions: number = MAX_INT;

  /** The word and its field. */
  protected term: Term;
  private readonly $minSimilarity: number;
  private readonly $prefixLength: number;

  /** A query for the best `maxExpansions` terms that share the first `prefixLength` units with `term`. */
  constructor(
    term: Term,
    minimumSimilarity: number = FuzzyQuery.defaultMinSimilarity,
    prefixLength: number = FuzzyQuery.defaultPrefixLength,
    maxExpansions: number = FuzzyQuery.defaultMaxExpansions,
  ) {
    super();
    this.term = expectTerm(term);
    this.$minSimilarity = fround(minimumSimilarity);
    this.$prefixLength = prefixLength;
    if (this.$minSimilarity >= 1) throw new IllegalArgumentException('minimumSimilarity >= 1');
    if (this.$minSimilarity < 0) throw new IllegalArgumentException('minimumSimilarity < 0');
    if (prefixLength < 0) throw new IllegalArgumentException('prefixLength < 0');
    if (maxExpansions < 0) throw new IllegalArgumentException('maxExpansions < 0');
    this.rewriteMethod = new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(maxExpansions);
  }

  /** The similarity that a term must exceed. */
  getMinSimilarity(): number {
    return this.$minSimilarity;
  }

  /** The length of the prefix that must match exactly. */
  getPrefixLength(): number {
    return this.$prefixLength;
  }

  /** The word and its field. */
  override getTerm(): Term {
    return this.term;
  }

  protected getEnum(reader: IndexReader): FilteredTermEnum {
    const allowsAnEdit = this.term.text().length > fround(1 / fround(1 - this.$minSimilarity));
    if (!allowsAnEdit) return new SingleTermEnum(reader, this.term);
    return new FuzzyTermEnum(reader, this.getTerm(), this.$minSimilarity, this.$prefixLength);
  }

  override toString(field?: string | null): string {
    return `${termText(this.term, field)}~${floatToString(this.$minSimilarity)}${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    const that = other as FuzzyQuery;
    return (
      super.equals(other) &&
      that.$minSimilarity === this.$minSimilarity &&
      that.$prefixLength === this.$prefixLength &&
      this.term.equals(that.term)
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.term, this.$minSimilarity, this.$prefixLength);
  }
}
