import { SegmentInfo } from './SegmentInfo';
import { fileNamesOf, type SegmentRecord } from './SegmentRecord';

/** A segment with its deletions and updates. */
export class SegmentCommitInfo {
  /** The facts that never change. */
  readonly info: SegmentInfo;
  /** @internal */
  record: SegmentRecord;

  /** @internal */
  constructor(record: SegmentRecord) {
    this.info = new SegmentInfo(record);
    this.record = record;
  }

  /** The total size of the files. */
  sizeInBytes(): number {
    const { file, deletions, updates } = this.record;
    return updates.reduce((sum, update) => sum + update.file.length, file.length + (deletions?.length ?? 0));
  }

  /** The names of the files. */
  files(): string[] {
    return fileNamesOf([this.record]);
  }

  /** The number of deleted documents. */
  getDelCount(): number {
    return this.record.delCount;
  }

  /** Whether any document is deleted. */
  hasDeletions(): boolean {
    return this.record.delCount > 0;
  }

  /** Whether doc values or norms were changed since the segment was written. */
  hasFieldUpdates(): boolean {
    return this.record.updates.length > 0;
  }

  /** The name, the number of documents and the number of deletions, such as `_3:100/7`. */
  toString(): string {
    return this.hasDeletions() ? `${this.info.toString()}/${this.getDelCount()}` : this.info.toString();
  }
}
