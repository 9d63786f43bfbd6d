import { QueryScorerBase } from '../../../Lucene/Highlight/Scoring/QueryScorerBase';
import { QueryTermScorer as CoreQueryTermScorer } from '../../../Lucene/Highlight/Scoring/QueryTermScorer';
import type { WeightedTerm } from '../../../Lucene/Highlight/Scoring/WeightedTerms';
import type { FlatQuery } from '../../../Lucene/Highlight/Vector/FieldQuery';
import { VectorHighlighterBase } from '../../../Lucene/Highlight/Vector/VectorHighlighterBase';
import { OldSpanTermExtractor } from '../../Common/Contrib/OldSpanTermExtractor';
import { flatten, rarityWeighted, scorerTerms, weightedTerms } from '../../Common/Contrib/QueryKit';
import type { IndexReader } from '../Index/IndexReader';
import type { Query } from '../Search/Query';
import { classicKit } from './classicKit';

/** Finds the terms of a query that match in a text, and where. Modern replacement: the core's class of this name. */
export class WeightedSpanTermExtractor extends OldSpanTermExtractor<Query> {
  /** @internal */
  protected override readonly kit = classicKit;
}

/** Scores a fragment by the distinct terms of a query in it, minding phrases. Modern replacement: the core's class of this name. */
export class QueryScorer extends QueryScorerBase<Query, IndexReader> {
  protected override newTermExtractor(defaultField: string | null): WeightedSpanTermExtractor {
    return new WeightedSpanTermExtractor(defaultField);
  }
}

/** Lists the terms of a rewritten query. Modern replacement: the core's class of this name. */
export class QueryTermExtractor {
  private constructor() {}

  /** The terms with their boosts; those of excluded clauses only if `prohibited`; only those of `fieldName` if given. */
  static getTerms(query: Query, prohibited = false, fieldName: string | null = null): WeightedTerm[] {
    return weightedTerms(classicKit, query, prohibited, fieldName);
  }

  /** The terms of a field, where those that are rare in `reader` weigh more. */
  static getIdfWeightedTerms(query: Query, reader: IndexReader, fieldName: string): WeightedTerm[] {
    return rarityWeighted(QueryTermExtractor.getTerms(query, false, fieldName), reader, fieldName);
  }
}

/** Scores a fragment by the distinct terms of a query in it, wherever they stand. Modern replacement: the core's class of this name. */
export class QueryTermScorer extends CoreQueryTermScorer {
  /** Highlights the terms of a field, or of all fields; with a reader, rare ones count more. Or takes the terms as given. */
  constructor(
    ...args:
      | [query: Query, fieldName?: string | null]
      | [query: Query, reader: IndexReader, fieldName: string]
      | [weightedTerms: readonly WeightedTerm[]]
  ) {
    super(scorerTerms(classicKit, args));
  }
}

/** Highlights from term vectors. Modern replacement: the core's class of this name. */
export class FastVectorHighlighter extends VectorHighlighterBase<Query, IndexReader> {
  /** @internal */
  protected override readonly centres = false;

  /** @internal */
  protected override flatten(query: Query, reader: IndexReader | null): FlatQuery[] {
    return flatten(classicKit, query, reader, 1);
  }
}
