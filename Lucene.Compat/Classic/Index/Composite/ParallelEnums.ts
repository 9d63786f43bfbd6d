import type { IndexReader } from '../IndexReader';
import { readByNext } from '../Segment/SegmentTermDocs';
import { Term } from '../Term';
import type { IntArray, TermDocs } from '../TermDocs';
import { TermEnum } from '../TermEnum';
import type { TermPositions } from '../TermPositions';
import { termToSeek } from '../termToSeek';

/** Walks field after field, each in the reader that has it. */
export class ParallelTermEnum extends TermEnum {
  private readonly remaining: string[];
  private field = '';
  private source: TermEnum | null = null;

  constructor(
    private readonly owners: ReadonlyMap<string, IndexReader>,
    from?: Term,
  ) {
    super();
    this.remaining = [...owners.keys()]
      .filter((field) => from == null || field >= from.field())
      .sort()
      .reverse();
    if (from != null) this.nextField(from);
  }

  private nextField(from?: Term): boolean {
    for (this.close(); this.remaining.length > 0; this.close()) {
      this.field = this.remaining.pop() as string;
      this.source = (this.owners.get(this.field) as IndexReader).terms(
        from?.field() === this.field ? from : new Term(this.field),
      );
      if (this.term()?.field() === this.field) return true;
    }
    return false;
  }

  next(): boolean {
    return (this.source?.next() === true && this.term()?.field() === this.field) || this.nextField();
  }

  term(): Term | null {
    return this.source?.term() ?? null;
  }

  docFreq(): number {
    return this.source?.docFreq() ?? 0;
  }

  close(): void {
    this.source?.close();
    this.source = null;
  }
}

/** The postings of each term, from the reader that has its field. */
export class ParallelTermDocs implements TermPositions {
  private source: TermDocs | null = null;

  constructor(private readonly open: (term: Term | null) => TermDocs | null) {}

  seek(target: Term | TermEnum | null): void {
    this.close();
    this.source = this.open(termToSeek(target));
  }

  doc(): number {
    return this.source?.doc() ?? 0;
  }

  freq(): number {
    return this.source?.freq() ?? 0;
  }

  next(): boolean {
    return this.source?.next() ?? false;
  }

  skipTo(target: number): boolean {
    return this.source?.skipTo(target) ?? false;
  }

  read(docs: IntArray, freqs: IntArray): number {
    return readByNext(this, docs, freqs);
  }

  nextPosition(): number {
    return (this.source as TermPositions).nextPosition();
  }

  getPayloadLength(): number {
    return (this.source as TermPositions).getPayloadLength();
  }

  getPayload(data: Uint8Array | null, offset: number): Uint8Array {
    return (this.source as TermPositions).getPayload(data, offset);
  }

  isPayloadAvailable(): boolean {
    return (this.source as TermPositions).isPayloadAvailable();
  }

  close(): void {
    this.source?.close();
  }
}
