import type { Directory } from '../Store/Directory';
import { closeQuietly } from '../Util/Closeable';
import { IllegalArgumentException, IOException } from '../Util/Exceptions';
import { type CommitRecord, isSameState, readCommit } from './Commits/CommitRecord';
import { withNewestCommit } from './Commits/findCommit';
import { type IndexCommit, RecordedCommit } from './Commits/IndexCommit';
import { SegmentReader } from './SegmentReader';
import { filesOf, type SegmentRecord } from './Segments/SegmentRecord';
import type { WriterCore } from './Writing/WriterCore';

/** What a `DirectoryReader` shows: a state of the index, with a reference to a reader of each segment. */
export interface IndexSnapshot {
  readonly directory: Directory;
  readonly state: CommitRecord;
  readonly segments: readonly SegmentReader[];
  /** The writer, if this is a near-real-time view. */
  readonly writer: WriterCore | null;
}

export function references(segments: readonly SegmentReader[]): { close(): void }[] {
  return segments.map((segment) => ({ close: () => segment.decRef() }));
}

function isUnchanged(a: SegmentRecord, b: SegmentRecord): boolean {
  const [before, after] = [filesOf(a), filesOf(b)];
  return a.delCount === b.delCount && before.length === after.length && before.every(({ id }, i) => id === after[i].id);
}

/** Opens a commit, and shares with `previous` whatever has not changed. */
export function openCommit(directory: Directory, state: CommitRecord, previous?: IndexSnapshot): IndexSnapshot {
  const known = new Map(previous?.segments.map((segment) => [segment.record.file.name, segment]));
  const segments: SegmentReader[] = [];
  try {
    for (const record of state.segments) {
      const old = known.get(record.file.name);
      // The index may have been deleted and built again, with the same names.
      const same = old?.record.file.id === record.file.id && old.getRefCount() > 0 ? old : null;
      if (same !== null && isUnchanged(same.record, record) && same.tryIncRef()) segments.push(same);
      else segments.push(new SegmentReader(directory, directory, record, same));
    }
  } catch (error) {
    closeQuietly(...references(segments));
    throw error;
  }
  return { directory, state, segments, writer: null };
}

export function openNewestCommit(directory: Directory): IndexSnapshot {
  return withNewestCommit(directory, (state) => openCommit(directory, state));
}

export function recordOf(commit: IndexCommit): CommitRecord {
  const record = readCommit(commit.getDirectory(), commit.getSegmentsFileName());
  if (commit instanceof RecordedCommit && !isSameState(commit.record, record)) {
    throw new IllegalArgumentException(
      `this IndexCommit is not what ${commit.getSegmentsFileName()} holds; that of a near-real-time reader was never committed`,
    );
  }
  return record;
}

/** The snapshot of `commit`, or by default of the newest state, or null if that is what `old` shows. */
export function reopen(old: IndexSnapshot, commit: IndexCommit | null): IndexSnapshot | null {
  const { directory, writer } = old;
  const open = (state: CommitRecord): IndexSnapshot | null =>
    isSameState(state, old.state) ? null : openCommit(directory, state, old);
  if (commit === null) return writer === null ? withNewestCommit(directory, open) : writer.snapshot(old.state);
  if (commit.getDirectory() !== directory) {
    throw new IOException('the specified commit does not match the specified Directory');
  }
  return open(recordOf(commit));
}

export function isCurrent({ directory, state, writer }: IndexSnapshot): boolean {
  if (writer?.isOpen()) return writer.isCurrent(state);
  return withNewestCommit(directory, (newest) => isSameState(newest, state));
}
