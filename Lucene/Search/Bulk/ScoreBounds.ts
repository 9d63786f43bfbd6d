import type { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import * as layout from '../../Codecs/Postings/PostingsLayout';
import type { SkipTable } from '../../Codecs/Postings/SkipTable';
import { heap } from '../../Kernels/Heap';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { LeafSimScorer } from './LeafSimScorer';
import { BM25, kernelScore, type ScoreKernel } from './ScoreKernel';

const { u8 } = heap;
const { freqOfCode, IMPACT_ENTRY_BYTES, IMPACT_LEVEL_SHIFT } = layout;
const fround = Math.fround;

/** A range that spans more entries than this is bounded from the level above. */
const MAX_ENTRIES = 8;

/** Upper bounds of a term's scores, from the impacts of its skip table. Targets must not decrease. */
export class ScoreBounds {
  private readonly table: SkipTable | null;
  private readonly usesNorms: boolean;
  private readonly maxFreq: number;
  private block = 0;
  /** The last bound computed on level 0, as callers often ask for the same block again. */
  private knownBlock = -1;
  private knownBound = 0.5;

  constructor(
    postings: BlockPostings,
    private readonly scorer: LeafSimScorer,
    private readonly kernel: ScoreKernel | null,
  ) {
    this.table = postings.blocks.skipTable;
    this.maxFreq = postings.maxFreq;
    this.usesNorms = postings.terms.impactsHaveNorms && scorer.norms !== null && !scorer.norms.changed;
  }

  /** The document after the block that covers `target`. */
  blockEnd(target: number): number {
    const { table } = this;
    if (table === null) return NO_MORE_DOCS;
    this.block = table.blockOf(target, this.block);
    return this.block < table.blockCount ? table.lastDoc(this.block) + 1 : NO_MORE_DOCS;
  }

  /** The most that a document from `from` up to, but without, `upTo` can score. */
  maxScore(from: number, upTo: number): number {
    const { table } = this;
    if (table === null) return this.scorer.bound(this.maxFreq);
    const first = (this.block = table.blockOf(from, this.block));
    if (first === table.blockCount) return 0;
    const last =
      upTo === NO_MORE_DOCS ? table.blockCount - 1 : Math.min(table.blockCount - 1, table.blockOf(upTo - 1, first));
    let level = 0;
    while ((last - first) >> (level * IMPACT_LEVEL_SHIFT) >= MAX_ENTRIES) level++;
    let max = 0;
    for (let block = first; block <= last; block = table.lastBlockWith(level, block) + 1) {
      const bound = this.boundOf(table, level, block);
      if (bound > max) max = bound;
    }
    return max;
  }

  /** The first document from `from` on that is not in a block bounded below `minScore`. It looks no further than `upTo`. */
  skipBelow(from: number, upTo: number, minScore: number): number {
    const { table } = this;
    if (table === null) return this.scorer.bound(this.maxFreq) < minScore ? NO_MORE_DOCS : from;
    for (this.block = table.blockOf(from, this.block); this.block < table.blockCount;) {
      const { block } = this;
      if (from >= upTo || this.boundOf(table, 0, block) >= minScore) return from;
      let level = 0;
      while (this.startsGroup(table, level + 1, block) && this.boundOf(table, level + 1, block) < minScore) level++;
      const last = table.lastBlockWith(level, block);
      from = table.lastDoc(last) + 1;
      // A later call may ask about the documents from `upTo` on with a lower minimum.
      if (from > upTo) return upTo;
      this.block = last + 1;
    }
    return NO_MORE_DOCS;
  }

  private startsGroup(table: SkipTable, level: number, block: number): boolean {
    return (block & ((1 << (level * IMPACT_LEVEL_SHIFT)) - 1)) === 0 && level <= table.topLevel();
  }

  boundOf(table: SkipTable, level: number, block: number): number {
    if (level === 0 && block === this.knownBlock) return this.knownBound;
    const bound = this.evaluate(table, level, block);
    if (level === 0) {
      this.knownBlock = block;
      this.knownBound = bound;
    }
    return bound;
  }

  private evaluate(table: SkipTable, level: number, block: number): number {
    const { kernel, scorer } = this;
    const start = table.impacts(level, block);
    if (!this.usesNorms) return scorer.bound(freqOfCode(u8[start]));
    let max = 0;
    if (kernel !== null && kernel.kind === BM25) {
      // BM25 rises with one product, so a single division does for all pairs.
      for (let at = start; at < start + IMPACT_ENTRY_BYTES && u8[at] !== 0; at += 2) {
        const product = fround(freqOfCode(u8[at])) * kernel.table[u8[at + 1]];
        if (product > max) max = product;
      }
      return kernelScore(BM25, kernel.weight, 1, max);
    }
    for (let offset = 0; offset < IMPACT_ENTRY_BYTES; offset += 2) {
      // A user's similarity may read the index, and so move the page.
      const at = (kernel === null ? table.impacts(level, block) : start) + offset;
      if (u8[at] === 0) break;
      const freq = freqOfCode(u8[at]);
      const norm = u8[at + 1];
      const score =
        kernel === null
          ? scorer.scoreStored(freq, norm)
          : kernelScore(kernel.kind, kernel.weight, freq, kernel.table[norm]);
      if (score > max) max = score;
    }
    return max;
  }
}
