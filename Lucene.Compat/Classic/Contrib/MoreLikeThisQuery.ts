/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- see addLikeText */
import type { TextAnalyzer } from '../../../Lucene/Highlight/Highlighter';
import { addLikeText, initialLike, type LikeText } from '../../../Lucene/Similar/LikeText';
import { oldQueryLike } from '../../Common/Contrib/QueryKit';
import type { IndexReader } from '../Index/IndexReader';
import { Query } from '../Search/Query';
import { MoreLikeThis } from './MoreLikeThis';

export interface MoreLikeThisQuery extends Pick<LikeText, keyof LikeText> {}

/** Matches documents like a text. Modern replacement: the core's class of this name. */
export class MoreLikeThisQuery extends Query {
  /** Searches `moreLikeFields` for the words of `likeText`, which is analyzed as a value of `fieldName`. */
  constructor(
    likeText: string,
    moreLikeFields: readonly string[],
    analyzer: TextAnalyzer,
    fieldName: string = moreLikeFields[0],
  ) {
    super();
    this.$like = initialLike(likeText, moreLikeFields, analyzer, fieldName);
  }

  override rewrite(reader: IndexReader): Query {
    return oldQueryLike(new MoreLikeThis(reader), this.$like);
  }

  override toString(_field?: string | null): string {
    return `like:${this.$like.text}`;
  }
}

addLikeText(MoreLikeThisQuery);
