import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { Input } from '../Files/Input';

/** The state of the postings after some document. */
export class SkipPoint {
  /** How many entries of the list lead here. */
  entries = 0;
  doc = 0;
  docs = 0;
  positions = 0;
  extras = 0;
  positionsToPass = 0;
  payloadLength = 0;
  offsetLength = 0;

  copyFrom(other: SkipPoint): void {
    this.entries = other.entries;
    this.doc = other.doc;
    this.docs = other.docs;
    this.positions = other.positions;
    this.extras = other.extras;
    this.positionsToPass = other.positionsToPass;
    this.payloadLength = other.payloadLength;
    this.offsetLength = other.offsetLength;
  }
}

/** Walks the lowest level of a term's skip list. That alone saves nearly all the work, so the others are passed over. */
export class SkipList {
  /** The last point before the target. Its file positions are relative to the term's. */
  readonly reached = new SkipPoint();
  private readonly ahead = new SkipPoint();

  /** Each level above the lowest has an entry for every `fanOut` of the one below, and is preceded by its length. */
  constructor(
    private readonly input: Input,
    private readonly count: number,
    fanOut: number,
    maxLevels: number,
    private readonly readEntry: (input: Input, point: SkipPoint) => void,
  ) {
    for (let level = 1, span = fanOut; level < maxLevels && span <= count; level++, span *= fanOut) {
      input.skip(input.readVLong());
    }
    this.step();
  }

  private step(): void {
    if (++this.ahead.entries > this.count) this.ahead.doc = NO_MORE_DOCS;
    else this.readEntry(this.input, this.ahead);
  }

  moveBefore(target: number): SkipPoint {
    while (this.ahead.doc < target && this.ahead.entries <= this.count) {
      this.reached.copyFrom(this.ahead);
      this.step();
    }
    return this.reached;
  }
}
