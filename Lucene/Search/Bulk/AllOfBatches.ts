import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { BatchScorer } from './BatchScorer';
import { BIT_WINDOW, BitWindow } from './BitWindow';
import { cutoff, roundBound } from './cutoff';
import { ScoreBatch } from './ScoreBatch';
import { TermBatches } from './TermBatches';

/** A costly clause leads only if it is this many times rarer, as it then confirms matches that the others reject. */
const COSTLY_FACTOR = 16;
/** Counting switches to bit sets once the lead has a match per this many documents. */
const DENSE = 8;
/** A minimum above this share of a block's best score is taken to rule out most of the block. */
const SELECTIVE_SHARE = 0.5;
/** The required sum is rounded before the optional score is added, which can raise it by this share. */
const ROUNDING_SLACK = 1 + 2 ** -23;

function leadCost(clause: BatchScorer): number {
  return clause.isCostly() ? COSTLY_FACTOR * clause.cost() : clause.cost();
}

/** A conjunction. The rarest clause yields a block of candidates, and each of the others thins it out in one pass. */
export class AllOfBatches extends BatchScorer {
  private readonly lead: BatchScorer;
  private readonly others: BatchScorer[];
  /** `remaining[i]` bounds what the clauses from `others[i]` on can add in the current block. */
  private readonly remaining: number[];
  private readonly mayScoreLast: boolean;

  constructor(
    required: BatchScorer[],
    private readonly optional: BatchScorer | null,
    private readonly excluded: BatchScorer | null,
    private readonly maxDoc: number,
    needsScores = true,
  ) {
    super();
    let lead = required[0];
    for (const clause of required) if (leadCost(clause) < leadCost(lead)) lead = clause;
    this.lead = lead;
    this.others = required.filter((clause) => clause !== lead);
    if (this.others.length > 1) this.others.sort((a, b) => +a.isCostly() - +b.isCostly() || a.cost() - b.cost());
    const isSelective = this.others.length > 0 && 4 * this.others[0].cost() < maxDoc;
    this.mayScoreLast = isSelective && lead.fillUnscored !== undefined && needsScores;
    this.remaining = required.map(() => 0.5);
  }

  cost(): number {
    return this.lead.cost();
  }

  override isCostly(): boolean {
    return this.lead.isCostly() || this.others.some((clause) => clause.isCostly());
  }

  override minimumMatches(): number {
    return this.others.length === 0 && this.excluded === null ? this.lead.minimumMatches() : 0;
  }

  seek(target: number): number {
    return this.lead.seek(target);
  }

  blockEnd(from: number): number {
    return this.lead.blockEnd(from);
  }

  maxScore(from: number, upTo: number): number {
    const required = roundBound(
      this.others.reduce((sum, clause) => sum + clause.maxScore(from, upTo), this.lead.maxScore(from, upTo)),
    );
    return Math.fround(required + (this.optional?.maxScore(from, upTo) ?? 0));
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const { lead, others, optional, remaining } = this;
    let needed = 0;
    let end = upTo;
    let leadMax = 0;
    if (minScore > 0) {
      batch.size = 0;
      if (from >= this.maxDoc) return NO_MORE_DOCS;
      end = Math.min(upTo, lead.blockEnd(from));
      needed = optional === null ? cutoff(minScore) : cutoff(minScore) / ROUNDING_SLACK;
      remaining[others.length] = optional === null ? 0 : optional.maxScore(from, end);
      for (let i = others.length - 1; i >= 0; i--) remaining[i] = remaining[i + 1] + others[i].maxScore(from, end);
      leadMax = lead.maxScore(from, end);
      const bound = leadMax + remaining[0];
      if (bound < needed) return end;
      if (optional !== null && bound - remaining[others.length] < needed) {
        // Here only documents with an optional match can compete.
        from = optional.seek(from);
        if (from >= end) return end;
      }
    }
    const leadMin = needed > 0 ? needed - remaining[0] : 0;
    // Unless its score rules out many candidates, the lead is better scored for the few that the others leave.
    const scoresLast = this.mayScoreLast && leadMin <= SELECTIVE_SHARE * leadMax;
    let next = scoresLast
      ? (lead as Required<BatchScorer>).fillUnscored(batch, from, end, live)
      : lead.fill(batch, from, end, leadMin, live);
    const hits = ScoreBatch.acquire();
    for (let i = 0; i < others.length && batch.size > 0; i++) {
      others[i].probe(batch, hits);
      batch.keepHits(hits, true);
      // A clause that rejects a whole block may well have nothing for a long way.
      if (batch.size === 0 && next < upTo) next = others[i].seek(next);
      if (needed > 0) batch.keepAtLeast(needed - remaining[i + 1] - (scoresLast ? leadMax : 0));
    }
    if (scoresLast && batch.size > 0) {
      lead.probe(batch, hits);
      batch.addHits(hits);
    }
    this.finish(batch, hits);
    hits.release();
    return next;
  }

  /** Applies the excluded and optional clauses to documents that have all required ones. */
  private finish(batch: ScoreBatch, hits: ScoreBatch): void {
    if (this.excluded !== null && batch.size > 0) {
      this.excluded.probe(batch, hits);
      batch.dropHits(hits);
    }
    batch.roundScores();
    if (this.optional !== null && batch.size > 0) {
      this.optional.probe(batch, hits);
      batch.addHits(hits);
      batch.roundScores();
    }
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const batch = ScoreBatch.acquire();
    batch.reserve(candidates.size);
    for (; batch.size < candidates.size; batch.size++) {
      batch.docs[batch.size] = candidates.docs[batch.size];
      batch.scores[batch.size] = 0;
    }
    for (let i = -1; i < this.others.length && batch.size > 0; i++) {
      (i < 0 ? this.lead : this.others[i]).probe(batch, hits);
      batch.keepHits(hits, true);
    }
    this.finish(batch, hits);
    hits.reserve((hits.size = batch.size));
    for (let i = 0, index = 0; i < batch.size; i++) {
      while (candidates.docs[index] < batch.docs[i]) index++;
      hits.docs[i] = index;
      hits.scores[i] = batch.scores[i];
    }
    batch.release();
  }

  override count(from: number, upTo: number, live: Bits | null): number {
    const { lead, others, excluded } = this;
    if (DENSE * lead.cost() < this.maxDoc || this.isCostly() || excluded?.isCostly()) {
      const isWhole = from === 0 && upTo >= this.maxDoc && live === null && excluded === null && others.length > 0;
      if (isWhole && lead instanceof TermBatches && others.every((clause) => clause instanceof TermBatches))
        return lead.countShared(others);
      return super.count(from, upTo, live);
    }
    const limit = Math.min(upTo, this.maxDoc);
    let count = 0;
    for (from = lead.seek(from); from < limit;) {
      const end = Math.min(limit, from + BIT_WINDOW);
      const window = BitWindow.over(from, end);
      window.or(lead);
      for (const clause of others) window.and(clause, false);
      if (excluded !== null) window.and(excluded, true);
      count += window.takeCount(live);
      from = end < limit ? lead.seek(end) : NO_MORE_DOCS;
    }
    return count;
  }
}
