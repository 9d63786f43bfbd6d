import { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { OrdinalTermsView } from '../../../../Lucene/Codecs/Api/DocValues/OrdinalTermsEnum';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import type { IndexReader } from '../../Index/IndexReader';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { Terms } from '../../Index/Terms';
import { coreTermsEnum } from '../../Index/TermsEnum';
import { FieldCache } from '../Cache/FieldCache';
import { hasOrd } from '../Cache/FieldCacheFilters';
import { type DocIdSet, PassingDocs } from '../Filters/DocIdSet';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { boosted, type Query } from '../Query';
import { type MultiTermQuery, MultiTermQueryWrapperFilter } from './MultiTermQuery';
import { RewriteMethod } from './RewriteMethod';

/** Matches a query's terms against the cached terms of a field, in place of its postings. */
export class CachedTermsFilter extends MultiTermQueryWrapperFilter {
  constructor(
    query: MultiTermQuery,
    private readonly isMultiValued: boolean,
  ) {
    super(query);
  }

  override getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    const cached = FieldCache.DEFAULT[this.isMultiValued ? 'getDocTermOrds' : 'getTermsIndex'](
      context.reader(),
      this.getField(),
    );
    const dictionary = new OrdinalTermsView({
      lookupOrd: (ord) => cached.lookupOrd(ord),
      lookupTerm: (key) => cached.lookupTerm(key),
      getValueCount: () => cached.getValueCount(),
      termsEnum: () => coreTermsEnum(cached.termsEnum()),
    });
    const terms = this.query['getTermsEnum'](new Terms(dictionary), new AttributeSource());
    const wanted = new Uint8Array(cached.getValueCount());
    for (let term = terms.next(); term != null; term = terms.next())
      wanted[cached.lookupTerm(BytesRef.deepCopyOf(term))] = 1;
    const isWanted = (ord: number): boolean => wanted[ord] === 1;
    return new PassingDocs(context, acceptDocs, (doc) =>
      'getOrd' in cached ? isWanted(cached.getOrd(doc)) : hasOrd(cached, doc, isWanted),
    );
  }
}

/** Runs a query against each document's one cached term. Modern replacement: `MultiTermQuery.DOC_VALUES_REWRITE`. */
export class FieldCacheRewriteMethod extends RewriteMethod {
  rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
    return boosted(new ConstantScoreQuery(new CachedTermsFilter(query, false)), query.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [];
  }
}

/** Runs a query against all of each document's cached terms. Modern replacement: `MultiTermQuery.DOC_VALUES_REWRITE`. */
export class DocTermOrdsRewriteMethod extends RewriteMethod {
  rewrite(_reader: IndexReader, query: MultiTermQuery): Query {
    return boosted(new ConstantScoreQuery(new CachedTermsFilter(query, true)), query.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [];
  }
}
