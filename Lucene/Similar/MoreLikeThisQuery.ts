/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- see addLikeText */
import type { TextAnalyzer } from '../Highlight/Highlighter';
import type { IndexReader } from '../Index/IndexReader';
import type { IndexSearcher } from '../Search/IndexSearcher';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { Query } from '../Search/Query';
import type { QueryVisitor } from '../Search/QueryVisitor';
import { hashOf, valuesEqual } from '../Util/Objects';
import { addLikeText, initialLike, leastMatches, type LikeText, queryLike } from './LikeText';
import { MoreLikeThis } from './MoreLikeThis';

export interface MoreLikeThisQuery extends Pick<LikeText, keyof LikeText> {}

/** Matches documents like a text. It asks `MoreLikeThis` when it is searched for, so it needs no reader before. */
export class MoreLikeThisQuery extends Query {
  /** Searches `moreLikeFields` for the words of `likeText`, which is analyzed as a value of `fieldName`. */
  constructor(likeText: string, moreLikeFields: readonly string[], analyzer: TextAnalyzer, fieldName: string) {
    super();
    this.$like = initialLike(likeText, moreLikeFields, analyzer, fieldName);
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const reader = 'getIndexReader' in searcher ? searcher.getIndexReader() : searcher;
    const clauses = (queryLike(new MoreLikeThis(reader), this.$like) as BooleanQuery).clauses();
    const builder = new BooleanQuery.Builder().setMinimumNumberShouldMatch(leastMatches(clauses.length, this.$like));
    for (const clause of clauses) builder.add(clause);
    return builder.build();
  }

  override visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  override toString(_field?: string | null): string {
    return `like:${this.$like.text}`;
  }

  override equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(Object.values(this.$like), Object.values(other.$like));
  }

  override hashCode(): number {
    return hashOf(this.$like.text, this.$like.fields);
  }
}

addLikeText(MoreLikeThisQuery);
