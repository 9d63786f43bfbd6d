import { MoreLikeThisBase, type IdfSource, type TellingTerm } from '../../../Lucene/Similar/MoreLikeThisBase';
import { anyOf } from '../../Common/Contrib/QueryKit';
import { Version } from '../../Common/Version';
import { StandardAnalyzer } from '../Analysis/Standard/StandardAnalyzer';
import type { IndexReader } from '../Index/IndexReader';
import { DefaultSimilarity } from '../Search/DefaultSimilarity';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import type { Query } from '../Search/Query';
import { classicKit } from './classicKit';

/** Makes a query for documents like a given one. Modern replacement: the core's class of this name. */
export class MoreLikeThis extends MoreLikeThisBase<Query> {
  /** @internal */
  protected override readonly era = 3;

  /** Takes statistics and documents from `ir`. Set the field names next. */
  constructor(ir: IndexReader, sim: IdfSource = new DefaultSimilarity()) {
    super(ir, sim);
    this.setAnalyzer(new StandardAnalyzer(Version.LUCENE_CURRENT));
  }

  /** @internal */
  protected override anyOf(terms: TellingTerm[]): Query {
    return anyOf(classicKit, terms.slice(0, BooleanQuery.getMaxClauseCount()));
  }
}
