import type { Term } from './Term';
import type { TermEnum } from './TermEnum';

/** What callers may pass for a Java `int[]` that the call fills. */
export type IntArray = Int32Array | number[];

/** Walks the live documents that contain a term. Modern replacement: `PostingsEnum`. */
export interface TermDocs {
  /** Starts again, on a term or on the current term of an enumeration. */
  seek(term: Term | TermEnum | null): void;
  /** The current document. */
  doc(): number;
  /** How often the term occurs in the current document. */
  freq(): number;
  /** Moves to the next document and tells whether there is one. */
  next(): boolean;
  /** Fills the arrays with the next documents and frequencies. Returns how many: 0 only at the end. */
  read(docs: IntArray, freqs: IntArray): number;
  /** Moves on, by at least one document, to the first at or after `target`. Tells whether there is one. */
  skipTo(target: number): boolean;
  /** Releases what the enumeration holds. */
  close(): void;
}
