import { heap } from '../../Kernels/Heap';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { Impact } from '../Api/Impact';
import { Impacts } from '../Api/Impacts';
import type { BlockPostings } from './BlockPostings';
import { freqOfCode, IMPACT_ENTRY_BYTES } from './PostingsLayout';
import type { SkipTable } from './SkipTable';

const { u8 } = heap;

/** The impacts from one document on, as objects, for users' scorers. The engine reads the skip table directly. */
export class BlockImpacts extends Impacts {
  private readonly table: SkipTable | null;
  private readonly block: number;

  constructor(
    private readonly postings: BlockPostings,
    target: number,
  ) {
    super();
    const { skipTable } = postings.blocks;
    this.block = skipTable?.blockOf(target, 0) ?? 0;
    this.table = skipTable !== null && this.block < skipTable.blockCount ? skipTable : null;
  }

  numLevels(): number {
    return (this.table?.topLevel() ?? 0) + 1;
  }

  getDocIdUpTo(level: number): number {
    return this.table?.lastDoc(this.table.lastBlockWith(level, this.block)) ?? NO_MORE_DOCS;
  }

  getImpacts(level: number): Impact[] {
    if (this.table === null || !this.postings.terms.impactsHaveNorms) return [new Impact(this.postings.maxFreq, 1)];
    const impacts: Impact[] = [];
    const start = this.table.impacts(level, this.block);
    for (let at = start; at < start + IMPACT_ENTRY_BYTES && u8[at] !== 0; at += 2) {
      impacts.unshift(new Impact(freqOfCode(u8[at]), (u8[at + 1] << 24) >> 24));
    }
    return impacts;
  }
}
