import { BoostQuery } from '../../../Lucene/Search/BoostQuery';
import type { MultiTermQuery } from '../../../Lucene/Search/MultiTerm/MultiTermQuery';
import { FieldMaskingSpanQuery } from '../../../Lucene/Search/Spans/FieldMaskingSpanQuery';
import { SpanMultiTermQueryWrapper } from '../../../Lucene/Search/Spans/SpanMultiTermQueryWrapper';
import { SpanNearQuery } from '../../../Lucene/Search/Spans/SpanNearQuery';
import { SpanNotQuery } from '../../../Lucene/Search/Spans/SpanNotQuery';
import { SpanOrQuery } from '../../../Lucene/Search/Spans/SpanOrQuery';
import { SpanPositionRangeQuery } from '../../../Lucene/Search/Spans/SpanPositionRangeQuery';
import type { SpanQuery } from '../../../Lucene/Search/Spans/SpanQuery';
import { SpanTermQuery } from '../../../Lucene/Search/Spans/SpanTermQuery';
import { defineQuery, refuse, toCore, toTerm } from './lowering';

type Type<T> = { prototype: T & { getBoost(): number } };

/** The span classes of either old API. */
export interface SpanClasses<Wrapper, Not> {
  SpanTermQuery: Type<{ getTerm(): object }>;
  SpanNearQuery: Type<{ getClauses(): object[]; getSlop(): number; isInOrder(): boolean }>;
  SpanOrQuery: Type<{ getClauses(): object[] }>;
  SpanNotQuery: Type<Not & { getInclude(): object; getExclude(): object }>;
  SpanPositionRangeQuery: Type<{ getMatch(): object; getStart(): number; getEnd(): number }>;
  FieldMaskingSpanQuery: Type<{ getMaskedQuery(): object; getField(): string }>;
  SpanMultiTermQueryWrapper: Type<Wrapper & { getRewriteMethod(): object }> & {
    SCORING_SPAN_QUERY_REWRITE: object;
    TopTermsSpanBooleanQueryRewrite: object;
  };
  /** A copy of the wrapped query, with a rewrite method that is not one for spans. */
  unwrap(wrapper: Wrapper): object;
  distances(query: Not): [pre: number, post: number];
}

/** The boost of a span query within another never counted. */
function unboosted<Q = SpanQuery>(old: object): Q {
  const query = toCore(old);
  return (query instanceof BoostQuery ? query.getQuery() : query) as Q;
}

export function defineSpanLowerings<Wrapper, Not>(old: SpanClasses<Wrapper, Not>): void {
  const all = (clauses: object[]): SpanQuery[] => clauses.map((clause) => unboosted(clause));
  defineQuery(old.SpanTermQuery, (query) => new SpanTermQuery(toTerm(query.getTerm())));
  defineQuery(old.SpanOrQuery, (query) => new SpanOrQuery(all(query.getClauses())));
  defineQuery(old.SpanNearQuery, (query) => {
    const clauses = all(query.getClauses());
    return clauses.length < 2
      ? new SpanOrQuery(clauses)
      : new SpanNearQuery(clauses, query.getSlop(), query.isInOrder());
  });
  defineQuery(
    old.SpanNotQuery,
    (query) => new SpanNotQuery(unboosted(query.getInclude()), unboosted(query.getExclude()), ...old.distances(query)),
  );
  defineQuery(
    old.SpanPositionRangeQuery,
    (query) => new SpanPositionRangeQuery(unboosted(query.getMatch()), query.getStart(), query.getEnd()),
  );
  defineQuery(
    old.FieldMaskingSpanQuery,
    (query) => new FieldMaskingSpanQuery(unboosted(query.getMaskedQuery()), query.getField()),
  );
  defineQuery(old.SpanMultiTermQueryWrapper, (query) => {
    const wrapper = new SpanMultiTermQueryWrapper(unboosted<MultiTermQuery>(old.unwrap(query)));
    const method = query.getRewriteMethod() as { getSize(): number };
    if (method.constructor === old.SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite) {
      wrapper.setRewriteMethod(new SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite(method.getSize()));
    } else if (method !== old.SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE) {
      refuse(query, 'its rewrite method cannot run there');
    }
    return wrapper;
  });
}
