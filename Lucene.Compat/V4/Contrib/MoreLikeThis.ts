import { MoreLikeThisBase, type IdfSource, type TellingTerm } from '../../../Lucene/Similar/MoreLikeThisBase';
import { anyOf } from '../../Common/Contrib/QueryKit';
import type { IndexReader } from '../Index/IndexReader';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import type { Query } from '../Search/Query';
import { DefaultSimilarity } from '../Search/Similarities/TFIDFSimilarity';
import { v4Kit } from './v4Kit';

/** Makes a query for documents like a given one. Modern replacement: the core's class of this name. */
export class MoreLikeThis extends MoreLikeThisBase<Query> {
  /** @internal */
  protected override readonly era = 4;

  /** Takes statistics and documents from `ir`. Set the field names next. */
  constructor(ir: IndexReader, sim: IdfSource = new DefaultSimilarity()) {
    super(ir, sim);
  }

  /** @internal */
  protected override anyOf(terms: TellingTerm[]): Query {
    return anyOf(v4Kit, terms.slice(0, BooleanQuery.getMaxClauseCount())) as unknown as Query;
  }
}
