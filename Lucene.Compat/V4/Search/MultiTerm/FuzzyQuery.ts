import type { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import type { Term } from '../../../../Lucene/Index/Term';
import { BoostAttribute } from '../../../../Lucene/Search/MultiTerm/BoostAttribute';
import { FuzzyQuery as CoreFuzzyQuery } from '../../../../Lucene/Search/MultiTerm/FuzzyQuery';
import {
  checkFuzziness,
  FuzzyTermsEnum as CoreFuzzyTermsEnum,
} from '../../../../Lucene/Search/MultiTerm/FuzzyTermsEnum';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { termText } from '../../../Common/Queries/termText';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { DelegatingTermsEnum, SingleTermsEnum } from '../../Index/FilteredTermsEnum';
import { coreTerms, type Terms } from '../../Index/Terms';
import { LiftedTermsEnum, type TermsEnum } from '../../Index/TermsEnum';
import { MultiTermQuery } from './MultiTermQuery';

const fround = Math.fround;

/** The terms within a few edits of one, each with its likeness as its `BoostAttribute`. Modern replacement: `FuzzyTermsEnum` of `lucene-ts`. */
export class FuzzyTermsEnum extends DelegatingTermsEnum {
  private readonly $minSimilarity: number;
  private readonly $boost: BoostAttribute;

  /** Walks terms. A `minSimilarity` of 1 or more is a number of edits. */
  constructor(
    terms: Terms,
    atts: AttributeSource,
    term: Term,
    minSimilarity: number,
    prefixLength: number,
    transpositions: boolean,
  ) {
    const isShare = minSimilarity < 1;
    const edits = isShare
      ? Math.min(2, Math.trunc((1 - fround(minSimilarity)) * [...term.text()].length))
      : minSimilarity;
    // The bar of the best terms so far is in scaled boosts, which the core's enumeration could not compare.
    super(
      new LiftedTermsEnum(
        new CoreFuzzyTermsEnum(coreTerms(terms), term, edits, prefixLength, transpositions, isShare ? undefined : atts),
        terms.$core,
      ),
    );
    this.$minSimilarity = isShare ? fround(minSimilarity) : 0;
    this.$boost = this.attributes().addAttribute(BoostAttribute);
  }

  /** The likeness that a term has to exceed. */
  getMinSimilarity(): number {
    return this.$minSimilarity;
  }

  /** What the excess likeness is multiplied by. */
  getScaleFactor(): number {
    return fround(1 / fround(1 - this.$minSimilarity));
  }

  override next(): BytesRef | null {
    for (let term = this.in.next(); term !== null; term = this.in.next()) {
      const likeness = this.$boost.getBoost();
      if (likeness < 1) this.$boost.setBoost(fround(likeness - this.$minSimilarity) * this.getScaleFactor());
      if (likeness > this.$minSimilarity) return term;
    }
    return null;
  }
}

/** The terms within one or two edits of one. Modern replacement: `FuzzyQuery`, which scores them all by one document frequency. */
export class FuzzyQuery extends MultiTermQuery {
  /** The edits allowed unless given. */
  static readonly defaultMaxEdits: number = 2;
  /** The length of the start that has to be the same, unless given. */
  static readonly defaultPrefixLength: number = 0;
  /** The number of terms used unless given. */
  static readonly defaultMaxExpansions: number = 50;
  /** By default, swapping two neighbours is one edit. */
  static readonly defaultTranspositions: boolean = true;
  /** The parser's default, which is a number of edits. */
  static readonly defaultMinSimilarity: number = 2;
  private readonly $settings: [
    term: Term,
    maxEdits: number,
    prefixLength: number,
    maxExpansions: number,
    transpositions: boolean,
  ];

  /** Creates the query. */
  constructor(term: Term, maxEdits = 2, prefixLength = 0, maxExpansions = 50, transpositions = true) {
    super(term.field());
    checkFuzziness(maxEdits, prefixLength);
    if (maxExpansions < 0) throw new IllegalArgumentException('maxExpansions cannot be negative.');
    this.$settings = [term, maxEdits, prefixLength, maxExpansions, transpositions];
    this.setRewriteMethod(new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(maxExpansions));
  }

  /** The number of edits that a likeness of Lucene 3 allows in a term of this length. */
  static floatToEdits(minimumSimilarity: number, termLen: number): number {
    return CoreFuzzyQuery.floatToEdits(minimumSimilarity, termLen);
  }

  /** The term. */
  getTerm(): Term {
    return this.$settings[0];
  }

  /** The edits allowed. */
  getMaxEdits(): number {
    return this.$settings[1];
  }

  /** The length of the start that has to be the same. */
  getPrefixLength(): number {
    return this.$settings[2];
  }

  /** Whether swapping two neighbours is one edit. */
  getTranspositions(): boolean {
    return this.$settings[4];
  }

  protected getTermsEnum(terms: Terms, atts: AttributeSource): TermsEnum {
    const [term, maxEdits, prefixLength, , transpositions] = this.$settings;
    if (maxEdits === 0 || prefixLength >= term.text().length)
      return new SingleTermsEnum(terms.iterator(null), term.bytes());
    return new FuzzyTermsEnum(terms, atts, term, maxEdits, prefixLength, transpositions);
  }

  toString(field?: string | null): string {
    return `${termText(this.getTerm(), field)}~${this.getMaxEdits()}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.$settings];
  }
}
