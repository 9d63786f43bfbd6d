import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { SpanCollector } from './SpanCollector';

/** The position of a `Spans` that has no more matches in its document. */
export const NO_MORE_POSITIONS = 0x7fffffff;

/** Walks the documents that a span query matches, and in each the matches by start and then by end. */
export abstract class Spans extends DocIdSetIterator {
  /** The position after the last match in a document. */
  static readonly NO_MORE_POSITIONS: number = NO_MORE_POSITIONS;

  /** Moves to the next match in the document and returns its start. Every document has at least one. */
  abstract nextStartPosition(): number;

  /** The first position of the match: -1 before the first match, and `NO_MORE_POSITIONS` after the last. */
  abstract startPosition(): number;

  /** The position after the match. */
  abstract endPosition(): number;

  /** How loose the match is. A match adds `1 / (1 + width)` to the frequency that is scored. */
  abstract width(): number;

  /** Hands the terms of the match to `collector`. */
  abstract collect(collector: SpanCollector): void;

  /** An estimate of the work to read one document's positions. Asked only of spans without two phases. */
  abstract positionsCost(): number;

  /** A view that finds candidates first and reads positions later, or null. */
  asTwoPhaseIterator(): TwoPhaseIterator | null {
    return null;
  }

  /** Called by the scorer before it reads a document's matches. */
  doStartCurrentDoc(): void {}

  /** Called by the scorer on each match. */
  doCurrentSpans(): void {}

  override toString(): string {
    return `${this.constructor.name}(doc=${this.docID()},start=${this.startPosition()},end=${this.endPosition()})`;
  }
}

/** Whether `a` is on an earlier match than `b`. */
export function startsBefore(a: Spans, b: Spans): boolean {
  return (a.startPosition() - b.startPosition() || a.endPosition() - b.endPosition()) < 0;
}
