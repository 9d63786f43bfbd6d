import { statSync } from 'node:fs';
import {
  type Directory,
  type DirectoryReader,
  type FieldInfo,
  FieldInfos,
  FSDirectory,
  IndexNotFoundException,
  type IndexReader,
} from '../Lucene/index';
import { indexFormatOf } from '../Lucene/Index/Commits/findCommit';
import { isLuceneCommit } from '../Lucene/Index/Segments/FileNames';
import { openIndex } from '../Lucene.Compat/Common/openIndex';
import type { OldDirectoryReader } from '../Lucene.Compat/Formats/OldDirectoryReader';
import { quote, UserError } from './UserError';

/** Opens the folder of an index that must exist. Opening a directory would create a missing folder. */
export function openDirectory(path: string): Directory {
  const directory = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? FSDirectory.open(path) : null;
  if (directory && indexFormatOf(directory)) return directory;
  directory?.close();
  throw new IndexNotFoundException(`there is no index in ${path}. Create one with: lucene-ts index ${path} <files>`);
}

/** Every command that only reads gets its reader here. */
export async function withReader<T>(path: string, use: (reader: DirectoryReader) => T | Promise<T>): Promise<T> {
  const directory = openDirectory(path);
  let reader: DirectoryReader | undefined;
  try {
    reader = openIndex(directory);
    return await use(reader);
  } finally {
    reader?.close();
    directory.close();
  }
}

export function isOld(reader: DirectoryReader): reader is OldDirectoryReader {
  return isLuceneCommit(reader.getIndexCommit().getSegmentsFileName());
}

/** Shows an old index as migration would leave it, so that its numeric fields can be filtered and sorted on. */
export function modernView(reader: DirectoryReader): IndexReader {
  if (!isOld(reader)) return reader;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only an old index needs it
  return require('../Lucene.Compat/Formats/Migration/modernView').modernView(reader);
}

export function fieldsOf(reader: IndexReader): FieldInfo[] {
  return [...FieldInfos.getMergedFieldInfos(reader)];
}

/** Columns are indexed in lower case, so a name may be typed as the file's header has it. */
export function findField(fields: FieldInfo[], name: string): FieldInfo {
  const field = fields.find((each) => each.name === name) ?? fields.find((each) => each.name === name.toLowerCase());
  if (field) return field;
  const names = fields.slice(0, 30).map((each) => each.name);
  throw new UserError(
    `the index has no field ${quote(name)}. Its fields: ${names.join(', ')}${fields.length > 30 ? '...' : ''}`,
  );
}
