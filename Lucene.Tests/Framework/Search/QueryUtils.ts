import type { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import type { Query } from '../../../Lucene/Search/Query';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { forked, type Random } from '../Random';
import { concerning, fail } from '../verdicts';
import { allMatches, type AnyQuery, type AnySearcher, checkSameDocs, modernOf } from './AnySearcher';
import { checkExplanation } from './explanations';
import { checkEqual, checkEquality, checkUnequal } from './queryEquality';
import { checkWalks } from './scorerWalks';

function checkCounts(query: Query, searcher: IndexSearcher): void {
  const docs = [...allMatches(searcher, query).keys()];
  checkSameDocs('without scores', docs, allMatches(searcher, query, ScoreMode.COMPLETE_NO_SCORES).keys());
  const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
  for (const leaf of searcher.getLeafContexts()) {
    const end = leaf.docBase + leaf.reader().maxDoc();
    const [count, expected] = [weight.count(leaf), docs.filter((doc) => doc >= leaf.docBase && doc < end).length];
    if (count !== -1 && count !== expected) fail(`Weight.count is ${count} in a segment with ${expected} matches`);
  }
  const count = searcher.count(query);
  if (count !== docs.length) fail(`IndexSearcher.count is ${count}, but ${docs.length} documents match`);
}

/** Checks that a query of the core, classic or 4.x API keeps the contracts on which searchers and other queries rely. */
export abstract class QueryUtils {
  /** Checks `equals` and `hashCode`, and for a mutable query `clone`. */
  static check(query: AnyQuery): void;
  /** Also checks that searching, iterating, skipping, counting and explaining agree on the index of `searcher`. */
  static check(random: Random | number, query: AnyQuery, searcher: AnySearcher): void;
  static check(first: AnyQuery | Random | number, query?: AnyQuery, searcher?: AnySearcher): void {
    checkEquality(query ?? (first as AnyQuery));
    if (query === undefined || searcher == null) return;
    concerning(
      () => query.toString(''),
      () => {
        checkWalks(forked(first as Random | number), query, searcher);
        const modern = modernOf(searcher);
        if (modern !== null) checkCounts(query as Query, modern);
      },
    );
    QueryUtils.checkExplanations(query, searcher);
  }

  /** Checks that two queries are equal both ways, and hash alike. */
  static checkEqual(q1: AnyQuery, q2: AnyQuery): void {
    checkEqual(q1, q2);
  }

  /** Checks that neither query equals the other. */
  static checkUnequal(q1: AnyQuery, q2: AnyQuery): void {
    checkUnequal(q1, q2);
  }

  /** Checks that the explanation of every match gives its score, and that its sums and products add up. */
  static checkExplanations(query: AnyQuery, searcher: AnySearcher): void {
    concerning(
      () => query.toString(''),
      () =>
        allMatches(searcher, query).forEach((score, doc) =>
          checkExplanation(doc, score, true, searcher.explain(query, doc)),
        ),
    );
  }

  /** Checks that any mix of `nextDoc` and `advance` gives the documents and scores of a search. */
  static checkSkipTo(query: AnyQuery, searcher: AnySearcher): void {
    concerning(
      () => query.toString(''),
      () => checkWalks(forked(0), query, searcher),
    );
  }

  /** Checks that the core's ways of counting agree with the matches. */
  static checkCount(query: Query, searcher: IndexSearcher): void {
    concerning(
      () => query.toString(''),
      () => checkCounts(query, searcher),
    );
  }
}
