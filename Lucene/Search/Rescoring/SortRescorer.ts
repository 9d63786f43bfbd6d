import { MAX_INT } from '../../Util/JavaNumbers';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { forEachHit } from '../Leaves';
import { KnownScore } from '../Scorable';
import { ScoreDoc } from '../ScoreDoc';
import type { Sort } from '../Sorting/Sort';
import { TopFieldCollector } from '../Sorting/TopFieldCollector';
import { TopDocs, type TopFieldDocs } from '../TopDocs';
import { TotalHits } from '../TotalHits';
import { Rescorer } from './Rescorer';

/** Puts hits in the order of a `Sort`. They keep their scores. */
export class SortRescorer extends Rescorer {
  readonly #sort: Sort;

  /** Reorders by `sort`. */
  constructor(sort: Sort) {
    super();
    this.#sort = sort;
  }

  rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopFieldDocs {
    const collector = TopFieldCollector.create(this.#sort.rewrite(searcher), topN, MAX_INT);
    const current = new KnownScore();
    forEachHit(searcher.getLeafContexts(), firstPassTopDocs.scoreDocs, (leaf) => {
      const leafCollector = collector.getLeafCollector(leaf);
      leafCollector.setScorer(current);
      return (hit, doc) => {
        current.value = hit.score;
        leafCollector.collect((current.doc = doc));
      };
    });
    const scores = new Map(firstPassTopDocs.scoreDocs.map((hit) => [hit.doc, hit.score]));
    const result = collector.topDocs();
    for (const hit of result.scoreDocs) hit.score = scores.get(hit.doc) as number;
    return result;
  }

  explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation {
    const score = firstPassExplanation.getValue();
    const alone = new TopDocs(new TotalHits(1, TotalHits.Relation.EQUAL_TO), [new ScoreDoc(docID, score)]);
    const [{ fields }] = this.rescore(searcher, alone, 1).scoreDocs;
    return Explanation.match(0, `sort field values for sort=${this.#sort}`, [
      Explanation.match(score, 'first pass score', firstPassExplanation),
      ...this.#sort
        .getSort()
        .map((field, i) => Explanation.match(0, `sort field ${field} value=${field.printValue(fields[i])}`)),
    ]);
  }
}
