// What a commit says about a segment. It is plain, immutable data, so it can be shared and sent to another thread.
import type { Directory } from '../../Store/Directory';
import { IOContext } from '../../Store/IOContext';
import { PagedFile } from '../../Store/Paged/PagedFile';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { closeQuietly } from '../../Util/Closeable';
import { CorruptIndexException, FileNotFoundException } from '../../Util/Exceptions';

export interface FileRef {
  readonly name: string;
  readonly length: number;
  /** Random, and repeated inside the file. It tells apart files of one name from different indexes. */
  readonly id: number;
}

/** A file that replaces the doc values or the norms of one field of a segment. */
export interface FieldUpdate {
  readonly kind: 'dv' | 'norms';
  readonly field: string;
  readonly generation: number;
  readonly file: FileRef;
}

export interface SegmentRecord {
  readonly number: number;
  readonly maxDoc: number;
  /** How the segment came to be: `flush`, `merge` or `addIndexes(CodecReader...)`. */
  readonly source: string;
  readonly file: FileRef;
  readonly delCount: number;
  /** Null if no document is deleted, and in a writer also while the deletions are only in memory. */
  readonly deletions: FileRef | null;
  readonly updates: readonly FieldUpdate[];
}

/** Where index files are opened: a directory, or a writer that still holds some in memory. */
export type FileSource = Pick<Directory, 'openInput'>;

export function randomId(): number {
  return Math.floor(Math.random() * 2 ** 48);
}

export function newRecord(number: number, source: string, maxDoc: number, file: FileRef): SegmentRecord {
  return { number, maxDoc, source, file, delCount: 0, deletions: null, updates: [] };
}

export function filesOf(record: SegmentRecord): FileRef[] {
  const files = record.deletions === null ? [record.file] : [record.file, record.deletions];
  for (const update of record.updates) files.push(update.file);
  return files;
}

export function fileNamesOf(records: readonly SegmentRecord[]): string[] {
  const names: string[] = [];
  for (const record of records) for (const file of filesOf(record)) names.push(file.name);
  return names;
}

/** Completes a file that commits will refer to. */
export function finishFile(out: PagedOutput, name: string): FileRef {
  const id = randomId();
  const section = new ByteWriter(8);
  section.writeUint48(id);
  out.writeSection('id', section);
  return { name, length: out.finish(), id };
}

/** Opens a file of a commit, runs `read` on it, and leaves it open unless that fails. */
export function openFile<T>(source: FileSource, ref: FileRef, read: (file: PagedFile) => T): T {
  let file: PagedFile | null = null;
  try {
    file = new PagedFile(source.openInput(ref.name, IOContext.READ), ref.name);
    if (file.section('id')?.readUint48() !== ref.id) throw file.damage('this file belongs to another index or commit');
    return read(file);
  } catch (error) {
    closeQuietly(file);
    if (error instanceof FileNotFoundException) throw new CorruptIndexException('the file is missing', ref.name, error);
    throw error;
  }
}

/** Like `openFile`, but closes the file in any case. */
export function readFile<T>(source: FileSource, ref: FileRef, read: (file: PagedFile) => T): T {
  return openFile(source, ref, (file) => {
    const result = read(file);
    file.close();
    return result;
  });
}
