// A commit file is a paged file with the one section "commit", laid out in docs/format.md.
import type { Directory } from '../../Store/Directory';
import { IOContext } from '../../Store/IOContext';
import { PagedFile } from '../../Store/Paged/PagedFile';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { ByteReader } from '../../Util/ByteReader';
import { ByteWriter } from '../../Util/ByteWriter';
import { CorruptIndexException } from '../../Util/Exceptions';
import { MAX_DOCS } from '../IndexLimits';
import { commitGeneration, isIndexFile } from '../Segments/FileNames';
import type { FieldUpdate, FileRef, SegmentRecord } from '../Segments/SegmentRecord';

/** The state of an index at one moment: a commit, or what a near-real-time reader sees. */
export interface CommitRecord {
  /** The number in the file's name. For a state that is not committed, that of the commit before it, or 0. */
  readonly generation: number;
  readonly version: number;
  /** Random for each opening of a writer. With `version` it identifies a state, even across a rollback. */
  readonly writerId: number;
  readonly nextSegment: number;
  readonly nextSideFile: number;
  readonly userData: ReadonlyMap<string, string>;
  readonly segments: readonly SegmentRecord[];
}

const UPDATE_KINDS = ['dv', 'norms'] as const;

export function isSameState(a: CommitRecord, b: CommitRecord): boolean {
  return a.version === b.version && a.writerId === b.writerId;
}

export function writeCommit(out: PagedOutput, commit: CommitRecord): void {
  const section = new ByteWriter(512);
  const writeRef = (file: FileRef): void => {
    section.writeString(file.name);
    section.writeVLong(file.length);
    section.writeUint48(file.id);
  };
  section.writeVLong(commit.generation);
  section.writeVLong(commit.version);
  section.writeUint48(commit.writerId);
  section.writeVLong(commit.nextSegment);
  section.writeVLong(commit.nextSideFile);
  section.writeVInt(commit.userData.size);
  for (const [key, value] of commit.userData) {
    section.writeString(key);
    section.writeString(value);
  }
  section.writeVInt(commit.segments.length);
  for (const segment of commit.segments) {
    section.writeVLong(segment.number);
    section.writeVInt(segment.maxDoc);
    section.writeString(segment.source);
    writeRef(segment.file);
    section.writeVInt(segment.delCount);
    if (segment.delCount > 0) writeRef(segment.deletions as FileRef);
    section.writeVInt(segment.updates.length);
    for (const update of segment.updates) {
      section.writeByte(UPDATE_KINDS.indexOf(update.kind));
      section.writeString(update.field);
      section.writeVLong(update.generation);
      writeRef(update.file);
    }
  }
  out.writeSection('commit', section);
}

export function readCommit(directory: Directory, name: string): CommitRecord {
  const file = new PagedFile(directory.openInput(name, IOContext.READONCE), name);
  try {
    const section = file.section('commit');
    if (section === null) throw file.damage('this is not a commit');
    const commit: CommitRecord = {
      generation: section.readVLong(),
      version: section.readVLong(),
      writerId: section.readUint48(),
      nextSegment: section.readVLong(),
      nextSideFile: section.readVLong(),
      userData: new Map(readList(section, () => [section.readString(), section.readString()] as const)),
      segments: readList(section, readSegment),
    };
    if (commit.generation !== commitGeneration(name)) throw file.damage(`this is commit ${commit.generation}, renamed`);
    return commit;
  } finally {
    file.close();
  }
}

function readList<T>(section: ByteReader, read: (section: ByteReader) => T): T[] {
  const list: T[] = [];
  for (let count = section.readVInt(); count > 0; count--) list.push(read(section));
  return list;
}

function readRef(section: ByteReader): FileRef {
  const name = section.readString();
  // A writer deletes what a commit names, so no commit may name anything else.
  if (!isIndexFile(name)) throw new CorruptIndexException(`"${name}" is not an index file`, section.resource);
  return { name, length: section.readVLong(), id: section.readUint48() };
}

function readSegment(section: ByteReader): SegmentRecord {
  const number = section.readVLong();
  const maxDoc = section.readVInt();
  const source = section.readString();
  const file = readRef(section);
  const delCount = section.readVInt();
  if (!(delCount >= 0 && delCount <= maxDoc && maxDoc <= MAX_DOCS)) {
    throw new CorruptIndexException(`${file.name} cannot have ${delCount} deletions in ${maxDoc}`, section.resource);
  }
  const deletions = delCount > 0 ? readRef(section) : null;
  return { number, maxDoc, source, file, delCount, deletions, updates: readList(section, readUpdate) };
}

function readUpdate(section: ByteReader): FieldUpdate {
  const kind = UPDATE_KINDS[section.readByte()];
  if (kind === undefined) throw new CorruptIndexException('unknown kind of update', section.resource);
  return { kind, field: section.readString(), generation: section.readVLong(), file: readRef(section) };
}
