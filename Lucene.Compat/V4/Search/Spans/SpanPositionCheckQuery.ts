import { type ByteArrayLike, toBytes } from '../../../../Lucene/Util/Arrays';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { valuesEqual } from '../../../../Lucene/Util/Objects';
import { hasPayloadsInAnyOrder, payloadsText } from '../../../Common/Spans/payloadChecks';
import { TestedSpans, type Verdict } from '../../../Common/Spans/ViewSpans';
import { CompositeSpanQuery, SpanNearQuery, type SpanQuery } from './SpanQuery';
import { DerivedSpans, type Spans, type SpanSource } from './Spans';

/** The matches of a query that a subclass accepts. Modern replacement: `SpanPositionCheckQuery` of `lucene-ts`. */
export abstract class SpanPositionCheckQuery extends CompositeSpanQuery {
  /** Wraps a query. */
  constructor(match: SpanQuery) {
    super([match]);
  }

  /** The query whose matches are checked. */
  protected get match(): SpanQuery {
    return this.clauses[0];
  }

  /** The query whose matches are checked. */
  getMatch(): SpanQuery {
    return this.match;
  }

  /** Whether to keep the current match. */
  protected abstract acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus;

  getSpans(...source: SpanSource): Spans {
    const spans = this.match.getSpans(...source);
    return new DerivedSpans(new TestedSpans(spans, () => VERDICTS[this.acceptPosition(spans).ordinal()]), spans.cost());
  }
}

const VERDICTS: Verdict[] = ['keep', 'drop', 'dropDocument'];

export namespace SpanPositionCheckQuery {
  /** The answers of `acceptPosition`. Modern replacement: `FilterSpans.AcceptStatus`. */
  export class AcceptStatus extends JavaEnum {
    /** Keep the match. */
    static readonly YES: AcceptStatus = new AcceptStatus('YES');
    /** Drop the match. */
    static readonly NO: AcceptStatus = new AcceptStatus('NO');
    /** Drop the match, and the rest of its document. */
    static readonly NO_AND_ADVANCE: AcceptStatus = new AcceptStatus('NO_AND_ADVANCE');
  }
}

const { YES, NO, NO_AND_ADVANCE } = SpanPositionCheckQuery.AcceptStatus;

/** The matches that lie within a range of positions. Modern replacement: `SpanPositionRangeQuery` of `lucene-ts`. */
export class SpanPositionRangeQuery extends SpanPositionCheckQuery {
  /** Wraps a query. */
  constructor(
    match: SpanQuery,
    /** The first position allowed. */
    protected start: number,
    /** The position after the last one allowed. */
    protected end: number,
  ) {
    super(match);
  }

  /** The first position allowed. */
  getStart(): number {
    return this.start;
  }

  /** The position after the last one allowed. */
  getEnd(): number {
    return this.end;
  }

  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    return spans.start() >= this.end ? NO_AND_ADVANCE : spans.start() < this.start || spans.end() > this.end ? NO : YES;
  }

  toString(field?: string | null): string {
    return this.$call('spanPosRange', field, (match) => `${match}, ${this.start}, ${this.end}`);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.match, this.start, this.end];
  }
}

/** The matches near the start of a field. Modern replacement: `SpanFirstQuery` of `lucene-ts`. */
export class SpanFirstQuery extends SpanPositionRangeQuery {
  /** Keeps the matches that end at or before a position. */
  constructor(match: SpanQuery, end: number) {
    super(match, 0, end);
  }

  override toString(field?: string | null): string {
    return this.$call('spanFirst', field, (match) => `${match}, ${this.end}`);
  }
}

/** What the checks of payloads share. Modern replacement: `SpanPayloadCheckQuery`. */
export abstract class PayloadCheckQuery extends SpanPositionCheckQuery {
  /** The payloads that a match has to have. */
  protected readonly payloadToMatch: Uint8Array[];

  /** Wraps a query. */
  constructor(match: SpanQuery, payloadToMatch: Iterable<ByteArrayLike>) {
    super(match);
    this.payloadToMatch = Array.from(payloadToMatch, toBytes);
  }

  toString(field?: string | null): string {
    return this.$call('spanPayCheck', field, (match) => `${match}, payloadRef: ${payloadsText(this.payloadToMatch)}`);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.match, this.payloadToMatch];
  }
}

/** The matches that have these payloads in this order, or none. Modern replacement: `SpanPayloadCheckQuery`, which also takes near queries. */
export class SpanPayloadCheckQuery extends PayloadCheckQuery {
  /** Wraps a query other than a `SpanNearQuery`. */
  constructor(match: SpanQuery, payloadToMatch: Iterable<ByteArrayLike>) {
    super(match, payloadToMatch);
    if (match instanceof SpanNearQuery) throw new IllegalArgumentException('SpanNearQuery not allowed');
  }

  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    return spans.isPayloadAvailable() && !valuesEqual(spans.getPayload(), this.payloadToMatch) ? NO : YES;
  }
}

/** The matches of a `SpanNearQuery` that have these payloads in any order. Modern replacement: `SpanPayloadCheckQuery`. */
export class SpanNearPayloadCheckQuery extends PayloadCheckQuery {
  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    return hasPayloadsInAnyOrder(spans, this.payloadToMatch) ? YES : NO;
  }
}
