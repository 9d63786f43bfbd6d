import type { ValueBlocks } from '../../Codecs/Api/DocValues/DocValuesIterator';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { Pruning } from './Pruning';

/** Below this magnitude keys, which are whole or half numbers, are exact, and so is a quarter less. */
const EXACT_KEYS = 2 ** 50;

/** Gives each document of a segment a double that never falls as its sort value rises. */
export interface SortKeys {
  /** The key of a document without a value. */
  readonly missingKey: number;
  /** Bounds on the keys of the other documents, if known. */
  readonly blocks: ValueBlocks | null;
  readKeys(docs: Int32Array, count: number, keys: Float64Array): void;
}

/**
 * Rules out documents by the first sort field alone. A document's rank is its key, negated if the sort is reversed; it
 * can be a hit only if that lies from `first` to `last`. As an iterator, the screen skips blocks without such a rank.
 */
export class SortScreen extends DocIdSetIterator {
  readonly sign: number;
  first = -Infinity;
  last = Infinity;
  /** Set once hits no longer have to be counted. */
  skipping = false;
  private readonly tiesLose: boolean;
  private doc = -1;
  private block = 0;

  constructor(
    readonly keys: SortKeys,
    reverse: boolean,
    pruning: Pruning,
    private readonly maxDoc: number,
  ) {
    super();
    this.sign = reverse ? -1 : 1;
    this.tiesLose = pruning === Pruning.GREATER_THAN_OR_EQUAL_TO;
  }

  setTopKey(key: number): void {
    this.first = this.sign * key;
  }

  setBottomKey(key: number): void {
    this.last = this.sign * key - (this.tiesLose && key < EXACT_KEYS && key > -EXACT_KEYS ? 0.25 : 0);
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    if (target >= this.maxDoc) return (this.doc = NO_MORE_DOCS);
    return (this.doc = this.skipping ? this.skipFrom(target) : target);
  }

  cost(): number {
    return this.maxDoc;
  }

  protected skipFrom(target: number): number {
    const { blocks, missingKey } = this.keys;
    const { sign, first, last } = this;
    if (blocks === null || (!blocks.complete && sign * missingKey >= first && sign * missingKey <= last)) return target;
    const { ends, min, max } = blocks;
    const low = sign > 0 ? first : -last;
    const high = sign > 0 ? last : -first;
    let block = this.block;
    while (ends[block] <= target) block++;
    const current = block;
    while (block < ends.length && (min[block] > high || max[block] < low)) block++;
    if (block === ends.length) return NO_MORE_DOCS;
    this.block = block;
    return block === current ? target : ends[block - 1];
  }
}
