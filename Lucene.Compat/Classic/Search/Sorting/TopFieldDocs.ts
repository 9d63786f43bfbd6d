import type { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import { TopDocs } from '../TopDocs';
import type { SortField } from './SortField';

/** The results of a sorted search, whose hits are `FieldDoc`s. Modern replacement: `TopFieldDocs` of `lucene-ts`. */
export class TopFieldDocs extends TopDocs {
  /** The criteria that the hits were sorted by. */
  fields: SortField[];

  /** Results with the given contents. */
  constructor(totalHits: number, scoreDocs: ScoreDoc[], fields: SortField[], maxScore = NaN) {
    super(totalHits, scoreDocs, maxScore);
    this.fields = fields;
  }
}
