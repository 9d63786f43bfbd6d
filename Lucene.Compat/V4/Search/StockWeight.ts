import { ConstantScoreScorer } from '../../../Lucene/Search/ConstantScoreScorer';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { advanceToMatch, Scorer as CoreScorer } from '../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { Bits } from '../../../Lucene/Util/Bits';
import type { DocIdSetIterator } from '../../../Lucene/Util/DocIdSetIterator';
import { FilteredScorer } from '../../Common/Scoring/FilteredScorer';
import { NO_WEIGHT } from '../../Common/Scoring/NoWeight';
import { firstAccepted } from '../Index/DocsEnum';
import { type AtomicReaderContext, leafIn } from '../Index/ReaderContexts';
import type { Query } from './Query';
import { Scorer } from './Scorer';
import { Weight } from './Weight';

/** The weight of a built-in query, which runs on the scorers of the modern core. Modern replacement: `Weight`. */
export abstract class StockWeight extends Weight {
  scorer(context: AtomicReaderContext, acceptDocs: Bits | null): Scorer | null {
    const core = this.$scorer(context, false);
    return core && new LiftedScorer(this, core, acceptDocs);
  }

  /**
   * The core's scorer, which may return deleted documents. `isUnordered` asks for the sums of Lucene's out-of-order scorer.
   * @internal
   */
  $scorer(_context: AtomicReaderContext, _isUnordered: boolean): CoreScorer | null {
    return null;
  }

  /**
   * Whether the scorer's bounds hold, so that the best hits can be found without scoring all.
   * @internal
   */
  $prunes(): boolean {
    return false;
  }

  /**
   * The number of live matches if it is known without a search, else -1.
   * @internal
   */
  $count(_context: AtomicReaderContext): number {
    return -1;
  }

  /**
   * The cost that Lucene's scorer reports, which decides the order in which required clauses add up.
   * @internal
   */
  $cost(context: AtomicReaderContext): number {
    return this.$scorer(context, false)?.iterator().cost() ?? 0;
  }

  /** @internal */
  $children(_scorer: CoreScorer): [Weight, CoreScorer, string][] {
    return [];
  }
}

/** A scorer of the core in the API of Lucene 4. */
export class LiftedScorer extends Scorer {
  private readonly docs: DocIdSetIterator;

  constructor(
    weight: Weight,
    private readonly core: CoreScorer,
    private readonly accepted: Bits | null,
  ) {
    super(weight);
    this.docs = core.iterator();
  }

  docID(): number {
    return this.docs.docID();
  }

  nextDoc(): number {
    return firstAccepted(this.docs, this.docs.nextDoc(), this.accepted);
  }

  advance(target: number): number {
    return firstAccepted(this.docs, this.docs.advance(target), this.accepted);
  }

  cost(): number {
    return this.docs.cost();
  }

  score(): number {
    return this.core.score();
  }

  freq(): number {
    return freqOf(this.core);
  }

  override getChildren(): Scorer.ChildScorer[] {
    return (this.weight as StockWeight)
      .$children(this.core)
      .map(
        ([weight, core, role]) =>
          new Scorer.ChildScorer(
            core instanceof UserScorer ? core.scorer : new LiftedScorer(weight, core, this.accepted),
            role,
          ),
      );
  }
}

function freqOf(core: CoreScorer & { freq?(): number; matching?(): readonly CoreScorer[] }): number {
  return core instanceof FilteredScorer ? freqOf(core.scorer) : (core.freq?.() ?? core.matching?.().length ?? 1);
}

/** A scorer of Lucene 4 as one of the core. */
export class UserScorer extends CoreScorer {
  constructor(readonly scorer: Scorer) {
    super(NO_WEIGHT);
  }

  iterator(): DocIdSetIterator {
    return this.scorer;
  }

  docID(): number {
    return this.scorer.docID();
  }

  score(): number {
    return Math.fround(this.scorer.score());
  }

  freq(): number {
    return this.scorer.freq();
  }

  getMaxScore(): number {
    return Infinity;
  }
}

/** Whether a weight's own scorers may be bypassed. */
export function isStock(weight: Weight): weight is StockWeight {
  return (
    weight instanceof StockWeight &&
    weight.scorer === StockWeight.prototype.scorer &&
    weight.bulkScorer === Weight.prototype.bulkScorer
  );
}

/** The core's scorer of any weight. A user's weight is given the live documents, or `acceptDocs`. */
export function coreScorerOf(
  weight: Weight,
  context: AtomicReaderContext,
  acceptDocs?: Bits | null,
): CoreScorer | null {
  if (isStock(weight)) return weight.$scorer(context, false);
  const scorer = weight.scorer(context, acceptDocs === undefined ? context.reader().getLiveDocs() : acceptDocs);
  return scorer == null ? null : new UserScorer(scorer);
}

/** The cost that Lucene's scorer of any weight reports. */
export function costOf(weight: Weight, context: AtomicReaderContext): number {
  return isStock(weight) ? weight.$cost(context) : (coreScorerOf(weight, context)?.iterator().cost() ?? 0);
}

/** Whether a scorer of the core matches a live document, which it then is on. */
export function matchesLive(
  scorer: CoreScorer | null,
  context: AtomicReaderContext,
  doc: number,
): scorer is CoreScorer {
  return leafIn(context).getLiveDocs()?.get(doc) !== false && advanceToMatch(scorer, doc);
}

/** The weight of a query whose matches all score its normalised boost. Modern replacement: `ConstantScoreWeight`. */
export abstract class UniformWeight extends StockWeight {
  /** @internal */
  protected $queryNorm = 1;
  /** @internal */
  protected $value: number;
  readonly #query: Query;

  /** Creates the weight of a query. */
  constructor(query: Query) {
    super();
    this.#query = query;
    this.$value = query.getBoost();
  }

  getQuery(): Query {
    return this.#query;
  }

  getValueForNormalization(): number {
    this.$value = this.#query.getBoost();
    return Math.fround(this.$value * this.$value);
  }

  normalize(norm: number, topLevelBoost: number): void {
    this.$queryNorm = Math.fround(Math.fround(norm) * topLevelBoost);
    this.$value = Math.fround(this.$value * this.$queryNorm);
  }

  /** @internal */
  protected $over(docs: DocIdSetIterator | TwoPhaseIterator | null): CoreScorer | null {
    return docs && new ConstantScoreScorer(NO_WEIGHT, this.$value, ScoreMode.COMPLETE, docs);
  }
}
