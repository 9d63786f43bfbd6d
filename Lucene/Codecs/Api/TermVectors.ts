import type { Fields } from './Fields';
import type { Terms } from './Terms';

/** Loads the term vectors of documents: a small inverted index for each. A subclass implements `getFields`. */
export abstract class TermVectors {
  /** The term vectors of a reader that has none. */
  static get EMPTY(): TermVectors {
    return NO_VECTORS;
  }

  /** The term vectors of a document, or null. */
  get(docID: number): Fields | null;
  /** The term vector of one field of a document, or null. */
  get(docID: number, field: string): Terms | null;
  get(docID: number, field?: string): Fields | Terms | null {
    const fields = this.getFields(docID);
    return field === undefined || fields === null ? fields : fields.terms(field);
  }

  /** The term vectors of a document, or null. Both forms of `get` come here. */
  abstract getFields(docID: number): Fields | null;
}

class EmptyTermVectors extends TermVectors {
  getFields(): null {
    return null;
  }
}

const NO_VECTORS = new EmptyTermVectors();
