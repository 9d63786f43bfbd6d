import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';

/** The text of a query's term, and how much a match counts. */
export class WeightedTerm {
  #weight: number;
  #term: string;

  /** A term that counts `weight`. */
  constructor(weight: number, term: string) {
    this.#weight = Math.fround(weight);
    this.#term = term;
  }

  /** The text. */
  getTerm(): string {
    return this.#term;
  }

  /** Sets the text. */
  setTerm(term: string): void {
    this.#term = term;
  }

  /** How much a match counts. */
  getWeight(): number {
    return this.#weight;
  }

  /** Sets how much a match counts. */
  setWeight(weight: number): void {
    this.#weight = Math.fround(weight);
  }
}

/** The first and the last position of a match. */
export class PositionSpan {
  /** A match from `start` to `end`, both included. */
  constructor(
    /** The first position. */
    readonly start: number,
    /** The last position. */
    readonly end: number,
  ) {}
}

/** A term that may count only within the matches of a phrase or span query. */
export class WeightedSpanTerm extends WeightedTerm {
  #isPositional: boolean;
  #spans: PositionSpan[] = [];
  /** The spans by start, and for each the furthest end so far; made when first searched. */
  #index: { spans: PositionSpan[]; reach: number[] } | null = null;

  /** With `positionSensitive`, it counts only within its spans. */
  constructor(weight: number, term: string, positionSensitive = false) {
    super(weight, term);
    this.#isPositional = positionSensitive;
  }

  /** Whether one of its spans covers `position`. */
  checkPosition(position: number): boolean {
    const count = this.#countStartingBefore(position + 1);
    return count > 0 && (this.#index?.reach[count - 1] as number) >= position;
  }

  /** Adds places where it counts. */
  addPositionSpans(positionSpans: readonly PositionSpan[]): void {
    this.#spans = this.#spans.concat(positionSpans);
    this.#index = null;
  }

  /** The places where it counts. */
  getPositionSpans(): PositionSpan[] {
    return this.#spans;
  }

  /** Whether it counts only within its spans. */
  isPositionSensitive(): boolean {
    return this.#isPositional;
  }

  /** Sets whether it counts only within its spans. */
  setPositionSensitive(positionSensitive: boolean): void {
    this.#isPositional = positionSensitive;
  }

  /** @internal */
  spanStartingAt(position: number): PositionSpan | undefined {
    const count = this.#countStartingBefore(position);
    const span = this.#index?.spans[count];
    return span?.start === position ? span : undefined;
  }

  #countStartingBefore(position: number): number {
    if (this.#index === null) {
      const spans = this.#spans.toSorted((a, b) => a.start - b.start);
      let furthest = -1;
      this.#index = { spans, reach: spans.map(({ end }) => (furthest = Math.max(furthest, end))) };
    }
    const { spans } = this.#index;
    let low = 0;
    for (let high = spans.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (spans[middle].start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Of terms with the same text, the heaviest. */
export function heaviestByText<T extends WeightedTerm>(terms: readonly T[]): Map<string, T> {
  const heaviest = new Map<string, T>();
  for (const term of terms) {
    if (term.getWeight() > (heaviest.get(term.getTerm())?.getWeight() ?? -Infinity)) heaviest.set(term.getTerm(), term);
  }
  return heaviest;
}

/** Makes rare terms count more. */
export function weighByRarity(terms: Iterable<WeightedTerm>, reader: IndexReader, field: string): void {
  const docCount = reader.maxDoc();
  for (const term of terms) {
    const docFreq = Math.min(docCount, reader.docFreq(new Term(field, term.getTerm())));
    term.setWeight(term.getWeight() * Math.fround(Math.log(docCount / (docFreq + 1)) + 1));
  }
}
