import { Term } from '../../../Lucene/Index/Term';
import type { QueryKit } from '../../Common/Contrib/QueryKit';
import { atomicReaderOf, type AtomicReader } from '../Index/AtomicReader';
import { TermContext } from '../Index/TermContext';
import { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Search/Queries/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../Search/Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Search/Queries/FilteredQuery';
import { MultiPhraseQuery, PhraseQuery } from '../Search/Queries/PhraseQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import { SpanNearQuery, SpanOrQuery, SpanQuery, SpanTermQuery } from '../Search/Spans/SpanQuery';

export const v4Kit = {
  BooleanClause,
  BooleanQuery,
  ConstantScoreQuery,
  DisjunctionMaxQuery,
  FilteredQuery,
  MultiPhraseQuery,
  MultiTermQuery,
  PhraseQuery,
  SpanNearQuery,
  SpanOrQuery,
  SpanQuery,
  SpanTermQuery,
  Term,
  TermQuery,
  era: 4,
  wrap: atomicReaderOf,
  spansOf(query: SpanQuery, reader: AtomicReader) {
    const terms = new Set<Term>();
    query.extractTerms(terms);
    const context = reader.leaves()[0];
    return query.getSpans(
      context,
      null,
      new Map(Array.from(terms, (term) => [term, TermContext.build(context, term)])),
    );
  },
  fieldOf: (query: MultiTermQuery) => query.getField(),
} as unknown as QueryKit;
