import type { IndexReader as CoreReader } from '../../../Lucene/Index/IndexReader';
import type { IndexReader } from './IndexReader';

/** What the static methods of `IndexReader` need of its subclasses. `DirectoryReader` fills this in as it loads. */
export const readerFactory = {} as {
  open(args: readonly unknown[]): IndexReader;
  wrap(reader: CoreReader): IndexReader;
};
