import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { ORDERED_DIFFERENTLY } from './AcceptedTermEnum';
import type { FilteredTermEnum } from './FilteredTermEnum';
import { MultiTermQuery, type TermPattern } from './MultiTermQuery';
import { prefixAcceptor, PrefixTermEnum } from './TermEnums';
import { termText } from '../../../Common/Queries/termText';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

/**
 * Matches the terms that start with a prefix: `app*`.
 *
 * Modern replacement: `PrefixQuery` of `lucene-ts`.
 */
export class PrefixQuery extends MultiTermQuery {
  private readonly $prefix: Term;

  /** A query for the terms that start with `prefix`. */
  constructor(prefix: Term) {
    super();
    this.$prefix = expectTerm(prefix);
  }

  /** The prefix. */
  getPrefix(): Term {
    return this.$prefix;
  }

  protected getEnum(reader: IndexReader): FilteredTermEnum {
    return new PrefixTermEnum(reader, this.$prefix);
  }

  /** @internal */
  override termPattern(): TermPattern | null {
    const text = this.$prefix.text();
    if (this.getEnum !== PrefixQuery.prototype.getEnum || ORDERED_DIFFERENTLY.test(text)) return null;
    return { field: this.$prefix.field(), acceptor: prefixAcceptor(text) };
  }

  override toString(field?: string | null): string {
    return `${termText(this.$prefix, field)}*${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.$prefix.equals((other as PrefixQuery).$prefix);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$prefix);
  }
}
