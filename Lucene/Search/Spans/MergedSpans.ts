import { OrderedQueue } from '../../Util/PriorityQueue';
import { Union } from '../Bulk/Union';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import { DerivedSpans } from './DerivedSpans';
import type { SpanCollector } from './SpanCollector';
import { NO_MORE_POSITIONS, type Spans, startsBefore } from './Spans';

/** The matches of all of several spans, in order. */
export class MergedSpans extends DerivedSpans {
  private readonly union: Union;
  private readonly checks: (TwoPhaseIterator | null)[];
  private readonly queue = new OrderedQueue<Spans>(Infinity, startsBefore);

  constructor(private readonly parts: readonly Spans[]) {
    const checks = parts.map((part) => part.asTwoPhaseIterator());
    const union = new Union(parts.map((part, i) => checks[i]?.approximation() ?? part));
    super(union, parts);
    this.union = union;
    this.checks = checks;
  }

  private get current(): Spans {
    return this.queue.top() as Spans;
  }

  protected override findFirst(): boolean {
    this.queue.clear();
    for (const i of this.union.onCurrentDoc()) {
      if (this.checks[i]?.matches() === false) continue;
      this.parts[i].nextStartPosition();
      this.queue.add(this.parts[i]);
    }
    return this.queue.size() > 0;
  }

  protected findNext(): boolean {
    this.current.nextStartPosition();
    return this.queue.updateTop().startPosition() !== NO_MORE_POSITIONS;
  }

  protected foundStart(): number {
    return this.current.startPosition();
  }

  protected foundEnd(): number {
    return this.current.endPosition();
  }

  width(): number {
    return this.current.width();
  }

  collect(collector: SpanCollector): void {
    this.current.collect(collector);
  }
}
