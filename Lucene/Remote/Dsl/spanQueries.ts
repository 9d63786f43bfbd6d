import type { MultiTermQuery } from '../../Search/MultiTerm/MultiTermQuery';
import { FieldMaskingSpanQuery } from '../../Search/Spans/FieldMaskingSpanQuery';
import { SpanContainingQuery, type SpanContainQuery, SpanWithinQuery } from '../../Search/Spans/SpanContainQuery';
import { SpanMultiTermQueryWrapper } from '../../Search/Spans/SpanMultiTermQueryWrapper';
import { SpanGapQuery, SpanNearQuery } from '../../Search/Spans/SpanNearQuery';
import { SpanNotQuery } from '../../Search/Spans/SpanNotQuery';
import { SpanOrQuery } from '../../Search/Spans/SpanOrQuery';
import { SpanPositionRangeQuery } from '../../Search/Spans/SpanPositionRangeQuery';
import type { SpanQuery } from '../../Search/Spans/SpanQuery';
import { SpanTermQuery } from '../../Search/Spans/SpanTermQuery';
import { UntranslatableException } from '../errors';
import { nameOf } from '../Lowering';
import { IN_SPAN, matchNone, type QueryDsl, type QueryRules, type Translator } from './Translator';

export function addSpanQueries(rules: QueryRules): void {
  const inner = (query: SpanQuery, to: Translator): QueryDsl => to.query(query, IN_SPAN);
  const on = <Q extends SpanQuery>(
    type: { prototype: Q },
    name: string,
    body: (query: Q, to: Translator, path: string) => object | null,
  ): void =>
    rules.on(type, (query, boost, to) => {
      const isInner = boost === IN_SPAN;
      const path = to.termsPath(query.getField());
      const made =
        path === undefined && !isInner && name !== 'field_masking_span' ? null : body(query, to, path ?? '%none');
      if (made === null && isInner) throw new UntranslatableException(nameOf(query), 'it has no clauses');
      if (made === null) return matchNone();
      const scored = isInner ? {} : to.scored(boost);
      return { [name]: name === 'span_term' ? { [path ?? '%none']: { ...made, ...scored } } : { ...made, ...scored } };
    });
  const containment = (query: SpanContainQuery, to: Translator): object => ({
    big: inner(query.getBig(), to),
    little: inner(query.getLittle(), to),
  });
  const clausesOf = (query: SpanNearQuery | SpanOrQuery, to: Translator, more = {}): object | null =>
    query.getClauses().length === 0
      ? null
      : { clauses: query.getClauses().map((clause) => inner(clause, to)), ...more };

  on(SpanTermQuery, 'span_term', (query, to) => ({ value: to.text(query.getTerm().bytes(), query) }));
  on(SpanGapQuery, 'span_gap', (query, _, path) => ({ [path]: query.width }));
  on(SpanNearQuery, 'span_near', (query, to) =>
    clausesOf(query, to, { slop: query.getSlop(), in_order: query.isInOrder() }),
  );
  on(SpanOrQuery, 'span_or', (query, to) => clausesOf(query, to));
  on(SpanContainingQuery, 'span_containing', containment);
  on(SpanWithinQuery, 'span_within', containment);
  on(FieldMaskingSpanQuery, 'field_masking_span', (query, to, path) => ({
    query: inner(query.getMaskedQuery(), to),
    field: path,
  }));
  on(SpanNotQuery, 'span_not', (query, to) => {
    const [pre, post] = [query['$pre'], query['$post']];
    if (pre < 0 || post < 0) throw new UntranslatableException(nameOf(query), 'it has a negative distance');
    return { include: inner(query.getInclude(), to), exclude: inner(query.getExclude(), to), pre, post };
  });
  on(SpanPositionRangeQuery, 'span_first', (query, to) => {
    if (query.getStart() > 0) throw new UntranslatableException(nameOf(query), 'it starts after position 0');
    return { match: inner(query.getMatch(), to), end: query.getEnd() };
  });
  on(SpanMultiTermQueryWrapper, 'span_multi', (query, to) => {
    const wrapped = query.getWrappedQuery() as MultiTermQuery;
    const [[kind, fields]] = Object.entries(to.query(wrapped, IN_SPAN)) as [string, Record<string, object>][];
    if (kind === 'match_none') return { match: { prefix: { '%none': '' } } };
    if (kind === 'constant_score') throw new UntranslatableException(nameOf(query), `it wraps a ${nameOf(wrapped)}`);
    const [[path, body]] = Object.entries(fields) as [string, Record<string, unknown>][];
    const method = query.getRewriteMethod();
    if (method.constructor === SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite && kind !== 'range') {
      body.rewrite = `top_terms_${(method as SpanMultiTermQueryWrapper.TopTermsSpanBooleanQueryRewrite).getSize()}`;
    } else if (method !== SpanMultiTermQueryWrapper.SCORING_SPAN_QUERY_REWRITE) {
      throw new UntranslatableException(nameOf(query), `its rewrite method, ${nameOf(method)}, cannot run there`);
    }
    return { match: { [kind]: { [path]: body } } };
  });
}
