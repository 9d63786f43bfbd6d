import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { bulkScorerOf } from '../Bulk/BatchBulkScorer';
import type { BulkScorer } from '../BulkScorer';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Matches } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import { ScoreMode } from '../ScoreMode';
import { advanceToMatch, type Scorer } from '../Scorer';
import type { ScorerSupplier } from '../ScorerSupplier';
import { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import type { BooleanQuery } from './BooleanQuery';
import { BooleanScorerSupplier } from './BooleanScorerSupplier';

const { MUST, FILTER, SHOULD } = BooleanClause.Occur;
const ANY_LEAD_COST = Number.MAX_SAFE_INTEGER;
/** A longer query would take much of the cache's memory just as a key. */
const MAX_CACHED_CLAUSES = 16;

export class BooleanWeight extends Weight {
  private readonly clauses: readonly BooleanClause[];
  private readonly weights: Weight[];
  private readonly minimumShouldMatch: number;

  constructor(
    query: BooleanQuery,
    searcher: IndexSearcher,
    private readonly scoreMode: ScoreMode,
    boost: number,
  ) {
    super(query);
    this.clauses = query.clauses();
    this.minimumShouldMatch = query.getMinimumNumberShouldMatch();
    this.weights = [];
    for (const clause of this.clauses) {
      this.weights.push(
        searcher.createWeight(clause.getQuery(), clause.isScoring() ? scoreMode : ScoreMode.COMPLETE_NO_SCORES, boost),
      );
    }
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const all = new BooleanScorerSupplier(this, this.minimumShouldMatch, context.reader().maxDoc());
    for (let i = 0; i < this.clauses.length; i++) {
      const occur = this.clauses[i].getOccur();
      const supplier = this.weights[i].scorerSupplier(context);
      if (supplier != null)
        (occur === MUST ? all.must : occur === SHOULD ? all.should : occur === FILTER ? all.filter : all.mustNot).push(
          supplier,
        );
      else if (occur === MUST || occur === FILTER) return null;
    }
    return all.canMatch() ? all : null;
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.scorerSupplier(context)?.get(ANY_LEAD_COST) ?? null;
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    return bulkScorerOf(this.scorer(context), this.scoreMode, context.reader());
  }

  /** Known if all clauses but one match everything or nothing. */
  override count(context: LeafReaderContext): number {
    if (this.minimumShouldMatch > 0) return -1;
    const numDocs = context.reader().numDocs();
    const hasRequired = this.clauses.some((clause) => clause.isRequired());
    let count = hasRequired ? numDocs : 0;
    for (let i = 0; i < this.clauses.length; i++) {
      const clause = this.clauses[i];
      if (hasRequired && clause.getOccur() === SHOULD) continue;
      const own = this.weights[i].count(context);
      if (clause.isRequired() && own === 0) return 0;
      if (own === (clause.isRequired() ? numDocs : 0)) continue;
      if (own < 0 || clause.isProhibited() || count !== (hasRequired ? numDocs : 0)) return -1;
      count = own;
    }
    return count;
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.weights.length <= MAX_CACHED_CLAUSES && this.weights.every((weight) => weight.isCacheable(context));
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    if (!advanceToMatch(this.scorer(context), doc)) return null;
    const found = this.weights.map((weight, i) =>
      this.clauses[i].isProhibited() ? null : weight.matches(context, doc),
    );
    return MatchesUtils.fromSubMatches(found.filter((matches) => matches != null));
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const details: Explanation[] = [];
    let failed = false;
    let matched = 0;
    let optionalMatched = 0;
    this.clauses.forEach((clause, i) => {
      const own = this.weights[i].explain(context, doc);
      if (own.isMatch() ? clause.isProhibited() : clause.isRequired()) {
        const fault = own.isMatch() ? 'match on prohibited' : 'no match on required';
        details.push(Explanation.noMatch(`${fault} clause (${clause.getQuery().toString('')})`, own));
        failed = true;
      } else if (own.isMatch()) {
        details.push(
          clause.isScoring()
            ? own
            : Explanation.match(0, 'match on required clause, product of:', Explanation.match(0, '# clause'), own),
        );
        matched++;
        if (clause.getOccur() === SHOULD) optionalMatched++;
      }
    });
    if (failed) return Explanation.noMatch('Failure to meet condition(s) of required/prohibited clause(s)', details);
    if (matched === 0) return Explanation.noMatch('No matching clauses', details);
    if (optionalMatched < this.minimumShouldMatch) {
      return Explanation.noMatch(
        `Failure to match minimum number of optional clauses: ${this.minimumShouldMatch}`,
        details,
      );
    }
    if (!this.scoreMode.needsScores()) {
      // This is a filter, whose scorers must not be asked for scores.
      const sum = details.reduce((total, detail) => total + detail.getValue(), 0);
      return Explanation.match(Math.fround(sum), 'sum of:', details);
    }
    // Summing the details here could round differently from the search.
    const scorer = this.scorer(context);
    return Explanation.match(
      scorer !== null && advanceToMatch(scorer, doc) ? Math.fround(scorer.score()) : 0,
      'sum of:',
      details,
    );
  }
}
