import { heap } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { readUint48 } from '../Terms/SortedTerms';
import { IMPACT_ENTRY_BYTES, IMPACT_LEVEL_SHIFT, OFFSET_ENTRY_BYTES } from './PostingsLayout';

const { view } = heap;

/** The skip table of a term: flat arrays with an entry per block, searched where they lie in the page cache. */
export class SkipTable {
  constructor(
    private readonly file: PagedFile,
    private readonly start: number,
    readonly blockCount: number,
  ) {}

  lastDoc(block: number): number {
    return view.getInt32(this.file.address(this.start + 4 * block), true);
  }

  /** The first block from `from` on whose last document is at least `target`, or `blockCount`. */
  blockOf(target: number, from: number): number {
    let low = from;
    let high = from;
    for (let step = 1; high < this.blockCount && this.lastDoc(high) < target; step *= 2) {
      low = high + 1;
      high += step;
    }
    if (high > this.blockCount) high = this.blockCount;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.lastDoc(middle) < target) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  docsOffset(block: number): number {
    return readUint48(this.offsetEntry(block));
  }

  positionsOffset(block: number): number {
    return readUint48(this.offsetEntry(block) + 6);
  }

  private offsetEntry(block: number): number {
    return this.file.address(this.start + 4 * this.blockCount + OFFSET_ENTRY_BYTES * block);
  }

  /** The level that has a single entry. */
  topLevel(): number {
    let level = 0;
    while ((this.blockCount - 1) >> (level * IMPACT_LEVEL_SHIFT) > 0) level++;
    return level;
  }

  /** The last block of the entry of `level` that covers `block`. */
  lastBlockWith(level: number, block: number): number {
    return Math.min(this.blockCount - 1, block | ((1 << (level * IMPACT_LEVEL_SHIFT)) - 1));
  }

  /** The heap address of the impacts of `level` that cover `block`. */
  impacts(level: number, block: number): number {
    let entry = block >> (level * IMPACT_LEVEL_SHIFT);
    for (let below = 0; below < level; below++) entry += ((this.blockCount - 1) >> (below * IMPACT_LEVEL_SHIFT)) + 1;
    return this.file.address(this.start + (4 + OFFSET_ENTRY_BYTES) * this.blockCount + IMPACT_ENTRY_BYTES * entry);
  }
}
