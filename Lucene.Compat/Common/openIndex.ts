// Every Compat entry opens indexes through this file, so it is the one place to recognise other formats.
import { DirectoryReader } from '../../Lucene/Index/DirectoryReader';
import type { Directory } from '../../Lucene/Store/Directory';

/** Opens the latest commit in `directory`. The old APIs need only the public methods of what it returns. */
export function openIndex(directory: Directory): DirectoryReader {
  return DirectoryReader.open(directory);
}

/** Whether `directory` holds a committed index. */
export function hasIndex(directory: Directory): boolean {
  return DirectoryReader.indexExists(directory);
}
