import { requireNonNull, type RuntimeException } from '../../Util/Exceptions';
import type { DirectoryReader } from '../DirectoryReader';
import { FilterDirectoryReader } from '../FilterDirectoryReader';
import type { IndexReader } from '../IndexReader';
import type { QueryTimeout } from '../QueryTimeout';
import { ExitableLeafReader, ExitingReaderException as Exiting } from './ExitableLeafReader';

/** A reader whose terms, points, doc values and vectors throw `ExitingReaderException` once a timeout says so. */
export class ExitableDirectoryReader extends FilterDirectoryReader {
  readonly #timeout: QueryTimeout;

  /** Wraps `reader`, and closes it when this one is closed. */
  constructor(reader: DirectoryReader, queryTimeout: QueryTimeout) {
    requireNonNull(queryTimeout, 'queryTimeout must not be null');
    super(reader, { wrap: (leaf) => new ExitableLeafReader(leaf, queryTimeout) });
    this.#timeout = queryTimeout;
  }

  /** The same as the constructor. */
  static wrap(reader: DirectoryReader, queryTimeout: QueryTimeout): DirectoryReader {
    return new ExitableDirectoryReader(reader, queryTimeout);
  }

  protected doWrapDirectoryReader(reader: DirectoryReader): DirectoryReader {
    return new ExitableDirectoryReader(reader, this.#timeout);
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getReaderCacheHelper();
  }

  override toString(): string {
    return `ExitableDirectoryReader(${this.in.toString()})`;
  }
}

/** The error of `ExitableDirectoryReader`. */
export namespace ExitableDirectoryReader {
  /** The time for reading has run out. */
  export const ExitingReaderException: new (message: string) => ExitingReaderException = Exiting;
  /** The time for reading has run out. */
  export type ExitingReaderException = RuntimeException;
}
