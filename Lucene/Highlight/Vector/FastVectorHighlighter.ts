import type { IndexReader } from '../../Index/IndexReader';
import { BoostQuery } from '../../Search/BoostQuery';
import { IndexSearcher } from '../../Search/IndexSearcher';
import { PhraseQuery } from '../../Search/Matching/PhraseQuery';
import { SynonymQuery } from '../../Search/Matching/SynonymQuery';
import { TermQuery } from '../../Search/Matching/TermQuery';
import { MultiTermQuery } from '../../Search/MultiTerm/MultiTermQuery';
import type { Query } from '../../Search/Query';
import { partsOf } from '../Scoring/QueryScorer';
import type { FlatQuery } from './FieldQuery';
import { flatQuery, VectorHighlighterBase } from './VectorHighlighterBase';

const MOST_EXPANSIONS = 1024;

/** Highlights from term vectors, without analysing the text again, which pays for long texts. */
export class FastVectorHighlighter extends VectorHighlighterBase<Query, IndexReader> {
  /** @internal */
  protected override flatten(query: Query, reader: IndexReader | null, boost: number): FlatQuery[] {
    const parts = partsOf(query);
    if (parts !== null) return parts.flatMap((part) => this.flatten(part, reader, boost));
    if (query instanceof BoostQuery)
      return this.flatten(query.getQuery(), reader, Math.fround(boost * query.getBoost()));
    if (query instanceof TermQuery) return flatQuery([query.getTerm()], 0, boost);
    if (query instanceof SynonymQuery) return query.getTerms().flatMap((term) => flatQuery([term], 0, boost));
    if (query instanceof PhraseQuery) return flatQuery(query.getTerms(), query.getSlop(), boost);
    if (reader === null) return [];
    const rewritten =
      query instanceof MultiTermQuery
        ? new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(MOST_EXPANSIONS).rewrite(reader, query)
        : query.rewrite(new IndexSearcher(reader));
    return rewritten === query ? [] : this.flatten(rewritten, reader, boost);
  }
}
