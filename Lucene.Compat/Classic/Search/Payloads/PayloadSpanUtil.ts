import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { DisjunctionMaxQuery } from '../Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Queries/FilteredQuery';
import { MultiPhraseQuery } from '../Queries/MultiPhraseQuery';
import { PhraseQuery } from '../Queries/PhraseQuery';
import { TermQuery } from '../Queries/TermQuery';
import type { Query } from '../Query';
import { SpanNearQuery } from '../Spans/SpanNearQuery';
import { SpanOrQuery } from '../Spans/SpanOrQuery';
import { SpanQuery } from '../Spans/SpanQuery';
import { SpanTermQuery } from '../Spans/SpanTermQuery';
import { payloadsOf } from '../../../Common/Spans/Spans';

function spanOf(term: Term): SpanQuery {
  return new SpanTermQuery(term);
}

function phraseAsSpans(query: MultiPhraseQuery): SpanQuery {
  const positions = query.getPositions();
  const byPosition: SpanQuery[][] = [];
  query.getTermArrays().forEach((terms, i) => (byPosition[positions[i]] ??= []).push(...terms.map(spanOf)));
  const clauses = byPosition.flatMap((choices) => new SpanOrQuery(choices));
  return new SpanNearQuery(clauses, query.getSlop() + byPosition.length - clauses.length, query.getSlop() === 0);
}

/** The span queries that match where `query` does. */
function asSpanQueries(query: Query): SpanQuery[] {
  if (query instanceof SpanQuery) return [query];
  if (query instanceof TermQuery) return [spanOf(query.getTerm())];
  if (query instanceof PhraseQuery) {
    return [new SpanNearQuery(query.getTerms().map(spanOf), query.getSlop(), query.getSlop() === 0)];
  }
  if (query instanceof MultiPhraseQuery) return [phraseAsSpans(query)];
  if (query instanceof FilteredQuery) return asSpanQueries(query.getQuery());
  if (query instanceof DisjunctionMaxQuery) return [...query].flatMap(asSpanQueries);
  if (!(query instanceof BooleanQuery)) return [];
  return query.getClauses().flatMap((clause) => (clause.isProhibited() ? [] : asSpanQueries(clause.getQuery())));
}

/** Finds the payloads at the places where a query matches. Modern replacement: `Spans.collect` with a `SpanCollector`. */
export class PayloadSpanUtil {
  readonly #reader: IndexReader;

  /** Looks in every document of `reader`. */
  constructor(reader: IndexReader) {
    this.#reader = reader;
  }

  /** The payloads of all matches. Rewrite `query` first: its multi-term queries are passed over. */
  getPayloadsForQuery(query: Query): Uint8Array[] {
    const payloads: Uint8Array[] = [];
    for (const part of asSpanQueries(query)) {
      for (const spans = part.getSpans(this.#reader); spans.next();) payloads.push(...payloadsOf(spans));
    }
    return payloads;
  }
}
