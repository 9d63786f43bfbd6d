import { JavaEnum } from '../../Util/JavaEnum';
import { DerivedSpans, docsOfAll } from './DerivedSpans';
import type { SpanCollector } from './SpanCollector';
import { NO_MORE_POSITIONS, type Spans } from './Spans';

/** Some of the matches of other spans, as `accept` picks them. */
export abstract class FilterSpans extends DerivedSpans {
  /** The spans that are filtered. */
  protected readonly in: Spans;

  /** Filters `spans`. */
  constructor(spans: Spans) {
    super(docsOfAll([spans]), [spans]);
    this.in = spans;
  }

  /** Whether to keep the match that `candidate` is on. */
  protected abstract accept(candidate: Spans): FilterSpans.AcceptStatus;

  protected findNext(): boolean {
    while (this.in.nextStartPosition() !== NO_MORE_POSITIONS) {
      const status = this.accept(this.in);
      if (status !== FilterSpans.AcceptStatus.NO) return status === FilterSpans.AcceptStatus.YES;
    }
    return false;
  }

  protected foundStart(): number {
    return this.in.startPosition();
  }

  protected foundEnd(): number {
    return this.in.endPosition();
  }

  width(): number {
    return this.in.width();
  }

  collect(collector: SpanCollector): void {
    this.in.collect(collector);
  }
}

export namespace FilterSpans {
  /** What `accept` decides. */
  export class AcceptStatus extends JavaEnum {
    /** Keep the match. */
    static readonly YES: AcceptStatus = new AcceptStatus('YES');
    /** Drop the match. */
    static readonly NO: AcceptStatus = new AcceptStatus('NO');
    /** Drop the match and the rest of its document. */
    static readonly NO_MORE_IN_CURRENT_DOC: AcceptStatus = new AcceptStatus('NO_MORE_IN_CURRENT_DOC');
  }
}

/** Filters spans by a function. */
export class TestedSpans extends FilterSpans {
  constructor(
    spans: Spans,
    private readonly test: (candidate: Spans) => FilterSpans.AcceptStatus,
  ) {
    super(spans);
  }

  protected accept(candidate: Spans): FilterSpans.AcceptStatus {
    return this.test(candidate);
  }
}
