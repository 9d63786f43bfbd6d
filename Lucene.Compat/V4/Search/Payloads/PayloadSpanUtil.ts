import type { Term } from '../../../../Lucene/Index/Term';
import { payloadsOf } from '../../../Common/Spans/Spans';
import type { IndexReaderContext } from '../../Index/ReaderContexts';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { DisjunctionMaxQuery } from '../Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Queries/FilteredQuery';
import { MultiPhraseQuery, PhraseQuery } from '../Queries/PhraseQuery';
import { TermQuery } from '../Queries/TermQuery';
import type { Query } from '../Query';
import { SpanNearQuery, SpanOrQuery, SpanQuery, SpanTermQuery } from '../Spans/SpanQuery';

function near(slots: Term[][], slop: number, gaps: number): SpanQuery {
  return new SpanNearQuery(
    slots.map((slot) => new SpanOrQuery(slot.map((term) => new SpanTermQuery(term)))),
    slop + gaps,
    slop === 0,
  );
}

function spansIn(query: Query): SpanQuery[] {
  if (query instanceof BooleanQuery)
    return query
      .clauses()
      .filter((clause) => !clause.isProhibited())
      .flatMap((clause) => spansIn(clause.getQuery()));
  if (query instanceof DisjunctionMaxQuery) return query.getDisjuncts().flatMap(spansIn);
  if (query instanceof FilteredQuery) return spansIn(query.getQuery());
  if (query instanceof TermQuery) return [new SpanTermQuery(query.getTerm())];
  if (query instanceof PhraseQuery)
    return [
      near(
        query.getTerms().map((term) => [term]),
        query.getSlop(),
        0,
      ),
    ];
  if (!(query instanceof MultiPhraseQuery)) return query instanceof SpanQuery ? [query] : [];
  const [positions, slots] = [query.getPositions(), query.getTermArrays()];
  const used = [...new Set(positions.toSorted())];
  return [
    near(
      used.map((position) => slots.filter((_, i) => positions[i] === position).flat()),
      query.getSlop(),
      Math.max(-1, ...used) + 1 - used.length,
    ),
  ];
}

/** Gathers the payloads where a query matches. Modern replacement: a `SpanCollector`. */
export class PayloadSpanUtil {
  readonly #context: IndexReaderContext;

  /** Reads from a top-level reader. */
  constructor(context: IndexReaderContext) {
    this.#context = context;
  }

  /** The payloads of all matches of a rewritten query's terms, phrases and spans. */
  getPayloadsForQuery(query: Query): Uint8Array[] {
    const payloads: Uint8Array[] = [];
    for (const part of spansIn(query))
      for (const leaf of this.#context.leaves()) {
        const spans = part.getSpans(leaf, leaf.reader().getLiveDocs(), new Map());
        while (spans.next()) payloads.push(...payloadsOf(spans));
      }
    return payloads;
  }
}
