import { Term } from '../../../../Lucene/Index/Term';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { OrderedNear } from '../../../Common/Spans/OrderedNear';
import { UnorderedNear } from '../../../Common/Spans/UnorderedNear';
import type { DocsAndPositionsEnum } from '../../Index/DocsEnum';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { TermContext } from '../../Index/TermContext';
import type { SpanNearQuery } from './SpanQuery';

/** The matches of a span query, by document and then by position. Modern replacement: `Spans`, which is a `DocIdSetIterator` with positions. */
export abstract class Spans {
  /** Moves to the next match, and tells whether there is one. */
  abstract next(): boolean;

  /** Moves on to the first match in a document of at least this number. */
  abstract skipTo(target: number): boolean;

  /** The match's document. */
  abstract doc(): number;

  /** The match's first position. */
  abstract start(): number;

  /** The position after the match's last. */
  abstract end(): number;

  /** The match's payloads. */
  abstract getPayload(): Uint8Array[];

  /** Whether the match has payloads. */
  abstract isPayloadAvailable(): boolean;

  /** A guess at the number of matching documents. */
  abstract cost(): number;
}

/** Spans that are computed from those of clauses. Modern replacement: `FilterSpans`. */
export class DerivedSpans extends Spans {
  readonly #matches: Omit<Spans, 'cost'>;
  readonly #cost: number;

  /** @internal */
  constructor(matches: Omit<Spans, 'cost'>, cost: number) {
    super();
    this.#matches = matches;
    this.#cost = cost;
  }

  next(): boolean {
    return this.#matches.next();
  }

  skipTo(target: number): boolean {
    return this.#matches.skipTo(target);
  }

  doc(): number {
    return this.#matches.doc();
  }

  start(): number {
    return this.#matches.start();
  }

  end(): number {
    return this.#matches.end();
  }

  getPayload(): Uint8Array[] {
    return this.#matches.getPayload();
  }

  isPayloadAvailable(): boolean {
    return this.#matches.isPayloadAvailable();
  }

  cost(): number {
    return this.#cost;
  }

  /** The query, and where the walk is. */
  override toString(): string {
    return String(this.#matches);
  }
}

/** The occurrences of a term. Modern replacement: `TermSpans` of `lucene-ts`. */
export class TermSpans extends Spans {
  /** No occurrences. */
  static readonly EMPTY_TERM_SPANS: TermSpans = new this(null, new Term(''));
  readonly #postings: DocsAndPositionsEnum | null;
  readonly #term: Term;
  #left = 0;
  #position = -1;
  #isPayloadRead = false;

  /** Walks postings. */
  constructor(postings: DocsAndPositionsEnum | null, term: Term) {
    super();
    this.#postings = postings;
    this.#term = term;
  }

  /** The postings, which are at the current position. */
  getPostings(): DocsAndPositionsEnum {
    return this.#postings as DocsAndPositionsEnum;
  }

  next(): boolean {
    if (this.#left === 0) return this.#enter(this.#postings?.nextDoc());
    this.#left--;
    this.#position = this.getPostings().nextPosition();
    this.#isPayloadRead = false;
    return true;
  }

  skipTo(target: number): boolean {
    return this.#enter(this.#postings?.advance(Math.max(target, this.doc() + 1)));
  }

  doc(): number {
    return this.#postings?.docID() ?? -1;
  }

  start(): number {
    return this.#position;
  }

  end(): number {
    return this.#position + 1;
  }

  getPayload(): Uint8Array[] {
    const payload = this.#postings?.getPayload();
    this.#isPayloadRead = true;
    return payload == null ? [] : [BytesRef.deepCopyOf(payload).bytes];
  }

  isPayloadAvailable(): boolean {
    return !this.#isPayloadRead && this.#postings?.getPayload() != null;
  }

  cost(): number {
    return this.#postings?.cost() ?? 0;
  }

  /** The term, and where the walk is. */
  override toString(): string {
    const doc = this.doc();
    return `spans(${this.#term.toString()})@${doc < 0 ? 'START' : doc === NO_MORE_DOCS ? 'END' : `${doc}-${this.#position}`}`;
  }

  #enter(doc = NO_MORE_DOCS): boolean {
    if (doc === NO_MORE_DOCS) return false;
    this.#left = this.getPostings().freq();
    return this.next();
  }
}

/** The segment, its accepted documents, and the terms already looked up, which may be left out. */
export type SpanSource = [
  context: AtomicReaderContext,
  acceptDocs: Bits | null,
  termContexts: ReadonlyMap<Term, TermContext>,
];

/** What the spans of a `SpanNearQuery` share. Modern replacement: the spans of `SpanNearQuery`. */
export abstract class NearSpans extends DerivedSpans {
  readonly #parts: Spans[];

  /** @internal */
  constructor(query: SpanNearQuery, source: SpanSource, combine: (parts: Spans[]) => Omit<Spans, 'cost'>) {
    const parts = query.getClauses().map((clause) => clause.getSpans(...source));
    super(combine(parts), Math.min(...parts.map((part) => part.cost())));
    this.#parts = parts;
  }

  /** The spans of the clauses. */
  getSubSpans(): Spans[] {
    return this.#parts;
  }
}

/** The matches of an ordered `SpanNearQuery`. Modern replacement: the spans of `SpanNearQuery`. */
export class NearSpansOrdered extends NearSpans {
  /** Walks a query of at least two clauses. */
  constructor(
    query: SpanNearQuery,
    context: AtomicReaderContext,
    acceptDocs: Bits | null,
    termContexts: ReadonlyMap<Term, TermContext>,
    collectPayloads = true,
  ) {
    super(
      query,
      [context, acceptDocs, termContexts],
      (parts) => new OrderedNear(query, parts, collectPayloads, query['$mayOverlap']),
    );
  }
}

/** The matches of an unordered `SpanNearQuery`. Modern replacement: the spans of `SpanNearQuery`. */
export class NearSpansUnordered extends NearSpans {
  /** Walks a query. */
  constructor(query: SpanNearQuery, ...source: SpanSource) {
    super(query, source, (parts) => new UnorderedNear(query, parts));
  }
}
