import type { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import type { Term } from '../../../../Lucene/Index/Term';
import { LeafSimScorer } from '../../../../Lucene/Search/Bulk/LeafSimScorer';
import { PhraseScorer } from '../../../../Lucene/Search/Matching/Phrase/PhraseScorer';
import type { PhraseSlot } from '../../../../Lucene/Search/Matching/Phrase/PhraseSlot';
import { TermScorer } from '../../../../Lucene/Search/Matching/TermScorer';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { withRoomForGap } from '../../../Common/Scoring/leadingGap';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { TermContext } from '../../Index/TermContext';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import { Formula, inverseDistance, NormScorer, type Similarity, weigh } from '../Similarities/Similarity';
import { matchesLive, StockWeight } from '../StockWeight';

/** The weight of a term, phrase or span, which a similarity scores by its frequency. Modern replacement: `Weight`. */
export abstract class FrequencyWeight extends StockWeight {
  /** The model. */
  protected readonly similarity: Similarity;
  /** What the model keeps for this query; null if the query has no field. */
  protected readonly stats: Similarity.SimWeight | null;
  readonly #query: Query;

  /** @internal */
  constructor(
    query: Query,
    searcher: IndexSearcher,
    field: string | null,
    terms: readonly (readonly [Term, TermContext])[],
  ) {
    super();
    this.#query = query;
    this.similarity = searcher.getSimilarity();
    this.stats =
      field == null
        ? null
        : weigh(
            this.similarity,
            query.getBoost(),
            searcher.collectionStatistics(field),
            terms.map(([term, context]) => searcher.termStatistics(term, context)),
          );
  }

  getQuery(): Query {
    return this.#query;
  }

  getValueForNormalization(): number {
    return this.stats?.getValueForNormalization() ?? 1;
  }

  normalize(norm: number, topLevelBoost: number): void {
    this.stats?.normalize(norm, topLevelBoost);
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const freq = this.$explainFreq(context, doc);
    if (freq === null) return new ComplexExplanation(false, 0, 'no matching term');
    const score = this.$simScorer(context).explain(doc, freq);
    return withDetails(
      new ComplexExplanation(
        true,
        score.getValue(),
        `weight(${this.#query.toString()} in ${doc}) [${this.similarity.constructor.name}], result of:`,
      ),
      score,
    );
  }

  /** Names the query. */
  override toString(): string {
    return `weight(${this.#query.toString()})`;
  }

  /** @internal */
  protected $simScorer(context: AtomicReaderContext): Similarity.SimScorer {
    return this.similarity.simScorer(this.stats as Similarity.SimWeight, context);
  }

  /** @internal */
  protected $explainFreq(context: AtomicReaderContext, doc: number, name = 'phraseFreq'): Explanation | null {
    const scorer = this.$scorer(context, false);
    if (!matchesLive(scorer, context, doc)) return null;
    const freq = (scorer as TermScorer).freq();
    return new Explanation(freq, `${name}=${floatToString(freq)}`);
  }
}

/** Lets the core's term and phrase scorers call a user's model, which wants the document. */
class ByDocument extends LeafSimScorer {
  constructor(
    private readonly model: Similarity.SimScorer,
    context: AtomicReaderContext,
  ) {
    super(new Formula(() => Infinity), leafIn(context), '', false);
  }

  override score(doc: number, freq: number): number {
    return Math.fround(this.model.score(doc, freq));
  }
}

/** Blocks are scored by norm, so these two keep to one document at a time. */
class StepwiseTermScorer extends TermScorer {}

class StepwisePhraseScorer extends PhraseScorer {
  override batches(): null {
    return null;
  }
}

/** The core's scorer of a term under any model. */
export function termScorer(
  postings: PostingsEnum,
  model: Similarity.SimScorer,
  context: AtomicReaderContext,
): TermScorer {
  return model instanceof NormScorer
    ? new TermScorer(NO_WEIGHT, postings, model.leaf)
    : new StepwiseTermScorer(NO_WEIGHT, postings, new ByDocument(model, context));
}

/** The core's scorer of a phrase under any model. */
export function phraseScorer(
  slots: PhraseSlot[],
  slop: number,
  model: Similarity.SimScorer,
  context: AtomicReaderContext,
): PhraseScorer {
  slots = withRoomForGap(slots, slop);
  const slopWeight = (distance: number): number => Math.fround(model.computeSlopFactor(distance));
  if (!(model instanceof NormScorer))
    return new StepwisePhraseScorer(NO_WEIGHT, slots, slop, new ByDocument(model, context), slopWeight);
  return new PhraseScorer(
    NO_WEIGHT,
    slots,
    slop,
    model.leaf,
    model.model.sloppyFreq === inverseDistance ? undefined : slopWeight,
  );
}

/** A term with where it is in a searcher's segments. */
export function located(term: Term, searcher: IndexSearcher): [Term, TermContext] {
  return [term, TermContext.build(searcher.getTopReaderContext(), term)];
}
