import { forEachHit } from '../../../Lucene/Search/Leaves';
import { advanceToMatch, type Scorer as CoreScorer } from '../../../Lucene/Search/Scorer';
import { Explanation, withDetails } from '../../Common/Results/Explanation';
import { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { FieldDoc } from '../../Common/Results/FieldDoc';
import { type AtomicReaderContext, contextOf } from '../Index/ReaderContexts';
import { TopDocs } from './Collectors/TopDocs';
import type { IndexSearcher } from './IndexSearcher';
import type { Query } from './Query';
import { FixedScorer } from './Scorer';
import type { Sort } from './Sorting/Sort';
import { TopFieldCollector } from './Sorting/TopFieldCollector';
import { coreScorerOf } from './StockWeight';

/** Orders the best hits of a search anew. Modern replacement: `Rescorer` of `lucene-ts`. */
export abstract class Rescorer {
  /** The best `topN` of the hits, by their new scores. */
  abstract rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopDocs;

  /** How a hit gets its new score. */
  abstract explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation;
}

function forEachIn(
  searcher: IndexSearcher,
  hits: readonly ScoreDoc[],
  open: (context: AtomicReaderContext) => (hit: ScoreDoc, doc: number) => void,
): void {
  forEachHit(searcher.getTopReaderContext().$core.leaves(), hits, (leaf) => open(contextOf(leaf)));
}

function labelled(label: string, explanation: Explanation): Explanation {
  return withDetails(new Explanation(explanation.getValue(), label), explanation);
}

/** Combines each hit's score with that of a second query. Modern replacement: `QueryRescorer` of `lucene-ts`. */
export abstract class QueryRescorer extends Rescorer {
  readonly #query: Query;

  /** Rescores by a query. */
  constructor(query: Query) {
    super();
    this.#query = query;
  }

  /** Adds `weight` times the score of a query to the hits that it matches. */
  static rescore(searcher: IndexSearcher, topDocs: TopDocs, query: Query, weight: number, topN: number): TopDocs {
    return new (class extends QueryRescorer {
      protected combine(first: number, matches: boolean, second: number): number {
        return matches ? first + weight * second : first;
      }
    })(query).rescore(searcher, topDocs, topN);
  }

  /** A hit's new score. */
  protected abstract combine(firstPassScore: number, secondPassMatches: boolean, secondPassScore: number): number;

  rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopDocs {
    const weight = searcher.createNormalizedWeight(this.#query);
    forEachIn(searcher, firstPassTopDocs.scoreDocs, (context) => {
      const scorer = coreScorerOf(weight, context);
      return (hit, doc) => {
        const matches = advanceToMatch(scorer, doc);
        hit.score = Math.fround(this.combine(hit.score, matches, matches ? (scorer as CoreScorer).score() : 0));
      };
    });
    const best = firstPassTopDocs.scoreDocs.toSorted((a, b) => b.score - a.score || a.doc - b.doc).slice(0, topN);
    return new TopDocs(firstPassTopDocs.totalHits, best, best[0]?.score);
  }

  explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation {
    const second = searcher.explain(this.#query, docID);
    const score = this.combine(
      firstPassExplanation.getValue(),
      second.isMatch(),
      second.isMatch() ? second.getValue() : 0,
    );
    return withDetails(
      new Explanation(score, `combined first and second pass score using class ${this.constructor.name}`),
      labelled('first pass score', firstPassExplanation),
      labelled(`${second.isMatch() ? '' : 'no '}second pass score`, second),
    );
  }
}

/** Orders hits by a sort. Modern replacement: `SortRescorer` of `lucene-ts`. */
export class SortRescorer extends Rescorer {
  readonly #sort: Sort;

  /** Rescores by a sort. */
  constructor(sort: Sort) {
    super();
    this.#sort = sort;
  }

  rescore(searcher: IndexSearcher, firstPassTopDocs: TopDocs, topN: number): TopDocs {
    const collector = TopFieldCollector.create(this.#sort, topN, true, true, true, false);
    const known = new FixedScorer(null);
    forEachIn(searcher, firstPassTopDocs.scoreDocs, (context) => {
      collector.setNextReader(context);
      collector.setScorer(known);
      return (hit, doc) => {
        known.value = hit.score;
        collector.collect((known.doc = doc));
      };
    });
    return collector.topDocs();
  }

  explain(searcher: IndexSearcher, firstPassExplanation: Explanation, docID: number): Explanation {
    const [hit] = this.rescore(searcher, new TopDocs(1, [new ScoreDoc(docID, firstPassExplanation.getValue())]), 1)
      .scoreDocs as FieldDoc[];
    const values = this.#sort
      .getSort()
      .map((field, i) => new Explanation(0, `sort field ${field.toString()} value=${String(hit.fields[i])}`));
    return withDetails(
      new Explanation(0, `sort field values for sort=${this.#sort.toString()}`),
      labelled('first pass score', firstPassExplanation),
      ...values,
    );
  }
}
