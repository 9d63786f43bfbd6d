import type { Results } from './Graph';
import { ScoreHeap } from './ScoreHeap';

/** The best nodes that a search has met. */
export class Beam extends ScoreHeap implements Results {
  constructor(private readonly width: number) {
    super();
  }

  collect(node: number, score: number): boolean {
    return this.offer(node, score, this.width) && this.size === this.width;
  }

  minCompetitiveSimilarity(): number {
    return this.size < this.width ? -Infinity : this.scores[0];
  }

  incVisitedCount(): void {}

  earlyTerminated(): boolean {
    return false;
  }
}

/** Gives one graph of several a beam of its own. The hits of the others would stop its search before it came near. */
export function withOwnBeam(results: Results, width: number): Results {
  const beam = new Beam(width);
  return {
    collect(id, score) {
      const changed = beam.collect(id, score);
      return results.collect(id, score) || changed;
    },
    minCompetitiveSimilarity: () => Math.min(beam.minCompetitiveSimilarity(), results.minCompetitiveSimilarity()),
    incVisitedCount: (count) => results.incVisitedCount(count),
    earlyTerminated: () => results.earlyTerminated(),
  };
}
