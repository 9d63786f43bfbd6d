import type { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';
import { grow } from '../../../Lucene/Util/Arrays';

const fround = Math.fround;
const idle: Tallies[] = [];

/** A batch of unfinished sums, and how many clauses went into each. */
export class Tallies {
  batch!: ScoreBatch;
  counts: Int32Array = new Int32Array(0);

  /** Tallies in `batch`, from a pool to which `finish` or `release` returns them. */
  static in(batch: ScoreBatch): Tallies {
    const tallies = idle.pop() ?? new Tallies();
    tallies.batch = batch;
    return tallies;
  }

  reserve(capacity: number): void {
    this.batch.reserve(capacity);
    this.counts = grow(this.counts, capacity);
  }

  addHits({ docs: indexes, scores: hitScores, size }: ScoreBatch): void {
    const { counts } = this;
    const { scores } = this.batch;
    for (let i = 0; i < size; i++) {
      scores[indexes[i]] += hitScores[i];
      counts[indexes[i]]++;
    }
  }

  /** Drops the documents whose sum is below the entry of `leastSums` for their number of matches. */
  keep(leastSums: Float64Array): void {
    const { counts } = this;
    const { docs, scores, size } = this.batch;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      docs[kept] = docs[i];
      const sum = (scores[kept] = scores[i]);
      const matches = (counts[kept] = counts[i]);
      kept += +!(sum < leastSums[matches]);
    }
    this.batch.size = kept;
  }

  /** Turns the sums with enough matches into scores, and returns the greatest number of matches. */
  finish(minMatches: number, coord: Float32Array, roundsOnce = false): number {
    const { counts } = this;
    const { docs, scores, size } = this.batch;
    let kept = 0;
    let most = 0;
    for (let i = 0; i < size; i++) {
      const matches = counts[i];
      docs[kept] = docs[i];
      scores[kept] = fround((roundsOnce ? scores[i] : fround(scores[i])) * coord[matches]);
      kept += +(matches >= minMatches);
      if (matches > most) most = matches;
    }
    this.batch.size = kept;
    this.release();
    return most;
  }

  release(): void {
    idle.push(this);
  }
}
