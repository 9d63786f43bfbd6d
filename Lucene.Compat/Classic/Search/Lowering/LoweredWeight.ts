import { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { type DocIdSetIterator as CoreIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { CoordScorer } from '../../../Common/Scoring/CoordScorer';
import { FilteredScorer } from '../../../Common/Scoring/FilteredScorer';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import type { Collector } from '../Collector';
import type { HitCollector } from '../HitCollector';
import { coreIterator } from './Iterators';
import type { BooleanClause } from '../Queries/BooleanClause';
import type { Query } from '../Query';
import { collectMatches, Scorer } from '../Scorer';
import type { Similarity } from '../Similarity';
import { Weight } from '../Weight';
import { callUnhidden } from '../../../../Lucene/Util/Arguments';

/** A clause of a scorer, for a `ScorerVisitor`. */
export interface ScorerClause {
  readonly weight: Weight;
  readonly scorer: CoreScorer;
  readonly occur: BooleanClause.Occur;
}

/** A weight whose scorers are the core's. Searches use those directly; `scorer` presents them to users' code. */
export abstract class LoweredWeight extends Weight {
  /** The matches in one segment, as the core walks them: deleted documents may be among them. */
  abstract coreScorer(reader: IndexReader): CoreScorer | null;

  scorer(reader: IndexReader, _scoreDocsInOrder?: boolean, _topScorer?: boolean): Scorer | null {
    const core = this.coreScorer(reader);
    return core === null ? null : new LiftedScorer(this, core, reader.coreLeaf().getLiveDocs());
  }

  /**
   * `coreScorer` for a whole search whose collector takes any order, where Lucene 3.6 may round differently.
   * @internal
   */
  unorderedScorer(reader: IndexReader): CoreScorer | null {
    return this.coreScorer(reader);
  }

  /**
   * Whether scores are positive and the scorers' bounds hold, so that a search for the best may skip the rest.
   * @internal
   */
  prunes(): boolean {
    return false;
  }

  /**
   * Whether the query is made of terms alone, so that its scorers are cheap to open again and scores cheap to compute.
   * @internal
   */
  hasOnlyTerms(): boolean {
    return false;
  }

  /**
   * The number of live matches in a segment if that is known at once, else -1.
   * @internal
   */
  count(_reader: IndexReader): number {
    return -1;
  }

  /**
   * Whether Lucene 3.6 has a scorer, and so an explanation as a clause, even in a segment without matches.
   * @internal
   */
  alwaysExplains(): boolean {
    return false;
  }

  /** @internal */
  clausesOf(_scorer: CoreScorer): ScorerClause[] {
    return [];
  }

  /** @internal */
  similarityInUse(): Similarity | null {
    return null;
  }
}

function freqOf(core: CoreScorer): number {
  if (core instanceof FilteredScorer) return freqOf(core.scorer);
  if (core instanceof CoordScorer) {
    // Lucene 3.6 counts the required clauses as one if there are optional ones, and those as another.
    const { required, optional } = (core as CoordScorer).clauses;
    if (required.length > 0 && optional.length > 0) return core.matching().length > required.length ? 2 : 1;
  }
  const scorer = core as { freq?(): number; matching?(): readonly CoreScorer[] };
  if (scorer.freq !== undefined) return scorer.freq();
  if (scorer.matching !== undefined) return scorer.matching().length;
  throw new UnsupportedOperationException('The scorer of this query does not implement freq()');
}

/** A scorer of the core in the classic API, which leaves out deleted documents. */
export class LiftedScorer extends Scorer {
  private readonly docs: CoreIterator;

  constructor(
    private readonly owner: Weight,
    readonly core: CoreScorer,
    private readonly live: Bits | null,
  ) {
    super(owner instanceof LoweredWeight ? owner.similarityInUse() : null, owner);
    this.docs = core.iterator();
  }

  score(): number;
  score(collector: Collector | HitCollector, max?: number, firstDocID?: number): boolean;
  score(collector?: Collector | HitCollector, max?: number, firstDocID?: number): number | boolean {
    return collector === undefined ? this.core.score() : collectMatches(this, collector, max, firstDocID);
  }

  override docID(): number {
    return this.docs.docID();
  }

  override nextDoc(): number {
    return this.docs.docID() === NO_MORE_DOCS ? NO_MORE_DOCS : this.firstLive(this.docs.nextDoc());
  }

  override advance(target: number): number {
    return target <= this.docs.docID() ? this.nextDoc() : this.firstLive(this.docs.advance(target));
  }

  override freq(): number {
    return freqOf(this.core);
  }

  override visitSubScorers(
    parent: Query | null,
    relationship: BooleanClause.Occur,
    visitor: Scorer.ScorerVisitor,
  ): void {
    super.visitSubScorers(parent, relationship, visitor);
    if (!(this.owner instanceof LoweredWeight)) return;
    for (const { weight, scorer, occur } of this.owner.clausesOf(
      this.core instanceof FilteredScorer ? this.core.scorer : this.core,
    )) {
      const clause = scorer instanceof UserScorer ? scorer.classic : new LiftedScorer(weight, scorer, this.live);
      clause.visitSubScorers(this.owner.getQuery(), occur, visitor);
    }
  }

  private firstLive(doc: number): number {
    const { live } = this;
    if (live !== null) while (doc !== NO_MORE_DOCS && !live.get(doc)) doc = this.docs.nextDoc();
    return doc;
  }
}

/** A user's scorer, for the core. */
export class UserScorer extends CoreScorer {
  private readonly docs: CoreIterator;

  constructor(readonly classic: Scorer) {
    super(NO_WEIGHT);
    this.docs = coreIterator(classic);
  }

  iterator(): CoreIterator {
    return this.docs;
  }

  docID(): number {
    return this.docs.docID();
  }

  score(): number {
    return Math.fround(callUnhidden<{ score(): number }, 'score'>(this.classic, 'score'));
  }

  freq(): number {
    return callUnhidden(this.classic, 'freq');
  }

  getMaxScore(): number {
    return Infinity;
  }
}

/** Whether a search may go straight to the core's scorers of `weight`. */
export function isLowered(weight: Weight): weight is LoweredWeight {
  return weight instanceof LoweredWeight && weight.scorer === LoweredWeight.prototype.scorer;
}

/** The matches of any weight in one segment, for the core. Deleted documents may be among them. */
export function coreScorerOf(weight: Weight, reader: IndexReader): CoreScorer | null {
  if (isLowered(weight)) return weight.coreScorer(reader);
  const scorer = weight.scorer(reader, true, false);
  return scorer == null ? null : new UserScorer(scorer);
}
