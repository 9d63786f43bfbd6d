import { type ByteArrayLike, toBytes } from '../../../../Lucene/Util/Arrays';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { hasPayloadsInAnyOrder, payloadsText } from '../../../Common/Spans/payloadChecks';
import { SpanNearQuery } from './SpanNearQuery';
import { SpanPositionCheckQuery } from './SpanPositionCheckQuery';
import type { SpanQuery } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';

function describe(query: SpanPositionCheckQuery, payloads: Uint8Array[], field: string | null | undefined): string {
  return `spanPayCheck(${query.getMatch().toString(field ?? '')}, payloadRef: ${payloadsText(payloads)})${boostSuffix(query.getBoost())}`;
}

/**
 * Matches the spans of another query that have the given payloads, in order, or none at all.
 * Modern replacement: the core's `SpanPayloadCheckQuery`.
 */
export class SpanPayloadCheckQuery extends SpanPositionCheckQuery {
  /** The payloads that a span must have. */
  protected readonly payloadToMatch: Uint8Array[];

  /** For a `SpanNearQuery`, use `SpanNearPayloadCheckQuery`. */
  constructor(match: SpanQuery, payloadToMatch: Iterable<ByteArrayLike>) {
    super(match);
    if (match instanceof SpanNearQuery) throw new IllegalArgumentException('SpanNearQuery not allowed');
    this.payloadToMatch = Array.from(payloadToMatch, toBytes);
  }

  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    const fits = !spans.isPayloadAvailable() || valuesEqual(spans.getPayload(), this.payloadToMatch);
    return SpanPositionCheckQuery.AcceptStatus[fits ? 'YES' : 'NO'];
  }

  toString(field?: string | null): string {
    return describe(this, this.payloadToMatch, field);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.payloadToMatch, (other as this).payloadToMatch);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.payloadToMatch);
  }
}

/**
 * Matches the spans of a `SpanNearQuery` that have the given payloads, in any order.
 * Modern replacement: the core's `SpanPayloadCheckQuery`.
 */
export class SpanNearPayloadCheckQuery extends SpanPositionCheckQuery {
  /** The payloads that a span must have. */
  protected readonly payloadToMatch: Uint8Array[];

  /** Checks the spans of `match`. */
  constructor(match: SpanNearQuery, payloadToMatch: Iterable<ByteArrayLike>) {
    super(match);
    this.payloadToMatch = Array.from(payloadToMatch, toBytes);
  }

  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    const fits = hasPayloadsInAnyOrder(spans, this.payloadToMatch);
    return SpanPositionCheckQuery.AcceptStatus[fits ? 'YES' : 'NO'];
  }

  toString(field?: string | null): string {
    return describe(this, this.payloadToMatch, field);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.payloadToMatch, (other as this).payloadToMatch);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.payloadToMatch);
  }
}
