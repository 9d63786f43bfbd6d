import type { SegmentRecord } from './SegmentRecord';

/** The facts about a segment that never change. */
export class SegmentInfo {
  /** The name of the segment, such as `_3`. */
  readonly name: string;
  readonly #record: SegmentRecord;

  /** @internal */
  constructor(record: SegmentRecord) {
    this.name = `_${record.number.toString(36)}`;
    this.#record = record;
  }

  /** The number of documents, deleted ones included. */
  maxDoc(): number {
    return this.#record.maxDoc;
  }

  /** The name of the segment's file. */
  files(): Set<string> {
    return new Set([this.#record.file.name]);
  }

  /** Notes on the segment's origin: `source` says whether a flush or a merge wrote it. */
  getDiagnostics(): Map<string, string> {
    return new Map([['source', this.#record.source]]);
  }

  /** Always true: a segment is one file. */
  getUseCompoundFile(): boolean {
    return true;
  }

  /** The name and the number of documents. */
  toString(): string {
    return `${this.name}:${this.maxDoc()}`;
  }
}
