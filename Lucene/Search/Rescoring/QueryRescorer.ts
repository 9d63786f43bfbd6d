import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { forEachHit } from '../Leaves';
import { byScore } from '../mergeHits';
import type { Query } from '../Query';
import { ScoreMode } from '../ScoreMode';
import { advanceToMatch } from '../Scorer';
import { TopDocs } from '../TopDocs';
import { Rescorer } from './Rescorer';

const fround = Math.fround;

/** Combines each hit's score with its score for a second query. */
export abstract class QueryRescorer extends Rescorer {
  readonly #query: Query;

  /** Rescores by `query`. */
  constructor(query: Query) {
    super();
    this.#query = query;
  }

  /** Adds `weight` times the score for `query` to the hits that match it, and returns the best `topN`. */
  static rescore(searcher: IndexSearcher, topDocs: TopDocs, query: Query, weight: number, topN: number): TopDocs {
    return new WeightedSum(query, weight).rescore(searcher, topDocs, topN);
  }

  /** The new score. `secondPassScore` is 0 if the second query does not match. */
  protected abstract combine(firstPassScore: number, secondPassMatches: boolean, secondPassScore: number): number;

  /** As in Lucene, the hits of `firstPassTopDocs` are reused, and so take on their new scores. */
  rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopDocs {
    const weight = searcher.createWeight(searcher.rewrite(this.#query), ScoreMode.COMPLETE, 1);
    forEachHit(searcher.getLeafContexts(), firstPassTopDocs.scoreDocs, (leaf) => {
      const scorer = weight.scorer(leaf);
      return (hit, doc) => {
        const matches = scorer != null && advanceToMatch(scorer, doc);
        hit.score = fround(this.combine(hit.score, matches, matches ? fround(scorer.score()) : 0));
      };
    });
    const ranked = [...firstPassTopDocs.scoreDocs].sort((a, b) => byScore(a, b) || a.doc - b.doc);
    return new TopDocs(firstPassTopDocs.totalHits, ranked.slice(0, topN));
  }

  explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation {
    const second = searcher.explain(this.#query, docID);
    return Explanation.match(
      fround(this.combine(fround(firstPassExplanation.getValue()), second.isMatch(), fround(second.getValue()))),
      `combined first and second pass score using class ${this.constructor.name}`,
      Explanation.match(firstPassExplanation.getValue(), 'first pass score', firstPassExplanation),
      second.isMatch()
        ? Explanation.match(second.getValue(), 'second pass score', second)
        : Explanation.noMatch('no second pass score'),
    );
  }
}

class WeightedSum extends QueryRescorer {
  constructor(
    query: Query,
    private readonly weight: number,
  ) {
    super(query);
  }

  protected combine(first: number, matches: boolean, second: number): number {
    return matches ? first + this.weight * second : first;
  }
}
