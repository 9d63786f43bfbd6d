import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { type NearSettings, payloadsOf, Spans } from './Spans';

/** Whether a match counts as coming before the one from `start` to `end`. */
type Order = (spans: Spans, start: number, end: number) => boolean;

const endsBefore: Order = (spans, start) => spans.end() <= start;

function startsBefore(spans: Spans, start: number, end: number): boolean {
  return spans.start() === start ? spans.end() < end : spans.start() < start;
}

/**
 * The matches of an ordered `SpanNearQuery`. Before Lucene 4.10 the clauses may overlap, and each match is the shortest that ends with a
 * given match of the last clause. Modern replacement: the spans of the core's `SpanNearQuery`.
 */
export class OrderedNear extends Spans {
  readonly #query: NearSettings;
  readonly #parts: Spans[];
  readonly #slop: number;
  readonly #isBefore: Order;
  readonly #collectPayloads: boolean;
  #started = false;
  /** False once a clause has run out, which can happen while a last match is still on offer. */
  #more = true;
  #doc = -1;
  #start = -1;
  #end = -1;
  #payloads: Uint8Array[] = [];

  /** @internal */
  constructor(query: NearSettings, parts: Spans[], collectPayloads = true, mayOverlap = true) {
    super();
    this.#isBefore = mayOverlap ? startsBefore : endsBefore;
    if (parts.length < 2) throw new IllegalArgumentException(`Less than 2 clauses: ${query.toString('')}`);
    this.#parts = parts;
    this.#query = query;
    this.#slop = query.getSlop();
    this.#collectPayloads = collectPayloads;
  }

  /** The spans of the clauses. All but the last are already beyond the current match. */
  getSubSpans(): Spans[] {
    return this.#parts;
  }

  next(): boolean {
    if (!this.#started) this.#more = this.#parts.every((part) => part.next());
    return this.#findMatch();
  }

  skipTo(target: number): boolean {
    const [first] = this.#parts;
    if (!this.#started) this.#more = this.#parts.every((part) => part.skipTo(target));
    else if (this.#more && first.doc() < target) this.#more = first.skipTo(target);
    return this.#findMatch();
  }

  #findMatch(): boolean {
    this.#started = true;
    while (this.#more && this.#meetInOneDocument()) if (this.#lineUp() && this.#tighten()) return true;
    this.#payloads = [];
    return false;
  }

  #meetInOneDocument(): boolean {
    const parts = this.#parts;
    let doc = parts[0].doc();
    for (let agreed = 1, i = 1; agreed < parts.length; i = (i + 1) % parts.length) {
      if (parts[i].doc() < doc && !(this.#more = parts[i].skipTo(doc))) return false;
      agreed = parts[i].doc() === doc ? agreed + 1 : 1;
      doc = parts[i].doc();
    }
    this.#doc = doc;
    return true;
  }

  #nextInDocument(part: Spans): boolean {
    const found = part.next();
    this.#more &&= found;
    return found && part.doc() === this.#doc;
  }

  /** Moves each clause past the one before it. */
  #lineUp(): boolean {
    const parts = this.#parts;
    for (let i = 1; i < parts.length; i++) {
      while (!this.#isBefore(parts[i - 1], parts[i].start(), parts[i].end()))
        if (!this.#nextInDocument(parts[i])) return false;
    }
    return true;
  }

  /** From back to front, takes each clause's last match before the next clause's, and checks the slop. */
  #tighten(): boolean {
    const parts = this.#parts;
    const last = parts[parts.length - 1];
    let start = last.start();
    let end = (this.#end = last.end());
    let slack = 0;
    // A term without a payload repeats the one that was read before it, as in Lucene; the set drops the repeat.
    const payloads = this.#collectPayloads ? new Set(payloadsOf(last)) : null;
    let latest: Uint8Array[] = [];
    for (let i = parts.length - 2; i >= 0; i--) {
      const part = parts[i];
      const [nextStart, nextEnd] = [start, end];
      do {
        start = part.start();
        end = part.end();
        if (payloads !== null && part.isPayloadAvailable()) latest = part.getPayload();
      } while (this.#nextInDocument(part) && this.#isBefore(part, nextStart, nextEnd));
      for (const payload of latest) payloads?.add(payload);
      slack += Math.max(0, nextStart - end);
    }
    this.#start = start;
    if (slack > this.#slop) return false;
    if (payloads !== null) this.#payloads = [...payloads];
    return true;
  }

  doc(): number {
    return this.#doc;
  }

  start(): number {
    return this.#start;
  }

  end(): number {
    return this.#end;
  }

  getPayload(): Uint8Array[] {
    return this.#payloads;
  }

  isPayloadAvailable(): boolean {
    return this.#payloads.length > 0;
  }

  /** The query, and where its spans stand. */
  override toString(): string {
    const place = !this.#started ? 'START' : this.#more ? `${this.doc()}:${this.start()}-${this.end()}` : 'END';
    return `${this.constructor.name}(${this.#query.toString('')})@${place}`;
  }
}
