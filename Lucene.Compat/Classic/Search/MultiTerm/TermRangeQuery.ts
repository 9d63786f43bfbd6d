import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Collator } from '../../Util/Collator';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { FilteredTermEnum } from './FilteredTermEnum';
import { MultiTermQuery, type TermPattern } from './MultiTermQuery';
import { rangeAcceptor, TermRangeTermEnum } from './TermEnums';
import { fieldPrefix } from '../../../Common/Queries/termText';
import { expectText } from '../../../../Lucene/Util/Arguments';

type Range = readonly [lower: string | null, upper: string | null, includeLower: boolean, includeUpper: boolean];

/**
 * Matches the terms between two bounds, in UTF-16 order or that of a collator.
 *
 * Modern replacement: `TermRangeQuery` of `lucene-ts`.
 */
export class TermRangeQuery extends MultiTermQuery {
  private readonly $field: string;
  private readonly $range: Range;
  private readonly $collator: Collator | null;

  /** A null bound is open. With a `collator`, every term of the field has to be looked at. */
  constructor(
    field: string,
    lowerTerm: string | null,
    upperTerm: string | null,
    includeLower: boolean,
    includeUpper: boolean,
    collator: Collator | null = null,
  ) {
    super();
    this.$field = field;
    this.$range = [
      expectText(lowerTerm, 'lowerTerm') ?? null,
      expectText(upperTerm, 'upperTerm') ?? null,
      includeLower,
      includeUpper,
    ];
    this.$collator = collator;
  }

  /** The field. */
  getField(): string {
    return this.$field;
  }

  /** The lower bound, or null. */
  getLowerTerm(): string | null {
    return this.$range[0];
  }

  /** The upper bound, or null. */
  getUpperTerm(): string | null {
    return this.$range[1];
  }

  /** Whether the lower bound itself matches. */
  includesLower(): boolean {
    return this.$range[2];
  }

  /** Whether the upper bound itself matches. */
  includesUpper(): boolean {
    return this.$range[3];
  }

  /** What orders the terms, or null. */
  getCollator(): Collator | null {
    return this.$collator;
  }

  protected getEnum(reader: IndexReader): FilteredTermEnum {
    return new TermRangeTermEnum(reader, this.$field, ...this.$range, this.$collator);
  }

  /** @internal */
  override termPattern(): TermPattern | null {
    if (this.getEnum !== TermRangeQuery.prototype.getEnum || this.$collator !== null) return null;
    const acceptor = rangeAcceptor(...this.$range);
    return acceptor === null ? null : { field: this.$field, acceptor };
  }

  override toString(field?: string | null): string {
    const [lower, upper, includeLower, includeUpper] = this.$range;
    const bound = (text: string | null): string => (text === '*' ? '\\*' : (text ?? '*'));
    const range = `${includeLower ? '[' : '{'}${bound(lower)} TO ${bound(upper)}${includeUpper ? ']' : '}'}`;
    return fieldPrefix(this.$field, field) + range + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    const parts = (query: TermRangeQuery): unknown[] => [query.$field, query.$range, query.$collator];
    return super.equals(other) && valuesEqual(parts(this), parts(other as TermRangeQuery));
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$field, this.$range);
  }
}
