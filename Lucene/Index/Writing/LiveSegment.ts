import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { FixedBitSet } from '../../Util/FixedBitSet';
import { SegmentReader } from '../SegmentReader';
import { writeFieldInfos } from '../Segments/FieldInfosFormat';
import { sideFileName } from '../Segments/FileNames';
import { allLive, writeLiveDocs } from '../Segments/LiveDocsFormat';
import { SegmentCommitInfo } from '../Segments/SegmentCommitInfo';
import type { FieldUpdate, SegmentRecord } from '../Segments/SegmentRecord';
import type { IndexFiles } from './IndexFiles';

/** A segment as the writer has it, with changes that no commit has yet. */
export class LiveSegment {
  readonly info: SegmentCommitInfo;
  private opened: SegmentReader | null = null;
  /** Undefined until the deletions on disk are loaded. Readers share the set, so it is copied before a change. */
  private liveDocs: FixedBitSet | null | undefined;
  private newDeletions = 0;

  constructor(
    record: SegmentRecord,
    private readonly files: IndexFiles,
  ) {
    this.info = new SegmentCommitInfo(record);
    this.liveDocs = record.delCount === 0 ? null : undefined;
  }

  get record(): SegmentRecord {
    return this.info.record;
  }

  /** A reader with all changes up to the last `settle`. It may close at the next change, unless the caller retains it. */
  reader(): SegmentReader {
    const previous = this.opened;
    if (previous?.record === this.record) return previous;
    const reader = new SegmentReader(this.files.directory, this.files, this.record, previous, this.liveDocs);
    this.opened = reader;
    this.liveDocs = reader.liveDocs;
    previous?.decRef();
    return reader;
  }

  /** Marks a document deleted. `settle` must follow before the next `reader`. */
  delete(doc: number): void {
    let live = this.liveDocs === undefined ? this.reader().liveDocs : this.liveDocs;
    if (live?.get(doc) === false) return;
    if (live === null) live = allLive(this.record.maxDoc);
    else if (live === this.opened?.liveDocs) live = live.clone();
    live.clear(doc);
    this.liveDocs = live;
    this.newDeletions++;
  }

  /** Enters the new deletions into the record, and tells whether there were any. */
  settle(): boolean {
    if (this.newDeletions === 0) return false;
    this.info.record = { ...this.record, delCount: this.record.delCount + this.newDeletions, deletions: null };
    this.newDeletions = 0;
    return true;
  }

  undeleteAll(): void {
    this.liveDocs = null;
    this.info.record = { ...this.record, delCount: 0, deletions: null };
  }

  hasUnwrittenDeletions(): boolean {
    return this.record.delCount > 0 && this.record.deletions === null;
  }

  writeDeletions(generation: number): void {
    const { record } = this;
    const deletions = this.files.write(sideFileName(record.number, 'del', generation), (out) =>
      writeLiveDocs(out, this.liveDocs as FixedBitSet, record.delCount),
    );
    this.info.record = { ...record, deletions };
    // The contents are the same, so the reader stays, and with it all that is cached for it.
    if (this.opened?.record === record) this.opened.record = this.record;
  }

  /** Replaces the doc values or norms of one field by what `fill` writes. */
  replaceField(kind: FieldUpdate['kind'], info: FieldInfo, generation: number, fill: (out: PagedOutput) => void): void {
    const { record } = this;
    const file = this.files.write(sideFileName(record.number, kind, generation), (out) => {
      fill(out);
      writeFieldInfos(out, new FieldInfos([info]));
    });
    const others = record.updates.filter((update) => update.kind !== kind || update.field !== info.name);
    this.info.record = { ...record, updates: [...others, { kind, field: info.name, generation, file }] };
  }

  close(): void {
    const { opened } = this;
    this.opened = null;
    opened?.decRef();
  }
}
