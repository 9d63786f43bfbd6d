import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import type { Term } from '../../Index/Term';
import type { TermPositions } from '../../Index/TermPositions';
import { Spans } from '../../../Common/Spans/Spans';

/** The occurrences of one term. Modern replacement: the core's `TermSpans`. */
export class TermSpans extends Spans {
  /** The term's postings. */
  protected positions: TermPositions;
  /** The term. */
  protected term: Term;
  /** The number of occurrences in the current document. */
  protected freq = 0;
  /** How many of them have been read. */
  protected count = 0;
  /** The current position. */
  protected position = 0;
  #doc = -1;

  /** Walks `positions`, which are those of `term`. */
  constructor(positions: TermPositions, term: Term) {
    super();
    this.positions = positions;
    this.term = term;
  }

  #enter(found: boolean): boolean {
    this.#doc = found ? this.positions.doc() : MAX_INT;
    this.freq = found ? this.positions.freq() : 0;
    this.count = 0;
    return found && this.next();
  }

  next(): boolean {
    if (this.count === this.freq) return this.#enter(this.positions.next());
    this.position = this.positions.nextPosition();
    this.count++;
    return true;
  }

  skipTo(target: number): boolean {
    return this.#enter(this.positions.skipTo(target));
  }

  doc(): number {
    return this.#doc;
  }

  start(): number {
    return this.position;
  }

  end(): number {
    return this.position + 1;
  }

  getPayload(): Uint8Array[] {
    return [this.positions.getPayload(new Uint8Array(this.positions.getPayloadLength()), 0)];
  }

  isPayloadAvailable(): boolean {
    return this.positions.isPayloadAvailable();
  }

  /** The term's postings. */
  getPositions(): TermPositions {
    return this.positions;
  }

  override toString(): string {
    const place = this.#doc === -1 ? 'START' : this.#doc === MAX_INT ? 'END' : `${this.#doc}-${this.position}`;
    return `spans(${this.term.toString()})@${place}`;
  }
}
