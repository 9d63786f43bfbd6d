import { stringHashCode } from '../../Util/Objects';
import { Explanation } from '../Explanation';

const fround = Math.fround;

/** Folds the payloads of a document's matches into one score. */
export abstract class PayloadFunction {
  /** The running score after one more payload, whose own score is `currentPayloadScore`. */
  abstract currentScore(
    docId: number,
    field: string,
    start: number,
    end: number,
    numPayloadsSeen: number,
    currentScore: number,
    currentPayloadScore: number,
  ): number;

  /** The final score, from the running one. */
  abstract docScore(docId: number, field: string, numPayloadsSeen: number, payloadScore: number): number;

  /** Explains `docScore`. */
  explain(docId: number, field: string, numPayloadsSeen: number, payloadScore: number): Explanation {
    return Explanation.match(
      this.docScore(docId, field, numPayloadsSeen, payloadScore),
      `${this.constructor.name}.docScore()`,
    );
  }

  /** Whether `other` is of the same class. Override it if a subclass has settings. */
  equals(other: unknown): boolean {
    return other instanceof PayloadFunction && other.constructor === this.constructor;
  }

  /** A hash on which equal functions agree. */
  hashCode(): number {
    return stringHashCode(this.constructor.name);
  }
}

/** Scores the sum of the payloads, or 1 if there are none. */
export class SumPayloadFunction extends PayloadFunction {
  currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    _seen: number,
    sofar: number,
    score: number,
  ): number {
    return fround(sofar + score);
  }

  docScore(_docId: number, _field: string, numPayloadsSeen: number, payloadScore: number): number {
    return numPayloadsSeen > 0 ? payloadScore : 1;
  }
}

/** Scores the mean of the payloads, or 1 if there are none. */
export class AveragePayloadFunction extends SumPayloadFunction {
  override docScore(_docId: number, _field: string, numPayloadsSeen: number, payloadScore: number): number {
    return numPayloadsSeen > 0 ? fround(payloadScore / numPayloadsSeen) : 1;
  }
}

/** Scores the greatest payload, or 1 if there are none. */
export class MaxPayloadFunction extends SumPayloadFunction {
  override currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    seen: number,
    sofar: number,
    score: number,
  ): number {
    return seen === 0 ? score : Math.max(sofar, score);
  }
}

/** Scores the least payload, or 1 if there are none. */
export class MinPayloadFunction extends SumPayloadFunction {
  override currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    seen: number,
    sofar: number,
    score: number,
  ): number {
    return seen === 0 ? score : Math.min(sofar, score);
  }
}
