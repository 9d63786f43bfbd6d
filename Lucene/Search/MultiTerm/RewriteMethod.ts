import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import { identityHashCode } from '../../Util/Objects';
import type { Query } from '../Query';
import type { MultiTermQuery } from './MultiTermQuery';

/** A way to turn a `MultiTermQuery` into a query that can run. Known as `MultiTermQuery.RewriteMethod`. */
export abstract class RewriteMethod {
  /** The query to run in place of `query`. */
  abstract rewrite(reader: IndexReader, query: MultiTermQuery): Query;

  /** The terms among `terms` that `query` matches. */
  protected getTermsEnum(query: MultiTermQuery, terms: Terms, atts: AttributeSource): TermsEnum {
    return query.getTermsEnum(terms, atts);
  }

  /** Whether `other` rewrites in the same way. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** A hash on which equal methods agree. */
  hashCode(): number {
    return identityHashCode(this);
  }
}
