import { KeepOnlyLastCommitDeletionPolicy } from '../../../../Lucene/Index/Commits/IndexDeletionPolicy';
import { DirectoryReader } from '../../../../Lucene/Index/DirectoryReader';
import type { IndexWriter } from '../../../../Lucene/Index/IndexWriter';
import { IndexWriterConfig } from '../../../../Lucene/Index/IndexWriterConfig';
import { NoMergePolicy } from '../../../../Lucene/Index/Merging/NoMergePolicy';
import { LUCENE_3_SCHEMA } from '../../../../Lucene/Index/Writing/SchemaPolicy';
import { closeAll, closeQuietly } from '../../../../Lucene/Util/Closeable';
import { IOException } from '../../../../Lucene/Util/Exceptions';
import { toCorePolicy } from '../IndexCommit';
import type { IndexDeletionPolicy } from '../IndexDeletionPolicy';
import { EditedLeaf } from '../Segment/EditedLeaf';
import type { SegmentReader } from '../SegmentReader';
import { openCoreWriter } from '../../../Common/openCoreWriter';

/** A reader cannot change an index that has changed since it was opened. Modern replacement: none, as only writers delete. */
export class StaleReaderException extends IOException {}

const LOCK_TIMEOUT = 1000;

/** Commits the changes of a classic reader through a writer of the core, which holds the lock meanwhile. */
export class ReaderEdits {
  private writer: IndexWriter | null = null;

  /** `latest` shows the commit that the changes build on. This object takes a reference on it. */
  constructor(
    public latest: DirectoryReader,
    private readonly policy: IndexDeletionPolicy | null,
  ) {
    latest.incRef();
  }

  isPending(): boolean {
    return this.writer !== null;
  }

  lock(): IndexWriter {
    if (this.writer?.isOpen()) return this.writer;
    const config = new IndexWriterConfig(null)
      .setOpenMode(IndexWriterConfig.OpenMode.APPEND)
      .setMergePolicy(NoMergePolicy.INSTANCE);
    config.setIndexDeletionPolicy(toCorePolicy(this.policy ?? new KeepOnlyLastCommitDeletionPolicy()));
    config.schemaPolicy = LUCENE_3_SCHEMA;
    const writer = openCoreWriter(this.latest.directory(), config, LOCK_TIMEOUT);
    try {
      if (this.latest.isCurrent()) return (this.writer = writer);
      throw new StaleReaderException(
        'IndexReader out of date and no longer valid for delete, undelete, or setNorm operations',
      );
    } catch (error) {
      closeQuietly({ close: () => writer.rollback() });
      throw error;
    }
  }

  /** Hands the lock, and so the duty to commit, to a clone. */
  passTo(other: ReaderEdits): void {
    [other.writer, this.writer] = [this.writer, null];
  }

  commit(segments: readonly SegmentReader[], userData: ReadonlyMap<string, string> | null): void {
    if (this.writer === null) return;
    const writer = this.lock();
    // The writer can only undelete everything, after which all deletions are stated afresh.
    const revives = segments
      .map((segment) => segment.coreLeaf())
      .some((leaf) => leaf instanceof EditedLeaf && leaf.hasRevived);
    if (revives) writer.undeleteAll();
    for (const segment of segments) {
      const leaf = segment.coreLeaf();
      const live = leaf.getLiveDocs();
      if (leaf instanceof EditedLeaf)
        for (const [field, norms] of leaf.norms) writer.replaceNorms(segment.unedited(), field, norms);
      if (live === null || !(revives || leaf instanceof EditedLeaf)) continue;
      for (let doc = 0; doc < leaf.maxDoc(); doc++)
        if (!live.get(doc)) writer.tryDeleteDocument(segment.unedited(), doc);
    }
    if (userData !== null) writer.setLiveCommitData(new Map(userData));
    writer.commit();
    const previous = this.latest;
    this.latest = DirectoryReader.openIfChanged(previous) ?? previous;
    this.writer = null;
    closeAll([writer, this.latest === previous ? null : { close: () => previous.decRef() }]);
  }

  close(): void {
    this.latest.decRef();
  }
}
