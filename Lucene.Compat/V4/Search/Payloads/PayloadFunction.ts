import { stringHashCode } from '../../../../Lucene/Util/Objects';
import { Explanation } from '../../../Common/Results/Explanation';

/** Folds the factors of a document's payloads into one. Modern replacement: `PayloadFunction` of `lucene-ts`. */
export abstract class PayloadFunction {
  /** The running value after one more payload. */
  abstract currentScore(
    docId: number,
    field: string,
    start: number,
    end: number,
    numPayloadsSeen: number,
    currentScore: number,
    currentPayloadScore: number,
  ): number;

  /** The factor of the document, from the last running value. */
  abstract docScore(docId: number, field: string, numPayloadsSeen: number, payloadScore: number): number;

  /** The factor with the function's name. */
  explain(docId: number, field: string, numPayloadsSeen: number, payloadScore: number): Explanation {
    return new Explanation(
      this.docScore(docId, field, numPayloadsSeen, payloadScore),
      `${this.constructor.name}.docScore()`,
    );
  }

  /** Whether the other is of the same class. */
  equals(other: unknown): boolean {
    return other instanceof PayloadFunction && other.constructor === this.constructor;
  }

  /** A hash of the class. */
  hashCode(): number {
    return stringHashCode(this.constructor.name);
  }
}

/** The mean factor, or 1 without payloads. Modern replacement: `AveragePayloadFunction` of `lucene-ts`. */
export class AveragePayloadFunction extends PayloadFunction {
  currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    _seen: number,
    sofar: number,
    factor: number,
  ): number {
    return Math.fround(sofar + factor);
  }

  docScore(_docId: number, _field: string, seen: number, sum: number): number {
    return seen > 0 ? Math.fround(sum / seen) : 1;
  }
}

/** The greatest factor, or 1 without payloads. Modern replacement: `MaxPayloadFunction` of `lucene-ts`. */
export class MaxPayloadFunction extends PayloadFunction {
  currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    seen: number,
    sofar: number,
    factor: number,
  ): number {
    return seen === 0 ? factor : Math.max(sofar, factor);
  }

  docScore(_docId: number, _field: string, seen: number, greatest: number): number {
    return seen > 0 ? greatest : 1;
  }
}

/** The least factor, or 1 without payloads. Modern replacement: `MinPayloadFunction` of `lucene-ts`. */
export class MinPayloadFunction extends PayloadFunction {
  currentScore(
    _docId: number,
    _field: string,
    _start: number,
    _end: number,
    seen: number,
    sofar: number,
    factor: number,
  ): number {
    return seen === 0 ? factor : Math.min(sofar, factor);
  }

  docScore(_docId: number, _field: string, seen: number, least: number): number {
    return seen > 0 ? least : 1;
  }
}
