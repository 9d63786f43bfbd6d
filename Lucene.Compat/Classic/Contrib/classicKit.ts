import type { QueryKit } from '../../Common/Contrib/QueryKit';
import { IndexReader } from '../Index/IndexReader';
import { Term } from '../Index/Term';
import { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Search/Queries/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../Search/Queries/DisjunctionMaxQuery';
import { FilteredQuery } from '../Search/Queries/FilteredQuery';
import { MultiPhraseQuery } from '../Search/Queries/MultiPhraseQuery';
import { PhraseQuery } from '../Search/Queries/PhraseQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import { SpanNearQuery } from '../Search/Spans/SpanNearQuery';
import { SpanOrQuery } from '../Search/Spans/SpanOrQuery';
import { SpanQuery } from '../Search/Spans/SpanQuery';
import { SpanTermQuery } from '../Search/Spans/SpanTermQuery';

export const classicKit: QueryKit = {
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
  era: 3,
  wrap: (leaf) => IndexReader.wrap(leaf),
  spansOf: (query, reader) => query.getSpans(reader),
  fieldOf: (query) =>
    (query as MultiTermQuery).termPattern()?.field ?? (query as MultiTermQuery).getTerm()?.field() ?? null,
};
