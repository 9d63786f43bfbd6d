import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import type { BytesRef } from '../../Util/BytesRef';
import { JavaEnum } from '../../Util/JavaEnum';
import { intBitsToFloat } from '../../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from '../Spans/CompositeSpanWeight';
import { FilterSpans, TestedSpans } from '../Spans/FilterSpans';
import { SpanQuery } from '../Spans/SpanQuery';
import { SpanWeight } from '../Spans/SpanWeight';
import type { Spans } from '../Spans/Spans';

function intOf({ bytes, offset }: BytesRef): number {
  return (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];
}

/** Matches the spans of another query whose terms carry given payloads. */
export class SpanPayloadCheckQuery extends SpanQuery {
  /** The query whose spans are checked. */
  protected readonly match: SpanQuery;
  /** What each term's payload is compared with, in order. Null asks for no payload. */
  protected readonly payloadToMatch: readonly (BytesRef | null)[];
  /** How payloads are read for comparing. */
  protected readonly payloadType: SpanPayloadCheckQuery.PayloadType;
  /** How a term's payload must relate to the given one. */
  protected readonly operation: SpanPayloadCheckQuery.MatchOperation;

  /** By default the payloads must be equal. */
  constructor(
    match: SpanQuery,
    payloadToMatch: readonly (BytesRef | null)[],
    payloadType: SpanPayloadCheckQuery.PayloadType = SpanPayloadCheckQuery.PayloadType.STRING,
    operation: SpanPayloadCheckQuery.MatchOperation = SpanPayloadCheckQuery.MatchOperation.EQ,
  ) {
    super();
    this.match = match;
    this.payloadToMatch = [...payloadToMatch];
    this.payloadType = payloadType;
    this.operation = operation;
  }

  getField(): string {
    return this.match.getField();
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    const { YES, NO } = FilterSpans.AcceptStatus;
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, {
      clauses: [this.match],
      postings: SpanWeight.Postings.PAYLOADS,
      combine: ([spans]) => spans && new TestedSpans(spans, (candidate) => (this.$hasPayloads(candidate) ? YES : NO)),
    });
  }

  private $hasPayloads(candidate: Spans): boolean {
    let count = 0;
    let fits = true;
    candidate.collect({
      collectLeaf: (postings) => {
        fits &&= count < this.payloadToMatch.length && this.$fits(postings.getPayload(), this.payloadToMatch[count++]);
      },
      reset() {},
    });
    return fits && count === this.payloadToMatch.length;
  }

  private $fits(payload: BytesRef | null, wanted: BytesRef | null): boolean {
    const { EQ, GT, GTE, LT } = SpanPayloadCheckQuery.MatchOperation;
    if (payload == null || wanted == null) return payload == null && wanted == null;
    if (this.operation === EQ) return payload.bytesEquals(wanted);
    const [a, b] = [this.$read(payload), this.$read(wanted)];
    return this.operation === GT ? a > b : this.operation === GTE ? a >= b : this.operation === LT ? a < b : a <= b;
  }

  private $read(payload: BytesRef): number | string {
    const { INT, STRING } = SpanPayloadCheckQuery.PayloadType;
    if (this.payloadType === STRING) return payload.utf8ToString();
    return this.payloadType === INT ? intOf(payload) : intBitsToFloat(intOf(payload));
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(
      this,
      [this.match],
      searcher,
      ([match]) => new SpanPayloadCheckQuery(match, this.payloadToMatch, this.payloadType, this.operation),
    );
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.getField())) this.match.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    const payloads = this.payloadToMatch
      .map((payload) => `${payload == null ? null : Term.toString(payload)};`)
      .join('');
    const settings = `payloadType:${this.payloadType.name()};, operation:${this.operation.name()};`;
    return `SpanPayloadCheckQuery(${this.match.toString(field ?? '')}, payloadRef: ${payloads}, ${settings})`;
  }

  private $identity(): unknown[] {
    return [this.match, this.payloadToMatch, this.payloadType, this.operation];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$identity(), other.$identity());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$identity());
  }
}

export namespace SpanPayloadCheckQuery {
  /** How payloads are read for comparing. */
  export class PayloadType extends JavaEnum {
    /** As a big-endian 32-bit integer. */
    static readonly INT: PayloadType = new PayloadType('INT');
    /** As a big-endian float. */
    static readonly FLOAT: PayloadType = new PayloadType('FLOAT');
    /** As UTF-8 text. */
    static readonly STRING: PayloadType = new PayloadType('STRING');
  }

  /** How a term's payload must relate to the given one. */
  export class MatchOperation extends JavaEnum {
    /** The same bytes. */
    static readonly EQ: MatchOperation = new MatchOperation('EQ');
    /** Greater. */
    static readonly GT: MatchOperation = new MatchOperation('GT');
    /** Greater or equal. */
    static readonly GTE: MatchOperation = new MatchOperation('GTE');
    /** Less. */
    static readonly LT: MatchOperation = new MatchOperation('LT');
    /** Less or equal. */
    static readonly LTE: MatchOperation = new MatchOperation('LTE');
  }
}
