import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import { JavaEnum } from '../../Util/JavaEnum';
import { floatToString } from '../../Util/JavaNumbers';
import { LeafSimScorer } from '../Bulk/LeafSimScorer';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Matches } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import type { TermStates } from '../Matching/TermStates';
import { advanceToMatch } from '../Scorer';
import type { Similarity } from '../Similarities/Similarity';
import { Weight } from '../Weight';
import type { SpanQuery } from './SpanQuery';
import { SpanScorer } from './SpanScorer';
import type { Spans } from './Spans';
import { spanMatches } from './spanMatches';

/** A span query prepared for one searcher. */
export abstract class SpanWeight extends Weight {
  /** The searcher's similarity. */
  protected readonly similarity: Similarity;
  /** Scores with the statistics of all the query's terms. Null if scores are not needed or no term occurs. */
  protected readonly simScorer: Similarity.SimScorer | null = null;
  /** The query's field. */
  protected readonly field: string;

  /** `termStates` holds the terms that count toward the score, or is null if scores are not needed. */
  constructor(
    query: SpanQuery,
    searcher: IndexSearcher,
    termStates: ReadonlyMap<Term, TermStates> | null,
    boost: number,
  ) {
    super(query);
    this.field = query.getField();
    this.similarity = searcher.getSimilarity();
    const statistics = [...(termStates ?? [])]
      .filter(([, states]) => states.docFreq() > 0)
      .map(([term, states]) => searcher.termStatistics(term, states.docFreq(), states.totalTermFreq()));
    const collection = statistics.length === 0 || this.field == null ? null : searcher.collectionStatistics(this.field);
    if (collection !== null) this.simScorer = this.similarity.scorer(boost, collection, ...statistics);
  }

  /** Adds the terms that count toward the score to `contexts`. */
  abstract extractTermStates(contexts: Map<Term, TermStates>): void;

  /** The matches in a segment, or null if there can be none. */
  abstract getSpans(context: LeafReaderContext, requiredPostings: SpanWeight.Postings): Spans | null;

  scorer(context: LeafReaderContext): SpanScorer | null {
    const spans = this.getSpans(context, SpanWeight.Postings.POSITIONS);
    return spans == null ? null : new SpanScorer(this, spans, this.getSimScorer(context));
  }

  /** What scores the documents of a segment, or null if scores are not needed. */
  getSimScorer(context: LeafReaderContext): LeafSimScorer | null {
    if (this.simScorer === null) return null;
    return new LeafSimScorer(
      this.simScorer,
      context.reader(),
      this.field,
      true,
      this.similarity.normEncoding(this.field),
    );
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    if (scorer === null || !advanceToMatch(scorer, doc)) return Explanation.noMatch('no matching term');
    const subject = `${this.getQuery().toString('')} in ${doc}`;
    const freq = scorer.sloppyFreq();
    const score = this.getSimScorer(context)?.explain(
      doc,
      Explanation.match(freq, `phraseFreq=${floatToString(freq)}`),
    );
    if (score === undefined) return Explanation.match(0, `match ${subject} without score`);
    return Explanation.match(
      score.getValue(),
      `weight(${subject}) [${this.similarity.constructor.name}], result of:`,
      score,
    );
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return MatchesUtils.forField(this.field, () => {
      const spans = this.getSpans(context, SpanWeight.Postings.OFFSETS);
      return spans?.advance(doc) === doc ? spanMatches(this.getQuery(), spans) : null;
    });
  }
}

export namespace SpanWeight {
  /** How much of the postings is read. Each level includes those before it. */
  export class Postings extends JavaEnum {
    /** Positions. */
    static readonly POSITIONS: Postings = new Postings('POSITIONS');
    /** Positions and payloads. */
    static readonly PAYLOADS: Postings = new Postings('PAYLOADS');
    /** Positions, payloads and offsets. */
    static readonly OFFSETS: Postings = new Postings('OFFSETS');

    /** The flags for `TermsEnum.postings`. */
    getRequiredPostings(): number {
      return [PostingsEnum.POSITIONS, PostingsEnum.PAYLOADS, PostingsEnum.ALL][this.ordinal()];
    }

    /** The higher of this level and `postings`. */
    atLeast(postings: Postings): Postings {
      return postings.ordinal() > this.ordinal() ? postings : this;
    }
  }
}
