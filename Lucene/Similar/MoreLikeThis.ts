import type { IndexReader } from '../Index/IndexReader';
import { Term } from '../Index/Term';
import { BoostQuery } from '../Search/BoostQuery';
import { Occur } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import type { Query } from '../Search/Query';
import { ClassicSimilarity } from '../Search/Similarities/ClassicSimilarity';
import { type IdfSource, MoreLikeThisBase, type TellingTerm } from './MoreLikeThisBase';

/** Makes a query for documents like a given one, from its words that are frequent there and rare elsewhere. */
export class MoreLikeThis extends MoreLikeThisBase<Query> {
  /** Takes statistics and documents from `ir`. Set the field names next. */
  constructor(ir: IndexReader, sim: IdfSource = new ClassicSimilarity()) {
    super(ir, sim);
  }

  /** @internal */
  protected override anyOf(terms: TellingTerm[], boosts: boolean): Query {
    const builder = new BooleanQuery.Builder();
    for (const { field, text, score } of terms.slice(0, BooleanQuery.getMaxClauseCount())) {
      const query = new TermQuery(new Term(field, text));
      builder.add(boosts ? new BoostQuery(query, score) : query, Occur.SHOULD);
    }
    return builder.build();
  }
}
