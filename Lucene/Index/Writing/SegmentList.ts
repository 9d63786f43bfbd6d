import { closeAll } from '../../Util/Closeable';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { CommitRecord } from '../Commits/CommitRecord';
import { IndexLimits } from '../IndexLimits';
import type { MergePolicy } from '../Merging/MergePolicy';
import { SegmentInfos } from '../Segments/SegmentInfos';
import { fileNamesOf, randomId, type SegmentRecord } from '../Segments/SegmentRecord';
import type { IndexFiles } from './IndexFiles';
import { LiveSegment } from './LiveSegment';

/** The index as the writer has it now, apart from what is still buffered. */
export class SegmentList {
  all: LiveSegment[];
  /** The documents of all segments, deleted ones included, as of the last `changed`. */
  maxDoc = 0;
  generation: number;
  version: number;
  userData: ReadonlyMap<string, string>;
  private nextSegment: number;
  private nextSideFile: number;
  private readonly writerId = randomId();
  private retained: string[] = [];

  constructor(
    private readonly files: IndexFiles,
    start: CommitRecord,
  ) {
    this.all = start.segments.map((record) => new LiveSegment(record, files));
    this.generation = start.generation;
    this.version = start.version;
    this.userData = start.userData;
    this.nextSegment = start.nextSegment;
    this.nextSideFile = start.nextSideFile;
    this.retainFiles();
  }

  newSegmentNumber(): number {
    return this.nextSegment++;
  }

  newSideFileNumber(): number {
    return this.nextSideFile++;
  }

  append(record: SegmentRecord): LiveSegment {
    const segment = new LiveSegment(record, this.files);
    this.all.push(segment);
    return segment;
  }

  /** Removes `segments`, and puts `merged` where the first of them was. */
  replace(segments: readonly LiveSegment[], merged: LiveSegment | null = null): void {
    const gone = new Set(segments);
    const first = this.all.findIndex((segment) => gone.has(segment));
    this.all = this.all.filter((segment) => !gone.has(segment));
    if (merged !== null) this.all.splice(first, 0, merged);
    closeAll(segments);
  }

  dropFullyDeleted(policy: MergePolicy): void {
    const empty = this.all.filter(
      (segment) =>
        segment.record.delCount === segment.record.maxDoc && !policy.keepFullyDeletedSegment(() => segment.reader()),
    );
    if (empty.length > 0) this.replace(empty);
  }

  /** Must follow every change: it makes a new version, and deletes the files that nothing needs any more. */
  changed(): void {
    this.version++;
    this.retainFiles();
    this.files.sweep();
  }

  /** Writes the deletions that are only in memory. */
  writeDeletions(): void {
    try {
      for (const segment of this.all)
        if (segment.hasUnwrittenDeletions()) segment.writeDeletions(this.newSideFileNumber());
    } finally {
      this.retainFiles();
    }
  }

  private retainFiles(): void {
    const names = fileNamesOf(this.all.map((segment) => segment.record));
    this.files.retain(names);
    this.files.release(this.retained);
    this.retained = names;
    this.maxDoc = this.all.reduce((sum, segment) => sum + segment.record.maxDoc, 0);
  }

  /** Throws if the index cannot take `count` documents more than its segments have. */
  ensureRoom(count: number): void {
    if (this.maxDoc + count <= IndexLimits.maxDocs) return;
    throw new IllegalArgumentException(
      `number of documents in the index cannot exceed ${IndexLimits.maxDocs} (current document count is ${this.maxDoc}; added numDocs is ${count})`,
    );
  }

  state(): CommitRecord {
    const { generation, version, writerId, nextSegment, nextSideFile, userData } = this;
    const segments = this.all.map((segment) => segment.record);
    return { generation, version, writerId, nextSegment, nextSideFile, userData, segments };
  }

  isAt(state: CommitRecord): boolean {
    return state.version === this.version && state.writerId === this.writerId;
  }

  infos(): SegmentInfos {
    return new SegmentInfos(
      this.state(),
      this.all.map((segment) => segment.info),
    );
  }

  /** Closes the writer's readers, and lets go of all files. */
  close(): void {
    const { all } = this;
    this.all = [];
    this.retainFiles();
    closeAll(all);
  }
}
