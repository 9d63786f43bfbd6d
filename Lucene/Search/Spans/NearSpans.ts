import { OrderedQueue } from '../../Util/PriorityQueue';
import { DerivedSpans, docsOfAll } from './DerivedSpans';
import type { SpanCollector } from './SpanCollector';
import { NO_MORE_POSITIONS, type Spans, startsBefore } from './Spans';

/**
 * Parts that follow each other without overlap. For each match of the first, the others take their earliest matches,
 * and never go back. `gaps[i]` positions are skipped for free before part `i`, and the last entry after all of them.
 */
export class OrderedSpans extends DerivedSpans {
  private start = -1;
  private end = -1;
  private slack = 0;

  constructor(
    private readonly parts: readonly Spans[],
    private readonly gaps: readonly number[],
    private readonly slop: number,
    /** Whether a gap comes first: then a match may start at any position. */
    private readonly startsWithGap: boolean,
  ) {
    super(docsOfAll(parts), parts);
  }

  protected override findFirst(): boolean {
    this.start = -1;
    return this.findNext();
  }

  protected findNext(): boolean {
    const { parts, gaps, startsWithGap } = this;
    for (;;) {
      this.start = startsWithGap ? this.start + 1 : parts[0].nextStartPosition();
      if (this.start === NO_MORE_POSITIONS) return false;
      let reached = startsWithGap ? this.start : parts[0].endPosition();
      let slack = 0;
      for (let i = startsWithGap ? 0 : 1; i < parts.length; i++) {
        reached += gaps[i];
        let next = parts[i].startPosition();
        while (next < reached && next !== NO_MORE_POSITIONS) next = parts[i].nextStartPosition();
        if (next === NO_MORE_POSITIONS) return false;
        slack += next - reached;
        reached = parts[i].endPosition();
      }
      this.end = reached + gaps[parts.length];
      this.slack = slack;
      if (slack <= this.slop) return true;
    }
  }

  protected foundStart(): number {
    return this.start;
  }

  protected foundEnd(): number {
    return this.end;
  }

  width(): number {
    return this.slack;
  }

  collect(collector: SpanCollector): void {
    for (const part of this.parts) part.collect(collector);
  }
}

/** Parts in any order. A window over one match of each slides forward by moving the part that is furthest behind. */
export class UnorderedSpans extends DerivedSpans {
  private readonly queue = new OrderedQueue<Spans>(Infinity, startsBefore);
  private end = -1;
  /** The sum of the lengths of the parts' matches. */
  private covered = 0;

  constructor(
    private readonly parts: readonly Spans[],
    private readonly slop: number,
  ) {
    super(docsOfAll(parts), parts);
  }

  private step(part: Spans): boolean {
    const start = part.nextStartPosition();
    if (start === NO_MORE_POSITIONS) return false;
    this.covered += part.endPosition() - start;
    this.end = Math.max(this.end, part.endPosition());
    return true;
  }

  private isTight(): boolean {
    return this.width() - this.covered <= this.slop;
  }

  protected override findFirst(): boolean {
    this.queue.clear();
    this.end = -1;
    this.covered = 0;
    for (const part of this.parts) {
      this.step(part);
      this.queue.add(part);
    }
    return this.isTight() || this.findNext();
  }

  protected findNext(): boolean {
    do {
      const first = this.queue.top() as Spans;
      this.covered -= first.endPosition() - first.startPosition();
      if (!this.step(first)) return false;
      this.queue.updateTop();
    } while (!this.isTight());
    return true;
  }

  protected foundStart(): number {
    return (this.queue.top() as Spans).startPosition();
  }

  protected foundEnd(): number {
    return this.end;
  }

  width(): number {
    return this.end - this.foundStart();
  }

  collect(collector: SpanCollector): void {
    for (const part of this.parts) part.collect(collector);
  }
}
