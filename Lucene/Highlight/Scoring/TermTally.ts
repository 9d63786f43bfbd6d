import type { CharTermAttribute } from '../../Analysis/Attributes/CharTermAttribute';
import type { WeightedTerm } from './WeightedTerms';

const signature = (length: number, firstUnit: number): number => (length * 31 + firstUnit) & 255;

/** Scores a fragment by the weights of the distinct terms in it. */
export class TermTally<T extends WeightedTerm> {
  total = 0;
  private readonly counted = new Set<T>();
  /** A bit for each signature among the terms, which spares most tokens being made into a string. */
  private readonly signatures = [0, 0, 0, 0, 0, 0, 0, 0];

  constructor(readonly terms: ReadonlyMap<string, T>) {
    for (const text of terms.keys()) {
      const bit = signature(text.length, text.charCodeAt(0) | 0);
      this.signatures[bit >> 5] |= 1 << bit;
    }
  }

  find(token: CharTermAttribute): T | undefined {
    const length = token.length();
    const bit = signature(length, length > 0 ? token.buffer()[0] : 0);
    return (this.signatures[bit >> 5] & (1 << bit)) === 0 ? undefined : this.terms.get(token.toString());
  }

  /** Returns the term's weight. */
  count(term: T): number {
    if (!this.counted.has(term)) this.total = Math.fround(this.total + term.getWeight());
    this.counted.add(term);
    return term.getWeight();
  }

  restart(): void {
    this.total = 0;
    if (this.counted.size > 0) this.counted.clear();
  }

  maxWeight(): number {
    return [...this.terms.values()].reduce((max, term) => Math.max(max, term.getWeight()), 0);
  }
}
