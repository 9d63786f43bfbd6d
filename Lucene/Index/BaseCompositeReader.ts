import type { Fields } from '../Codecs/Api/Fields';
import { StoredFields } from '../Codecs/Api/StoredFields';
import { TermVectors } from '../Codecs/Api/TermVectors';
import type { StoredFieldVisitor } from '../Documents/StoredFieldVisitor';
import { IllegalArgumentException } from '../Util/Exceptions';
import { CompositeReader } from './CompositeReader';
import type { IndexReader } from './IndexReader';
import { IndexLimits } from './IndexLimits';
import { ReaderUtil } from './ReaderUtil';
import type { Term } from './Term';

/** Finds the part that holds a document, and the document's number there. */
type Locator<T> = (docID: number) => [part: T, doc: number];

class CompositeStoredFields extends StoredFields {
  constructor(private readonly locate: Locator<StoredFields>) {
    super();
  }

  visitDocument(docID: number, visitor: StoredFieldVisitor): void {
    const [part, doc] = this.locate(docID);
    part.document(doc, visitor);
  }
}

class CompositeTermVectors extends TermVectors {
  constructor(private readonly locate: Locator<TermVectors>) {
    super();
  }

  getFields(docID: number): Fields | null {
    const [part, doc] = this.locate(docID);
    return part.get(doc);
  }
}

/** A reader that numbers the documents of its parts one after the other, and adds up their statistics. */
export abstract class BaseCompositeReader<R extends IndexReader> extends CompositeReader {
  readonly #parts: readonly R[];
  readonly #starts: number[] = [];
  readonly #maxDoc: number;
  #numDocs = -1;

  /** Joins `subReaders`, in the order of `subReadersSorter` if there is one. */
  protected constructor(
    subReaders: readonly R[],
    /** The order of the parts, or null. */
    protected readonly subReadersSorter: ((a: R, b: R) => number) | null = null,
  ) {
    super();
    this.#parts = subReadersSorter === null ? [...subReaders] : [...subReaders].sort(subReadersSorter);
    let maxDoc = 0;
    for (const part of this.#parts) {
      this.#starts.push(maxDoc);
      maxDoc += part.maxDoc();
      part.registerParentReader(this);
    }
    if (maxDoc > IndexLimits.maxDocs) {
      throw new IllegalArgumentException(
        `Too many documents: composite IndexReaders cannot exceed ${IndexLimits.maxDocs} but readers have total maxDoc=${maxDoc}`,
      );
    }
    this.#maxDoc = maxDoc;
  }

  protected getSequentialSubReaders(): readonly R[] {
    return this.#parts;
  }

  /** Which part holds document `docID`. */
  protected readerIndex(docID: number): number {
    if (docID >= 0 && docID < this.#maxDoc && Number.isInteger(docID)) return ReaderUtil.subIndex(docID, this.#starts);
    throw new IllegalArgumentException(`docID must be >= 0 and < maxDoc=${this.#maxDoc} (got docID=${docID})`);
  }

  /** The number of the first document of a part. */
  protected readerBase(readerIndex: number): number {
    if (readerIndex >= 0 && readerIndex < this.#parts.length) return this.#starts[readerIndex];
    throw new IllegalArgumentException('readerIndex must be >= 0 and < getSequentialSubReaders().size()');
  }

  maxDoc(): number {
    return this.#maxDoc;
  }

  numDocs(): number {
    if (this.#numDocs < 0) this.#numDocs = this.#parts.reduce((sum, part) => sum + part.numDocs(), 0);
    return this.#numDocs;
  }

  storedFields(): StoredFields {
    return new CompositeStoredFields(this.#locator((part) => part.storedFields()));
  }

  termVectors(): TermVectors {
    return new CompositeTermVectors(this.#locator((part) => part.termVectors()));
  }

  #locator<T>(open: (part: R) => T): Locator<T> {
    this.ensureOpen();
    const opened: (T | undefined)[] = [];
    return (docID) => {
      if (this.getRefCount() === 0) this.ensureOpen();
      const index = this.readerIndex(docID);
      return [(opened[index] ??= open(this.#parts[index])), docID - this.#starts[index]];
    };
  }

  docFreq(term: Term): number {
    return this.#sum((part) => part.docFreq(term));
  }

  totalTermFreq(term: Term): number {
    return this.#sum((part) => part.totalTermFreq(term));
  }

  getSumDocFreq(field: string): number {
    return this.#sum((part) => part.getSumDocFreq(field));
  }

  getDocCount(field: string): number {
    return this.#sum((part) => part.getDocCount(field));
  }

  getSumTotalTermFreq(field: string): number {
    return this.#sum((part) => part.getSumTotalTermFreq(field));
  }

  #sum(statistic: (part: R) => number): number {
    this.ensureOpen();
    let sum = 0;
    for (const part of this.#parts) sum += statistic(part);
    return sum;
  }
}
