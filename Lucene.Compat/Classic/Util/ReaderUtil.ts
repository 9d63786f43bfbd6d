import type { FieldInfos } from '../Index/FieldInfos';
import type { IndexReader } from '../Index/IndexReader';

/** Helpers for readers made of others. Modern replacement: `IndexReader.leaves()` and `ReaderUtil` of `lucene-ts`. */
export class ReaderUtil {
  private constructor() {}

  /** Appends the segments of `reader` to `allSubReaders`, in order. */
  static gatherSubReaders(allSubReaders: IndexReader[], reader: IndexReader): void {
    for (const segment of reader.segments()) allSubReaders.push(segment.reader);
  }

  /** Which part holds document `doc`, given the first document of each part. Empty parts are passed over. */
  static subIndex(doc: number, docStarts: ArrayLike<number>): number {
    let low = 0;
    for (let high = docStarts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (docStarts[middle] <= doc) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The segment that holds document `doc`. */
  static subReader(doc: number, reader: IndexReader): IndexReader {
    const segments = reader.segments();
    const starts = segments.map((segment) => segment.docBase);
    return segments[ReaderUtil.subIndex(doc, starts)].reader;
  }

  /** The names of the searchable fields. */
  static getIndexedFields(reader: IndexReader): Set<string> {
    return new Set(
      [...ReaderUtil.getMergedFieldInfos(reader)].filter((info) => info.isIndexed).map((info) => info.name),
    );
  }

  /** The fields of all segments together. */
  static getMergedFieldInfos(reader: IndexReader): FieldInfos {
    return reader.getFieldInfos();
  }
}

/** The classes nested in `ReaderUtil`. */
export namespace ReaderUtil {
  /** Visits each segment of a reader. Modern replacement: a loop over `IndexReader.leaves()`. */
  export abstract class Gather {
    readonly #reader: IndexReader;

    /** Prepares to visit the segments of `reader`. */
    constructor(reader: IndexReader) {
      this.#reader = reader;
    }

    /** Visits them, numbering documents from `docBase`. Returns the number after the last document. */
    run(docBase = 0): number {
      for (const segment of this.#reader.segments()) this.add(docBase + segment.docBase, segment.reader);
      return docBase + this.#reader.maxDoc();
    }

    /** Takes a segment and the number of its first document. */
    protected abstract add(base: number, reader: IndexReader): void;
  }
}
