import { CompositeReaderContext } from './CompositeReaderContext';
import { IndexReader } from './IndexReader';

/** A reader made of other readers. Postings and doc values are read from its `leaves()`. */
export abstract class CompositeReader extends IndexReader {
  #context: CompositeReaderContext | null = null;

  /** The readers that this one is made of, in document order. */
  protected abstract getSequentialSubReaders(): readonly IndexReader[];

  /** @internal */
  parts(): readonly IndexReader[] {
    return this.getSequentialSubReaders();
  }

  getContext(): CompositeReaderContext {
    this.ensureOpen();
    return (this.#context ??= new CompositeReaderContext(this));
  }

  /** The class and its parts. */
  override toString(): string {
    return `${this.constructor.name}(${this.getSequentialSubReaders().join(' ')})`;
  }
}
