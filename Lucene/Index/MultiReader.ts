import { varargs } from '../Util/Arrays';
import { closeAll } from '../Util/Closeable';
import { BaseCompositeReader } from './BaseCompositeReader';
import type { IndexReader } from './IndexReader';

type Sorter = (a: IndexReader, b: IndexReader) => number;

/** Reads several indexes as one. Their documents are numbered one after the other. */
export class MultiReader extends BaseCompositeReader<IndexReader> {
  readonly #closeSubReaders: boolean;

  /** Joins the readers, and closes them when it is closed. */
  constructor(...subReaders: IndexReader[]);
  /** Joins the readers. If it is not to close them, it holds a reference to each instead. */
  constructor(subReaders: readonly IndexReader[], closeSubReaders?: boolean);
  /** Joins the readers in the order of `subReadersSorter`. */
  constructor(
    subReaders: readonly IndexReader[],
    subReadersSorter: ((a: IndexReader, b: IndexReader) => number) | null,
    closeSubReaders: boolean,
  );
  constructor(...args: unknown[]) {
    const isList = Array.isArray(args[0]);
    super(
      varargs(isList ? [args[0]] : args) as IndexReader[],
      isList && typeof args[1] === 'function' ? (args[1] as Sorter) : null,
    );
    this.#closeSubReaders = args.at(-1) !== false;
    if (!this.#closeSubReaders) for (const reader of this.getSequentialSubReaders()) reader.incRef();
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    const readers = this.getSequentialSubReaders();
    return readers.length === 1 ? readers[0].getReaderCacheHelper() : null;
  }

  protected doClose(): void {
    const readers = this.getSequentialSubReaders();
    closeAll(this.#closeSubReaders ? readers : readers.map((reader) => ({ close: () => reader.decRef() })));
  }
}
