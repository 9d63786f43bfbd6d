import {
  AveragePayloadFunction as CoreAverage,
  MaxPayloadFunction as CoreMax,
  MinPayloadFunction as CoreMin,
  type PayloadFunction as CoreFunction,
} from '../../../../Lucene/Search/Payloads/PayloadFunction';
import { stringHashCode } from '../../../../Lucene/Util/Objects';
import { Explanation } from '../../../Common/Results/Explanation';

/** Folds the payloads of a document's matches into one score. Modern replacement: the core's `PayloadFunction`. */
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

  /** Explains `docScore`. Unless it is overridden, it only says that it is not. */
  explain(_docId: number, _numPayloadsSeen: number, _payloadScore: number): Explanation {
    return new Explanation(1, 'Unimpl Payload Function Explain');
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

/** A payload function that computes as one of the core's does, which is also its modern replacement. */
export abstract class StockPayloadFunction extends PayloadFunction {
  private readonly $core: CoreFunction;

  /** @internal */
  protected constructor(core: CoreFunction) {
    super();
    this.$core = core;
  }

  currentScore(
    docId: number,
    field: string,
    start: number,
    end: number,
    seen: number,
    sofar: number,
    score: number,
  ): number {
    return this.$core.currentScore(docId, field, start, end, seen, sofar, score);
  }

  docScore(docId: number, field: string, numPayloadsSeen: number, payloadScore: number): number {
    return this.$core.docScore(docId, field, numPayloadsSeen, payloadScore);
  }

  override explain(docId: number, numPayloadsSeen: number, payloadScore: number): Explanation {
    return new Explanation(
      this.$core.docScore(docId, '', numPayloadsSeen, payloadScore),
      `${this.$core.constructor.name}(...)`,
    );
  }
}

/** Scores the mean of the payloads, or 1. Modern replacement: the core's `AveragePayloadFunction`. */
export class AveragePayloadFunction extends StockPayloadFunction {
  /** Creates the function. */
  constructor() {
    super(new CoreAverage());
  }
}

/** Scores the greatest payload, or 1. Modern replacement: the core's `MaxPayloadFunction`. */
export class MaxPayloadFunction extends StockPayloadFunction {
  /** Creates the function. */
  constructor() {
    super(new CoreMax());
  }
}

/** Scores the least payload, or 1. Modern replacement: the core's `MinPayloadFunction`. */
export class MinPayloadFunction extends StockPayloadFunction {
  /** Creates the function. */
  constructor() {
    super(new CoreMin());
  }
}
