import type { BlockPostings } from '../../../Codecs/Postings/BlockPostings';
import type { DocBlocks } from '../../../Codecs/Postings/DocBlocks';
import { BLOCK_SIZE } from '../../../Codecs/Postings/PostingsLayout';
import { heap, reserve } from '../../../Kernels/Heap';
import * as layout from '../../../Kernels/PhraseKernels';
import type { Bits } from '../../../Util/Bits';
import { NO_MORE_DOCS } from '../../../Util/DocIdSetIterator';
import { MAX_FLOAT } from '../../../Util/JavaNumbers';
import { BatchScorer } from '../../Bulk/BatchScorer';
import type { LeafSimScorer } from '../../Bulk/LeafSimScorer';
import type { ScoreBatch } from '../../Bulk/ScoreBatch';
import { kernelScore, type ScoreKernel } from '../../Bulk/ScoreKernel';
import type { PhraseMatcher, PhraseSlot } from './PhraseSlot';

const { i32, f32 } = heap;
const { EXACT, SLOPPY, SLOPPY_REPEAT } = layout;

/** A longer phrase is matched a document at a time. */
export const MAX_BATCH_SLOTS = 12;
/** Comparing all pairs of positions stops paying at about this frequency. */
const MAX_PAIRWISE_FREQ = 255;
/** A fill goes on to further stretches until it has this many matches. */
const ENOUGH_MATCHES = 32;

const AREA = reserve(layout.SLOTS + MAX_BATCH_SLOTS * layout.SLOT_BYTES);
const DOCS = (AREA + layout.DOCS) >> 2;
const LIST = (AREA + layout.LIST) >> 2;
const VALUES = (AREA + layout.VALUES) >> 2;

/** The parts of a phrase scorer, with postings of our own format in every slot. */
export interface NativePhrase {
  readonly slots: readonly PhraseSlot[];
  readonly matcher: PhraseMatcher;
  readonly slop: number;
  /** One of the shapes of PhraseKernels.ts. */
  readonly shape: number;
  /** Whether the frequencies of the terms bound that of the phrase. */
  readonly isBounded: boolean;
}

/** A phrase on the SIMD kernels. It works in stretches of documents in which no term leaves its block. */
export class PhraseBatches extends BatchScorer {
  private readonly postings: BlockPostings[];
  private readonly blocks: DocBlocks[];
  /** The slots from the rarest to the commonest. */
  private readonly order: number[];
  private readonly formula: ScoreKernel | null;

  constructor(
    private readonly kernels: layout.PhraseKernels,
    private readonly phrase: NativePhrase,
    private readonly scorer: LeafSimScorer | null,
  ) {
    super();
    const blocks = (this.blocks = (this.postings = phrase.slots.map((slot) => slot.postings as BlockPostings)).map(
      (one) => one.blocks,
    ));
    this.order = blocks.map((_, slot) => slot);
    for (let i = 1; i < blocks.length; i++) {
      for (let j = i; j > 0 && blocks[this.order[j - 1]].docFreq > blocks[i].docFreq; j--) {
        this.order[j] = this.order[j - 1];
        this.order[j - 1] = i;
      }
    }
    this.formula = scorer === null || scorer.norms === null ? null : scorer.kernel();
  }

  cost(): number {
    return this.blocks[this.order[0]].docFreq;
  }

  override isCostly(): boolean {
    return true;
  }

  seek(target: number): number {
    const lead = this.blocks[this.order[0]];
    return lead.seek(target) ? i32[lead.docs() + lead.indexOf(target, 0)] : NO_MORE_DOCS;
  }

  maxScore(): number {
    return this.scorer === null
      ? 0
      : this.scorer.bound(this.phrase.shape === EXACT ? this.postings[0].maxFreq : MAX_FLOAT);
  }

  blockEnd(): number {
    return NO_MORE_DOCS;
  }

  /** Moves every term to its block for `doc`, and returns where the first of these ends; -1 if a term has run out. */
  private enterStretch(doc: number): number {
    let last = NO_MORE_DOCS;
    for (const blocks of this.blocks) {
      if (!blocks.seek(doc)) return -1;
      if (blocks.last < last) last = blocks.last;
    }
    return last;
  }

  fill(batch: ScoreBatch, from: number, upTo: number, minScore: number, live: Bits | null): number {
    const leadSlot = this.order[0];
    const lead = this.blocks[leadSlot];
    for (batch.size = 0; batch.size < ENOUGH_MATCHES && from < upTo;) {
      if (!lead.seek(from)) from = NO_MORE_DOCS;
      const start = from === NO_MORE_DOCS ? 0 : lead.indexOf(from, 0);
      if (from !== NO_MORE_DOCS) from = i32[lead.docs() + start];
      if (from >= upTo) break;
      const last = this.enterStretch(from);
      from = last < 0 ? NO_MORE_DOCS : Math.min(upTo, last + 1);
      if (last < 0) break;
      const count = (from > lead.last ? lead.size : lead.indexOf(from, start)) - start;
      this.kernels.takeFromBlock(AREA, leadSlot, lead.docs() << 2, start, count);
      this.match(count, 1, minScore, batch, -1);
    }
    batch.keepLive(live);
    this.score(batch, null);
    return from;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const { docs, size } = candidates;
    hits.size = 0;
    hits.reserve(size);
    for (let first = 0, count = 0; first < size; first += count) {
      const last = this.enterStretch(docs[first]);
      if (last < 0) break;
      for (count = 0; count < BLOCK_SIZE && first + count < size && docs[first + count] <= last; count++)
        i32[DOCS + count] = docs[first + count];
      this.match(count, 0, 0, hits, first);
    }
    this.score(hits, docs);
  }

  /**
   * Appends the area's candidates that have the phrase, with its frequency: as documents, or as numbers from
   * `firstNumber` unless that is -1. The slots before `order[searched]` are known to have them.
   */
  private match(count: number, searched: number, minScore: number, out: ScoreBatch, firstNumber: number): void {
    const { kernels, blocks, order } = this;
    kernels.listAll(AREA, count);
    for (let i = searched; i < order.length && count > 0; i++)
      count = kernels.keepInBlock(AREA, order[i], blocks[order[i]].docs() << 2, blocks[order[i]].last, count);
    if (count === 0) return;
    for (let slot = 0; slot < blocks.length; slot++) kernels.readFreqs(AREA, slot, blocks[slot].freqSums() << 2, count);
    if (minScore > 0) count = this.keepPromising(count, minScore);
    if (count === 0) return;
    const matched = this.matchOnKernels(count);
    const { docs, scores, size } = out;
    const found = matched < 0 ? count : matched;
    for (let i = 0; i < found; i++) {
      const row = i32[LIST + i] >> 2;
      docs[size + i] = firstNumber < 0 ? i32[DOCS + row] : firstNumber + row;
      scores[size + i] = matched < 0 ? i32[DOCS + row] : f32[VALUES + row];
    }
    if (matched < 0) this.matchOneByOne(out, found);
    else out.size += found;
  }

  private keepPromising(count: number, minScore: number): number {
    const { formula, phrase } = this;
    const norms = this.scorer?.norms?.bytes;
    if (formula === null || norms === undefined || !phrase.isBounded) return count;
    for (let i = 0; i < count; i++) {
      const row = i32[LIST + i] >> 2;
      f32[VALUES + row] = formula.table[norms[i32[DOCS + row]]];
    }
    return this.kernels.keepPromising(
      AREA,
      count,
      this.blocks.length,
      phrase.shape,
      formula.kind,
      formula.weight,
      minScore,
    );
  }

  /** Returns the number of matches, or -1 if the phrase or the block is beyond the kernels. */
  private matchOnKernels(count: number): number {
    const { kernels, postings } = this;
    const { shape, slots, slop } = this.phrase;
    if (shape === SLOPPY) return -1;
    for (let slot = 0; slot < (shape === SLOPPY_REPEAT ? 1 : slots.length); slot++) {
      const { file } = postings[slot].terms;
      const start = postings[slot].positionGroupsStart();
      if (start < 0) return -1;
      const address = file.address(start);
      const freqs = kernels.readPositions(
        AREA,
        slot,
        slots[slot].offset,
        address,
        address + file.contiguousAt(start) - 2 * BLOCK_SIZE,
        count,
      );
      if (freqs === 0 || (freqs > MAX_PAIRWISE_FREQ && shape === EXACT)) return -1;
    }
    return shape === EXACT
      ? kernels.matchExact(AREA, slots.length, count)
      : kernels.matchPair(AREA, slop, shape === SLOPPY_REPEAT, count);
  }

  /** Confirms the `count` candidates after the end of `out`, whose documents stand in for their scores. */
  private matchOneByOne(out: ScoreBatch, count: number): void {
    const { docs, scores } = out;
    for (let i = out.size, end = i + count; i < end; i++) {
      for (const postings of this.postings) postings.moveInBlock(scores[i] | 0);
      const frequency = this.phrase.matcher.frequency(this.scorer === null, null);
      if (frequency === 0) continue;
      docs[out.size] = docs[i];
      scores[out.size++] = frequency;
    }
  }

  /** Turns frequencies into scores. With `candidates`, the batch has their numbers and not documents. */
  private score({ docs, scores, size }: ScoreBatch, candidates: Int32Array | null): void {
    const { scorer, formula } = this;
    const norms = scorer?.norms?.bytes;
    for (let i = 0; i < size; i++) {
      const doc = candidates === null ? docs[i] : candidates[docs[i]];
      if (formula !== null && norms !== undefined)
        scores[i] = kernelScore(formula.kind, formula.weight, scores[i], formula.table[norms[doc]]);
      else scores[i] = scorer === null ? 0 : scorer.score(doc, scores[i]);
    }
  }
}
