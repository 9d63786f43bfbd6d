import { closeAll } from '../../../../Lucene/Util/Closeable';
import type { IndexReader } from '../IndexReader';
import { readByNext } from '../Segment/SegmentTermDocs';
import type { Term } from '../Term';
import type { IntArray, TermDocs } from '../TermDocs';
import type { TermEnum } from '../TermEnum';
import type { TermPositions } from '../TermPositions';
import { termToSeek } from '../termToSeek';

/** Joins the postings of several readers end to end. A reader is asked only once the walk reaches it. */
export class MultiTermDocs implements TermPositions {
  private readonly opened: (TermDocs | undefined)[] = [];
  private term: Term | null = null;
  private index: number;
  private base = 0;
  private part: TermDocs | null = null;

  /** `starts` holds the first document of each reader, and then the total. */
  constructor(
    private readonly readers: readonly IndexReader[],
    private readonly starts: readonly number[],
    private readonly withPositions: boolean,
  ) {
    this.index = readers.length;
  }

  seek(target: Term | TermEnum | null): void {
    this.term = termToSeek(target);
    this.index = this.term === null && target != null ? this.readers.length : -1;
    this.part = null;
  }

  private enter(index: number): TermDocs | null {
    this.index = index;
    if (index >= this.readers.length) return (this.part = null);
    const reader = this.readers[index];
    this.base = this.starts[index];
    if (this.term === null) return (this.part = reader.termDocs(null));
    this.part = this.opened[index] ??= this.withPositions ? reader.termPositions() : reader.termDocs();
    this.part.seek(this.term);
    return this.part;
  }

  next(): boolean {
    while (this.part?.next() !== true) if (this.enter(this.index + 1) === null) return false;
    return true;
  }

  skipTo(target: number): boolean {
    while (this.part?.skipTo(target - this.base) !== true) {
      let index = this.index + 1;
      while (index < this.readers.length && this.starts[index + 1] <= target) index++;
      if (this.enter(index) === null) return false;
    }
    return true;
  }

  doc(): number {
    return this.base + (this.part?.doc() ?? 0);
  }

  freq(): number {
    return this.part?.freq() ?? 0;
  }

  read(docs: IntArray, freqs: IntArray): number {
    return readByNext(this, docs, freqs);
  }

  nextPosition(): number {
    return (this.part as TermPositions).nextPosition();
  }

  getPayloadLength(): number {
    return (this.part as TermPositions).getPayloadLength();
  }

  getPayload(data: Uint8Array | null, offset: number): Uint8Array {
    return (this.part as TermPositions).getPayload(data, offset);
  }

  isPayloadAvailable(): boolean {
    return (this.part as TermPositions).isPayloadAvailable();
  }

  close(): void {
    closeAll(this.opened);
  }
}
