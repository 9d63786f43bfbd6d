import type { Reader } from '../../../Lucene/Analysis/Reader';
import { Closeable } from '../../../Lucene/Util/Closeable';
import { AlreadyClosedException } from '../../../Lucene/Util/Exceptions';
import type { FusedTokenizer } from '../../../Lucene/Util/TokenBatch';
import type { Fieldable } from '../Documents/Fieldable';
import type { TokenStream } from './TokenStream';

/** Turns the text of a field into tokens. Modern replacement: the core's `Analyzer`. */
export abstract class Analyzer extends Closeable {
  #previous: unknown = null;
  #closed = false;

  /** A new stream of the tokens in `reader`. */
  abstract tokenStream(fieldName: string, reader: Reader): TokenStream;

  /** Like `tokenStream`, but free to return the same stream as last time. Indexing and parsing call this one. */
  reusableTokenStream(fieldName: string, reader: Reader): TokenStream {
    return this.tokenStream(fieldName, reader);
  }

  /** What was last given to `setPreviousTokenStream`, or null. */
  protected getPreviousTokenStream(): unknown {
    this.ensureAnalyzerOpen();
    return this.#previous;
  }

  /** Keeps a stream, or anything else, for `reusableTokenStream` to use again. */
  protected setPreviousTokenStream(obj: unknown): void {
    this.ensureAnalyzerOpen();
    this.#previous = obj;
  }

  /** The positions to leave between two values of a field, so that phrases do not match across them. */
  getPositionIncrementGap(_fieldName: string): number {
    return 0;
  }

  /** The offsets to leave after a value of a field: 1 if it is tokenized. */
  getOffsetGap(field: Pick<Fieldable, 'name' | 'isTokenized'>): number {
    return field.isTokenized() ? 1 : 0;
  }

  override close(): void {
    this.#closed = true;
    this.#previous = null;
  }

  /** @internal One loop that yields what `reusableTokenStream` would, or null. Only stock analyzers have one. */
  fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    return null;
  }

  /** @internal */
  ensureAnalyzerOpen(): void {
    if (this.#closed) throw new AlreadyClosedException('this Analyzer is closed');
  }
}
