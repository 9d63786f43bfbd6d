import { statSync } from 'node:fs';
import {
  type Directory,
  DirectoryReader,
  type FieldInfo,
  FieldInfos,
  FSDirectory,
  IndexNotFoundException,
} from '../Lucene/index';
import { indexFormatOf } from '../Lucene/Index/Commits/findCommit';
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
    reader = DirectoryReader.open(directory);
    return await use(reader);
  } finally {
    reader?.close();
    directory.close();
  }
}

export function fieldsOf(reader: DirectoryReader): FieldInfo[] {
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
