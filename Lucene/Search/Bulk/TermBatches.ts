import type { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import type { DocBlocks } from '../../Codecs/Postings/DocBlocks';
import { heap, reserve } from '../../Kernels/Heap';
import { postingsKernels } from '../../Kernels/PostingsKernels';
import * as probeArea from '../../Kernels/ProbeArea';
import type { Bits } from '../../Util/Bits';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { BatchScorer } from './BatchScorer';
import type { LeafSimScorer } from './LeafSimScorer';
import type { ScoreBatch } from './ScoreBatch';
import { ScoreBounds } from './ScoreBounds';
import type { ScoreKernel } from './ScoreKernel';

const { i32, f32 } = heap;
const { score, selectAtLeast } = postingsKernels;
const { MAX_CANDIDATES } = probeArea;

// Scratch, by index in the heap's ints and floats. Nothing in it outlasts a call, or a call of users' code.
const PROBE = reserve(probeArea.PROBE_AREA_BYTES) >> 2;
const HIT_INDEXES = PROBE + (probeArea.HIT_INDEXES >> 2);
const FREQS = PROBE + (probeArea.HIT_FREQS >> 2);
const FACTORS = reserve(4 * MAX_CANDIDATES + 64) >> 2;
const SCORES = reserve(4 * MAX_CANDIDATES + 64) >> 2;

/** The postings of one term on the SIMD kernels. Without a scorer, every score is 0. */
export class TermBatches extends BatchScorer {
  private readonly blocks: DocBlocks;
  private readonly kernel: ScoreKernel | null;
  private readonly norms: Uint8Array | null;
  private knownBounds: ScoreBounds | null = null;

  constructor(
    private readonly postings: BlockPostings,
    private readonly scorer: LeafSimScorer | null,
  ) {
    super();
    this.blocks = postings.blocks;
    this.kernel = scorer === null ? null : scorer.kernel();
    this.norms = scorer === null || scorer.norms === null ? null : scorer.norms.bytes;
  }

  cost(): number {
    return this.blocks.docFreq;
  }

  override minimumMatches(): number {
    return this.blocks.docFreq;
  }

  override isCountKnown(): boolean {
    return true;
  }

  seek(target: number): number {
    const { blocks } = this;
    return blocks.seek(target) ? i32[blocks.docs() + blocks.indexOf(target, 0)] : NO_MORE_DOCS;
  }

  private bounds(scorer: LeafSimScorer): ScoreBounds {
    return (this.knownBounds ??= new ScoreBounds(this.postings, scorer, this.kernel));
  }

  maxScore(from: number, upTo: number): number {
    if (this.scorer === null) return 0;
    // The bound of a short list holds for all of it, so it pays to see whether the range has any of its documents.
    if (this.blocks.skipTable === null && this.seek(from) >= upTo) return 0;
    return this.bounds(this.scorer).maxScore(from, upTo);
  }

  blockEnd(from: number): number {
    return this.scorer === null ? NO_MORE_DOCS : this.bounds(this.scorer).blockEnd(from);
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const { scorer } = this;
    batch.size = 0;
    if (minScore > 0 && scorer !== null) {
      from = this.bounds(scorer).skipBelow(from, upTo, minScore);
      if (from >= upTo) return upTo;
    }
    return this.fillBlock(batch, from, upTo, minScore, live, scorer);
  }

  override fillUnscored(batch: ScoreBatch, from: number, upTo: number, live: Bits | null): number {
    batch.size = 0;
    return this.fillBlock(batch, from, upTo, 0, live, null);
  }

  private fillBlock(
    batch: ScoreBatch,
    from: number,
    upTo: number,
    minScore: number,
    live: Bits | null,
    scorer: LeafSimScorer | null,
  ): number {
    const { blocks, kernel } = this;
    if (!blocks.seek(from)) return NO_MORE_DOCS;
    const start = from > blocks.base + 1 ? blocks.indexOf(from, 0) : 0;
    const end = upTo > blocks.last ? blocks.size : blocks.indexOf(upTo, start);
    const docs = blocks.docs() + start;
    const count = end - start;
    const next = end < blocks.size ? i32[docs + count] : blocks.last + 1;
    if (count === 0) return next;
    const { docs: outDocs, scores: outScores } = batch;
    if (scorer !== null) blocks.decodeFreqs(FREQS << 2);
    if (scorer !== null && kernel !== null) {
      this.gatherFactors(kernel, docs, count);
      score(kernel.kind, (FREQS + start) << 2, FACTORS << 2, count, kernel.weight, SCORES << 2);
      copyScored(docs, count, minScore, batch);
    } else {
      for (let i = 0; i < count; i++) outDocs[i] = i32[docs + i];
      if (scorer === null) outScores.fill(0, 0, count);
      else for (let i = 0; i < count; i++) outScores[i] = i32[FREQS + start + i];
      batch.size = count;
    }
    batch.keepLive(live);
    if (scorer !== null && kernel === null) {
      for (let i = 0; i < batch.size; i++) outScores[i] = scorer.score(outDocs[i], outScores[i]);
    }
    return next;
  }

  /** Looks up the norm factor of `count` documents at an index of the heap's ints. */
  private gatherFactors({ table }: ScoreKernel, docs: number, count: number): void {
    const { norms } = this;
    if (norms === null) f32.fill(table[(this.scorer as LeafSimScorer).norm(0)], FACTORS, FACTORS + count);
    else for (let i = 0; i < count; i++) f32[FACTORS + i] = table[norms[i32[docs + i]]];
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const { scorer } = this;
    hits.size = 0;
    hits.reserve(candidates.size);
    for (let first = 0; first < candidates.size; first += MAX_CANDIDATES) {
      this.takeHits(
        this.findHits(candidates.docs, first, Math.min(MAX_CANDIDATES, candidates.size - first)),
        first,
        hits,
      );
    }
    if (scorer === null || this.kernel !== null) return;
    for (let i = 0; i < hits.size; i++) hits.scores[i] = scorer.score(candidates.docs[hits.docs[i]], hits.scores[i]);
  }

  private findHits(docs: Int32Array, first: number, count: number): number {
    for (let i = 0; i < count; i++) i32[PROBE + i] = docs[first + i];
    return this.probeArea(count);
  }

  /** The number of documents, live or not, that all of `others` have too. The candidates never leave the heap. */
  countShared(others: readonly TermBatches[]): number {
    const { blocks } = this;
    let total = 0;
    for (let from = 0; blocks.seek(from); from = blocks.last + 1) {
      const docs = blocks.docs();
      i32.copyWithin(PROBE, docs, docs + blocks.size);
      let count = others[0].probeArea(blocks.size);
      for (let other = 1; other < others.length && count > 0; other++) {
        for (let i = 0; i < count; i++) i32[PROBE + i] = i32[PROBE + i32[HIT_INDEXES + i]];
        count = others[other].probeArea(count);
      }
      total += count;
    }
    return total;
  }

  /** Looks up the first `count` candidates of the probe area, and returns the number of hits. */
  private probeArea(count: number): number {
    const { blocks } = this;
    i32[PROBE + count] = NO_MORE_DOCS;
    let progress = 0;
    while ((progress & 0xffff) < count && blocks.seek(i32[PROBE + (progress & 0xffff)])) {
      progress = blocks.probe(PROBE << 2, progress);
    }
    return progress >> 16;
  }

  /** Appends the hits of the probe area with their scores, or their frequencies if the scorer has no kernel. */
  private takeHits(count: number, first: number, hits: ScoreBatch): void {
    const { kernel } = this;
    const { docs: indexes, scores, size } = hits;
    hits.size += count;
    for (let i = 0; i < count; i++) indexes[size + i] = first + i32[HIT_INDEXES + i];
    if (kernel === null) {
      for (let i = 0; i < count; i++) scores[size + i] = this.scorer === null ? 0 : i32[FREQS + i];
    } else if (count > 0) {
      for (let i = 0; i < count; i++) i32[HIT_INDEXES + i] = i32[PROBE + i32[HIT_INDEXES + i]];
      this.gatherFactors(kernel, HIT_INDEXES, count);
      score(kernel.kind, FREQS << 2, FACTORS << 2, count, kernel.weight, SCORES << 2);
      for (let i = 0; i < count; i++) scores[size + i] = f32[SCORES + i];
    }
  }

  override setBits(bits: FixedBitSet, offset: number, from: number, upTo: number): void {
    const { blocks } = this;
    for (; from < upTo && blocks.seek(from); from = blocks.last + 1) blocks.setBits(bits.words, offset, from, upTo);
  }
}

function copyScored(docs: number, count: number, minScore: number, batch: ScoreBatch): void {
  const { docs: outDocs, scores: outScores } = batch;
  if (minScore > 0) {
    const kept = (batch.size = selectAtLeast(SCORES << 2, count, minScore, HIT_INDEXES << 2));
    for (let i = 0; i < kept; i++) {
      outDocs[i] = i32[docs + i32[HIT_INDEXES + i]];
      outScores[i] = f32[SCORES + i32[HIT_INDEXES + i]];
    }
    return;
  }
  batch.size = count;
  for (let i = 0; i < count; i++) {
    outDocs[i] = i32[docs + i];
    outScores[i] = f32[SCORES + i];
  }
}
