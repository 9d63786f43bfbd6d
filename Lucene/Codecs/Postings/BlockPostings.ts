import { heap } from '../../Kernels/Heap';
import type { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IndexOutOfBoundsException } from '../../Util/Exceptions';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import type { Impacts } from '../Api/Impacts';
import { ImpactsEnum } from '../Api/ImpactsEnum';
import { BlockImpacts } from './BlockImpacts';
import type { BlockTerms } from './BlockTerms';
import { DocBlocks } from './DocBlocks';
import { PositionsReader } from './PositionsReader';
import type { TermEntry } from './TermEntry';

const { i32 } = heap;
const POSITIONS_FLAG = 16;
const EXTRAS_FLAGS = 32 | 64;

/** The postings of a term, a document at a time. Bulk scorers work on `blocks` instead. */
export class BlockPostings extends ImpactsEnum {
  readonly blocks: DocBlocks;
  /** No document has the term more often. */
  maxFreq = 1;
  /** How many positions `allPositions` gave. */
  positionCount = 0;
  private doc = -1;
  private index = -1;
  private shallowTarget = 0;

  private readsPositions = false;
  private readsExtras = false;
  private positions: PositionsReader | null = null;
  private positionsStart = 0;
  private onlyPosition = -1;
  /** The block that `positions` is in, the document that it has read, and how many of its positions are used up. */
  private positionsBlock = -1;
  private positionsDoc = -1;
  private positionsTaken = 0;

  constructor(readonly terms: BlockTerms) {
    super();
    this.blocks = new DocBlocks(terms.file, terms.features.freqs);
  }

  reset(entry: TermEntry, flags: number): this {
    const { features } = this.terms;
    this.blocks.reset(entry);
    this.maxFreq = entry.totalTermFreq - entry.docFreq + 1;
    this.doc = this.index = this.positionsBlock = this.positionsDoc = -1;
    this.shallowTarget = 0;
    this.readsPositions = features.positions && (flags & POSITIONS_FLAG) !== 0;
    this.readsExtras = this.readsPositions && (features.offsets || features.payloads) && (flags & EXTRAS_FLAGS) !== 0;
    this.positionsStart = entry.positionsStart;
    this.onlyPosition = entry.onlyPosition;
    return this;
  }

  docID(): number {
    return this.doc;
  }

  cost(): number {
    return this.blocks.docFreq;
  }

  override minimumCount(): number {
    return this.blocks.docFreq;
  }

  nextDoc(): number {
    const { blocks } = this;
    if (this.index + 1 < blocks.size) return (this.doc = i32[blocks.docs() + ++this.index]);
    if (blocks.size === 0 && this.doc !== -1) return NO_MORE_DOCS;
    if (!blocks.seek(this.doc + 1)) return this.exhaust();
    this.index = 0;
    return (this.doc = i32[blocks.docs()]);
  }

  advance(target: number): number {
    const { blocks } = this;
    const from = target > blocks.last ? 0 : this.index;
    if (!blocks.seek(target)) return this.exhaust();
    this.index = blocks.indexOf(target, from);
    return (this.doc = i32[blocks.docs() + this.index]);
  }

  /** Stands on `doc`, which the current block is known to have. */
  moveInBlock(doc: number): void {
    this.doc = doc;
    this.index = this.blocks.indexOf(doc, 0);
  }

  /** The file position of the current block's first group of positions, or -1 if the dictionary has its only one. */
  positionGroupsStart(): number {
    if (this.onlyPosition >= 0) return -1;
    const { offsets, payloads } = this.terms.features;
    return offsets || payloads ? this.positionsOfBlock().firstGroupStart : this.blockPositionsStart();
  }

  private blockPositionsStart(): number {
    const { skipTable, block } = this.blocks;
    return skipTable === null ? this.positionsStart : this.positionsStart + skipTable.positionsOffset(block);
  }

  private positionsOfBlock(): PositionsReader {
    const positions = (this.positions ??= new PositionsReader(this.terms.file, this.terms.features));
    if (this.positionsBlock !== this.blocks.block) {
      this.positionsBlock = this.blocks.block;
      if (this.onlyPosition < 0) positions.enterBlock(this.blockPositionsStart());
    }
    return positions;
  }

  private exhaust(): number {
    this.index = 0;
    return (this.doc = NO_MORE_DOCS);
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    const { blocks } = this;
    if (this.doc >= upTo) return;
    if (this.doc < offset) throw new IndexOutOfBoundsException(`document ${this.doc} lies before the offset ${offset}`);
    const end = Math.min(upTo, offset + bitSet.length());
    const { block } = blocks;
    for (let from = this.doc; from < end && blocks.seek(from); from = blocks.last + 1) {
      blocks.setBits(bitSet.words, offset, from, end);
    }
    if (blocks.block !== block) this.index = 0;
    // A document beyond the set, if there is one, makes the general path throw.
    if (this.advance(Math.max(end, this.doc)) < upTo) super.intoBitSet(upTo, bitSet, offset);
  }

  override intoArray(upTo: number, docs: Int32Array): number {
    const { blocks } = this;
    let count = 0;
    while (this.doc < upTo && count + blocks.size - this.index <= docs.length) {
      const start = blocks.docs();
      let at = start + this.index;
      for (let doc = this.doc; doc < upTo; doc = i32[++at]) docs[count++] = doc;
      this.index = at - start - 1;
      this.doc = i32[at - 1];
      this.nextDoc();
    }
    return count;
  }

  freq(): number {
    return this.blocks.freq(this.index);
  }

  /** The `freq()` positions of the current document, at the start of an array that the next document reuses. */
  allPositions(): Int32Array {
    const positions = this.positionsOfBlock();
    if (this.positionsDoc === this.doc) return positions.values;
    const { blocks } = this;
    this.positionsDoc = this.doc;
    this.positionsTaken = 0;
    if (this.onlyPosition >= 0) {
      positions.values[0] = this.onlyPosition;
      this.positionCount = 1;
      return positions.values;
    }
    const sums = blocks.freqSums() + this.index;
    positions.read(i32[sums], (this.positionCount = i32[sums + 1] - i32[sums]));
    if (this.readsExtras) positions.startExtras(this.index);
    return positions.values;
  }

  nextPosition(): number {
    if (!this.readsPositions) return -1;
    const position = this.allPositions()[this.positionsTaken++];
    if (this.readsExtras) (this.positions as PositionsReader).nextExtras();
    return position;
  }

  private extras(): PositionsReader | null {
    return this.readsExtras && this.positionsDoc === this.doc ? this.positions : null;
  }

  startOffset(): number {
    return this.extras()?.startOffset ?? -1;
  }

  endOffset(): number {
    return this.extras()?.endOffset ?? -1;
  }

  getPayload(): BytesRef | null {
    return this.extras()?.payload ?? null;
  }

  advanceShallow(target: number): void {
    this.shallowTarget = target;
  }

  getImpacts(): Impacts {
    return new BlockImpacts(this, Math.max(this.shallowTarget, this.doc));
  }
}
