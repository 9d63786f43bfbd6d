import { OrderedQueue } from '../../../Lucene/Util/PriorityQueue';
import { comesBefore, payloadsOf, Spans } from './Spans';

/** Spans whose current match is the current match of some other spans. */
abstract class ViewSpans extends Spans {
  protected abstract get current(): Spans;

  doc(): number {
    return this.current.doc();
  }

  start(): number {
    return this.current.start();
  }

  end(): number {
    return this.current.end();
  }

  getPayload(): Uint8Array[] {
    return payloadsOf(this.current);
  }

  isPayloadAvailable(): boolean {
    return this.current.isPayloadAvailable();
  }
}

/** What to do with a match. */
export type Verdict = 'keep' | 'drop' | 'dropDocument';

/** The matches of other spans that pass a test. */
export class TestedSpans extends ViewSpans {
  constructor(
    private readonly source: Spans,
    private readonly test: (candidate: Spans) => Verdict,
  ) {
    super();
  }

  protected get current(): Spans {
    return this.source;
  }

  next(): boolean {
    return this.settle(this.source.next());
  }

  skipTo(target: number): boolean {
    return this.settle(this.source.skipTo(target));
  }

  private settle(found: boolean): boolean {
    const { source } = this;
    while (found) {
      const verdict = this.test(source);
      if (verdict === 'keep') break;
      found = verdict === 'drop' ? source.next() : source.skipTo(source.doc() + 1);
    }
    return found;
  }
}

/** The matches of all of several spans, in order. */
export class MergedSpans extends ViewSpans {
  private readonly queue = new OrderedQueue<Spans>(Infinity, comesBefore);

  constructor(private unstarted: Spans[] | null) {
    super();
  }

  protected get current(): Spans {
    return this.queue.top() as Spans;
  }

  private begin(parts: Spans[], move: (part: Spans) => boolean): boolean {
    this.unstarted = null;
    this.queue.addAll(parts.filter(move));
    return this.queue.size() > 0;
  }

  private reorder(topHasMore: boolean): boolean {
    if (topHasMore) this.queue.updateTop();
    else this.queue.pop();
    return this.queue.size() > 0;
  }

  next(): boolean {
    if (this.unstarted !== null) return this.begin(this.unstarted, (part) => part.next());
    return this.queue.size() > 0 && this.reorder(this.current.next());
  }

  skipTo(target: number): boolean {
    if (this.unstarted !== null) return this.begin(this.unstarted, (part) => part.skipTo(target));
    if (this.queue.size() === 0 || this.doc() >= target) return this.next();
    while (this.reorder(this.current.skipTo(target))) if (this.doc() >= target) return true;
    return false;
  }
}

/** The included matches that have no excluded one from `pre` positions before them to `post` after. */
export function clearOf(included: Spans, excluded: Spans, pre: number, post: number): Spans {
  let more = excluded.next();
  return new TestedSpans(included, (candidate) => {
    const doc = candidate.doc();
    if (more && excluded.doc() < doc) more = excluded.skipTo(doc);
    while (more && excluded.doc() === doc && excluded.end() <= candidate.start() - pre) more = excluded.next();
    return more && excluded.doc() === doc && excluded.start() < candidate.end() + post ? 'drop' : 'keep';
  });
}
