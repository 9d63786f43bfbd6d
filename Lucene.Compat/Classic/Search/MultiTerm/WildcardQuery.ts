import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { FilteredTermEnum } from './FilteredTermEnum';
import { MultiTermQuery, type TermPattern } from './MultiTermQuery';
import { PAIR_LEAD, wildcardAcceptor, WildcardTermEnum } from './WildcardTermEnum';
import { termText } from '../../../Common/Queries/termText';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

function hasSurrogatePair({ bytes, offset, length }: BytesRef): boolean {
  for (let i = 0; i < length; i++) if (bytes[offset + i] >= PAIR_LEAD) return true;
  return false;
}

/**
 * Matches the terms that fit a pattern, in which `*` is any text and `?` one UTF-16 unit. Nothing can be escaped.
 *
 * Modern replacement: `WildcardQuery` of `lucene-ts`.
 */
export class WildcardQuery extends MultiTermQuery {
  /** The pattern and its field. */
  protected term: Term;

  /** A query for the pattern in the text of `term`. */
  constructor(term: Term) {
    super();
    this.term = expectTerm(term);
  }

  /** The pattern and its field. */
  override getTerm(): Term {
    return this.term;
  }

  protected getEnum(reader: IndexReader): FilteredTermEnum {
    return new WildcardTermEnum(reader, this.getTerm());
  }

  /** @internal */
  override termPattern(): TermPattern | null {
    const pattern = this.getTerm().text();
    const acceptor = this.getEnum === WildcardQuery.prototype.getEnum ? wildcardAcceptor(pattern) : null;
    if (acceptor === null) return null;
    const confirm = (term: BytesRef): boolean =>
      !hasSurrogatePair(term) || WildcardTermEnum.wildcardEquals(pattern, 0, term.utf8ToString(), 0);
    return { field: this.getTerm().field(), acceptor, confirm };
  }

  override toString(field?: string | null): string {
    return termText(this.term, field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.term.equals((other as WildcardQuery).term);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.term);
  }
}
