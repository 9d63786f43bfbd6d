import type { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import type { Query } from '../../../Lucene/Search/Query';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { TopScoreDocCollector } from '../../../Lucene/Search/TopScoreDocCollector';
import { forked, type Random } from '../Random';
import { concerning, fail, nearlyEqual } from '../verdicts';
import {
  allMatches,
  type AnyExplanation,
  type AnyHit,
  type AnyQuery,
  type AnySearcher,
  checkSameDocs,
} from './AnySearcher';
import { checkExplanation } from './explanations';
import { QueryUtils } from './QueryUtils';
import { checkScoreBounds } from './scorerWalks';

const about = (query: AnyQuery, field: string | null, check: () => void): void =>
  concerning(() => query.toString(field ?? ''), check);

/** Checks which documents a query finds, and how it explains them. `defaultFieldName` only shortens messages. */
export abstract class CheckHits {
  /** Checks that the top hits are the documents of `results`, in any order, and then runs {@link QueryUtils.check}. */
  static checkHits(
    random: Random | number,
    query: AnyQuery,
    defaultFieldName: string | null,
    searcher: AnySearcher,
    results: Iterable<number>,
  ): void {
    about(query, defaultFieldName, () => {
      const { scoreDocs } = searcher.search(query, searcher.getIndexReader().maxDoc() || 1);
      checkSameDocs(
        'hits',
        results,
        scoreDocs.map((hit) => hit.doc),
      );
    });
    QueryUtils.check(random, query, searcher);
  }

  /** Checks that a collector that needs no scores gets the documents of `results`, and runs {@link QueryUtils.check}. */
  static checkHitCollector(
    random: Random | number,
    query: AnyQuery,
    defaultFieldName: string | null,
    searcher: AnySearcher,
    results: Iterable<number>,
  ): void {
    about(query, defaultFieldName, () =>
      checkSameDocs('collected', results, allMatches(searcher, query, ScoreMode.COMPLETE_NO_SCORES).keys()),
    );
    QueryUtils.check(random, query, searcher);
  }

  /** Checks that `hits` are the documents of `results`, in that order. */
  static checkDocIds(message: string, results: ArrayLike<number>, hits: readonly AnyHit[]): void {
    const [expected, actual] = [Array.from(results).join(', '), hits.map((hit) => hit.doc).join(', ')];
    if (expected !== actual) fail(`${message}: expected the documents [${expected}], got [${actual}]`);
  }

  /** Checks that two lists have the same documents in the same order, with scores within a relative 1e-6. */
  static checkEqual(query: AnyQuery, hits1: readonly AnyHit[], hits2: readonly AnyHit[]): void {
    const show = (hit?: AnyHit): string => (hit ? `document ${hit.doc} with ${hit.score}` : 'the end');
    for (let i = 0; i < Math.max(hits1.length, hits2.length); i++) {
      const [a, b] = [hits1[i], hits2[i]];
      const same = a?.doc === b?.doc && (Object.is(a.score, b.score) || nearlyEqual(a.score, b.score, 1e-6));
      if (!same) fail(`${query.toString('')}: hit ${i} is ${show(a)} in one list, and ${show(b)} in the other`);
    }
  }

  /** Checks that both lists are the documents of `results`, in that order, with the same scores. */
  static checkHitsQuery(
    query: AnyQuery,
    hits1: readonly AnyHit[],
    hits2: readonly AnyHit[],
    results: ArrayLike<number>,
  ): void {
    CheckHits.checkDocIds(query.toString(''), results, hits1);
    CheckHits.checkEqual(query, hits1, hits2);
  }

  /** Runs {@link CheckHits.verifyExplanation} on every match. */
  static checkExplanations(
    query: AnyQuery,
    defaultFieldName: string | null,
    searcher: AnySearcher,
    deep = false,
  ): void {
    about(query, defaultFieldName, () => {
      for (const [doc, score] of allMatches(searcher, query)) {
        checkExplanation(doc, score, deep, searcher.explain(query, doc));
      }
    });
  }

  /** Checks that every document outside `results` is explained as no match. */
  static checkNoMatchExplanations(
    query: AnyQuery,
    defaultFieldName: string | null,
    searcher: AnySearcher,
    results: Iterable<number>,
  ): void {
    const matches = new Set(results);
    const reader: { maxDoc(): number; isDeleted?(doc: number): boolean } = searcher.getIndexReader();
    about(query, defaultFieldName, () => {
      for (let doc = 0; doc < reader.maxDoc(); doc++) {
        if (matches.has(doc) || reader.isDeleted?.(doc)) continue;
        const explanation = searcher.explain(query, doc);
        if (explanation.isMatch()) fail(`document ${doc} is no hit, but is explained as a match:\n${explanation}`);
      }
    });
  }

  /**
   * Checks that `explanation` is a match with the value `score`. If `deep`, each step that calls itself a sum, product
   * or maximum must be that of its details. Values may differ by a relative 1e-4.
   */
  static verifyExplanation(
    query: string,
    doc: number,
    score: number,
    deep: boolean,
    explanation: AnyExplanation,
  ): void {
    concerning(
      () => query,
      () => checkExplanation(doc, score, deep, explanation),
    );
  }

  /** Checks that `Weight.matches` reports exactly the documents that a search of the core finds. */
  static checkMatches(query: Query, searcher: IndexSearcher): void {
    about(query, null, () => {
      const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
      const reported = searcher.getLeafContexts().flatMap((leaf) => {
        const live = leaf.reader().getLiveDocs();
        return Array.from({ length: leaf.reader().maxDoc() }, (_, doc) => doc)
          .filter((doc) => live?.get(doc) !== false && weight.matches(leaf, doc) != null)
          .map((doc) => leaf.docBase + doc);
      });
      checkSameDocs('Weight.matches', allMatches(searcher, query).keys(), reported);
    });
  }

  /** Checks that the core finds the same top hits when it may skip documents, and that score bounds hold. */
  static checkTopScores(random: Random | number, query: Query, searcher: IndexSearcher): void {
    const ranked = [...allMatches(searcher, query)].map(([doc, score]) => ({ doc, score }));
    ranked.sort((a, b) => b.score - a.score || a.doc - b.doc);
    for (const count of [1, 10]) {
      const collector = TopScoreDocCollector.create(count, null, 1);
      searcher.search(query, collector);
      concerning(
        () => `the top ${count} without and with skipping`,
        () => CheckHits.checkEqual(query, ranked.slice(0, count), collector.topDocs().scoreDocs),
      );
    }
    about(query, null, () => checkScoreBounds(forked(random), query, searcher));
  }
}
