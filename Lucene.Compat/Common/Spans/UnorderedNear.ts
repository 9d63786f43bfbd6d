import { OrderedQueue } from '../../../Lucene/Util/PriorityQueue';
import { comesBefore, type NearSettings, payloadsOf, Spans } from './Spans';

/**
 * The matches of an unordered `SpanNearQuery`: a window over one match of each clause, which slides forward by moving
 * the clause that is furthest behind. Modern replacement: the spans of the core's `SpanNearQuery`.
 */
export class UnorderedNear extends Spans {
  readonly #query: NearSettings;
  readonly #parts: Spans[];
  readonly #slop: number;
  readonly #queue = new OrderedQueue<Spans>(Infinity, comesBefore);
  #furthest: Spans;
  /** The clauses in the order in which they last entered the queue. */
  #entered: Spans[];
  /** The sum of the lengths of the clauses' matches. */
  #covered = 0;
  #started = false;
  #more = true;

  /** @internal */
  constructor(query: NearSettings, parts: Spans[]) {
    super();
    this.#parts = parts;
    this.#furthest = this.#parts[0];
    this.#entered = this.#parts;
    this.#query = query;
    this.#slop = query.getSlop();
  }

  /** The spans of the clauses. */
  getSubSpans(): Spans[] {
    return this.#parts;
  }

  get #first(): Spans {
    return this.#queue.top() as Spans;
  }

  /** Moves `part` to its next match, or with a `target` to that document. */
  #move(part: Spans, target = -1): boolean {
    if (this.#started) this.#covered -= part.end() - part.start();
    if (!(this.#more = target < 0 ? part.next() : part.skipTo(target))) return false;
    this.#covered += part.end() - part.start();
    if ((part.doc() - this.#furthest.doc() || part.end() - this.#furthest.end()) > 0) this.#furthest = part;
    return true;
  }

  #moveFirst(target = -1): void {
    if (this.#move(this.#first, target)) this.#queue.updateTop();
  }

  #begin(target: number): void {
    if (this.#parts.every((part) => this.#move(part, target))) this.#queue.addAll(this.#parts);
    this.#started = true;
  }

  next(): boolean {
    if (!this.#started) this.#begin(-1);
    else if (this.#more) this.#moveFirst();
    return this.#findMatch();
  }

  skipTo(target: number): boolean {
    if (!this.#started) this.#begin(Math.max(target, 0));
    while (this.#more && this.doc() < target) this.#moveFirst(target);
    return this.#more && (this.#isMatch() || this.next());
  }

  #isMatch(): boolean {
    return this.doc() === this.#furthest.doc() && this.end() - this.start() - this.#covered <= this.#slop;
  }

  #findMatch(): boolean {
    while (this.#more && (this.doc() === this.#furthest.doc() || this.#meetInOneDocument())) {
      if (this.#isMatch()) return true;
      this.#moveFirst();
    }
    return false;
  }

  /** The clauses leapfrog in a ring. The order in which they return to the queue settles ties between equal matches. */
  #meetInOneDocument(): boolean {
    const ring = this.#parts.map(() => this.#queue.pop() as Spans);
    let behind = 0;
    for (let doc = ring[ring.length - 1].doc(); ring[behind].doc() < doc; behind = (behind + 1) % ring.length) {
      if (!this.#move(ring[behind], doc)) return false;
      doc = ring[behind].doc();
    }
    this.#entered = ring.map((_, i) => ring[(behind + i) % ring.length]);
    this.#queue.addAll(this.#entered);
    return true;
  }

  doc(): number {
    return this.#first.doc();
  }

  start(): number {
    return this.#first.start();
  }

  end(): number {
    return this.#furthest.end();
  }

  getPayload(): Uint8Array[] {
    return this.#parts.flatMap(payloadsOf);
  }

  isPayloadAvailable(): boolean {
    // Lucene overlooks the clauses that entered before the first of the match, and payload scores show it.
    return this.#entered.slice(this.#entered.indexOf(this.#first)).some((part) => part.isPayloadAvailable());
  }

  /** The query, and where its spans stand. */
  override toString(): string {
    const place = !this.#started ? 'START' : this.#more ? `${this.doc()}:${this.start()}-${this.end()}` : 'END';
    return `${this.constructor.name}(${this.#query.toString('')})@${place}`;
  }
}
