import type { IndexReaderContext } from './IndexReaderContext';
import type { LeafReaderContext } from './LeafReaderContext';

/** Finds the way around a reader's parts. */
export class ReaderUtil {
  private constructor() {}

  /** The root above `context`. */
  static getTopLevelContext(context: IndexReaderContext): IndexReaderContext {
    while (context.parent !== null) context = context.parent;
    return context;
  }

  /** Which part holds document `doc`, given the leaves or the first document number of each part. */
  static subIndex(doc: number, parts: ArrayLike<number> | readonly LeafReaderContext[]): number {
    let low = 0;
    let high = parts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const part = parts[middle];
      if ((typeof part === 'number' ? part : part.docBase) <= doc) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
