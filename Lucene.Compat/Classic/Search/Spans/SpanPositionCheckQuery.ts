import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Query } from '../Query';
import { SpanQuery, rewriteClauses, cloneOf } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';
import { TestedSpans } from '../../../Common/Spans/ViewSpans';
import { expectSpanQuery } from '../../../../Lucene/Util/Arguments';

/**
 * Matches those spans of another query that `acceptPosition` keeps.
 * Modern replacement: the core's `SpanPositionCheckQuery`.
 */
export abstract class SpanPositionCheckQuery extends SpanQuery {
  /** The query whose spans are checked. */
  protected match: SpanQuery;

  /** Checks the spans of `match`. */
  constructor(match: SpanQuery) {
    super();
    this.match = expectSpanQuery(match);
  }

  /** The query whose spans are checked. */
  getMatch(): SpanQuery {
    return this.match;
  }

  getField(): string {
    return this.match.getField();
  }

  /** Whether to keep the match that `spans` is on. */
  protected abstract acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus;

  getSpans(reader: IndexReader): Spans {
    const { YES, NO } = SpanPositionCheckQuery.AcceptStatus;
    return new TestedSpans(this.match.getSpans(reader), (candidate) => {
      const status = this.acceptPosition(candidate);
      return status === YES ? 'keep' : status === NO ? 'drop' : 'dropDocument';
    });
  }

  override extractTerms(terms: Set<Term>): void {
    this.match.extractTerms(terms);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteClauses(this, [this.match], reader, (copy, [match]) => (copy.match = match));
  }

  override clone(): Query {
    return Object.assign(super.clone(), { match: cloneOf(this.match) });
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.match.equals((other as this).match);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.match);
  }
}

export namespace SpanPositionCheckQuery {
  /** What `acceptPosition` decides. */
  export class AcceptStatus extends JavaEnum {
    /** Keep the match. */
    static readonly YES: AcceptStatus = new AcceptStatus('YES');
    /** Drop the match. */
    static readonly NO: AcceptStatus = new AcceptStatus('NO');
    /** Drop the match and the rest of its document. */
    static readonly NO_AND_ADVANCE: AcceptStatus = new AcceptStatus('NO_AND_ADVANCE');
  }
}
