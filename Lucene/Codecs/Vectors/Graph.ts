// Malkov and Yashunin's hierarchical navigable small world. Every vector is a node of level 0, and one in sixteen of
// each level is on the next too. A search descends greedily, and then explores level 0 from the best node outward.
import type { Bits } from '../../Util/Bits';
import type { KnnCollector } from '../Api/Vectors/KnnCollector';
import { ScoreHeap } from './ScoreHeap';

/** The most links of a node on level 0, and on the others. */
export const BASE_LINKS = 32;
export const UPPER_LINKS = 16;

/** What a search needs of a collector. */
export type Results = Pick<
  KnnCollector,
  'collect' | 'minCompetitiveSimilarity' | 'incVisitedCount' | 'earlyTerminated'
>;

/** The nodes about to be scored. */
export const batch = new Int32Array(BASE_LINKS + 1);

// A node was seen by the current search if its mark is `stamp`, which saves clearing the marks each time.
let marks = new Uint8Array(0);
let stamp = 0;
/** The nodes still to be expanded, by negated score. */
const frontier = new ScoreHeap();

export abstract class Graph {
  /** A node of the top level. */
  entry = 0;
  /** How many candidates a search of this graph must keep to find nearly all of the ten nearest. */
  beamWidth = 0;
  /** For nodes above level 0: their links on level 1, 2 and so on. */
  readonly upper = new Map<number, number[][]>();

  constructor(readonly count: number) {}

  /** Copies the links of a node on level 0 to `batch`, and returns their number. */
  abstract readBaseLinks(node: number): number;

  /** Scores the first `count` nodes of `batch` against the current target. */
  protected abstract scoreBatch(count: number): Float32Array;

  /** The id under which a node is collected. */
  protected abstract idOf(node: number): number;

  levelOf(node: number): number {
    return this.upper.get(node)?.length ?? 0;
  }

  protected readLinks(node: number, level: number): number {
    if (level === 0) return this.readBaseLinks(node);
    const links = (this.upper.get(node) as number[][])[level - 1];
    for (let i = 0; i < links.length; i++) batch[i] = links[i];
    return links.length;
  }

  private forgetVisits(start: number): void {
    if (marks.length < this.count || ++stamp === 256) {
      marks = marks.length < this.count ? new Uint8Array(this.count) : marks.fill(0);
      stamp = 1;
    }
    marks[start] = stamp;
  }

  /** Leaves in `batch` the neighbours that were not seen before. */
  private unseenLinks(node: number, level: number): number {
    const total = this.readLinks(node, level);
    const seen = marks;
    const mark = stamp;
    let count = 0;
    for (let i = 0; i < total; i++) {
      const neighbour = (batch[count] = batch[i]);
      count += +(seen[neighbour] !== mark);
      seen[neighbour] = mark;
    }
    return count;
  }

  /** Walks from the entry to the node nearest the target among those above `level`. */
  protected descendTo(level: number, results: Results): number {
    let best = (batch[0] = this.entry);
    let bestScore = this.scoreBatch(1)[0];
    this.forgetVisits(best);
    for (let current = this.levelOf(best); current > level;) {
      const from = best;
      const count = this.unseenLinks(from, current);
      const scores = this.scoreBatch(count);
      results.incVisitedCount(count);
      for (let i = 0; i < count; i++) {
        if (!(scores[i] > bestScore)) continue;
        best = batch[i];
        bestScore = scores[i];
      }
      if (best === from) current--;
    }
    return best;
  }

  /** Expands the best unexpanded node until none can improve `results`. Refused nodes still serve as a way through. */
  protected explore(start: number, level: number, results: Results, accepted: Bits | null): void {
    this.forgetVisits((batch[0] = start));
    frontier.size = 0;
    let floor = results.minCompetitiveSimilarity();
    for (let count = 1; !results.earlyTerminated(); count = this.unseenLinks(frontier.pop(), level)) {
      const scores = this.scoreBatch(count);
      results.incVisitedCount(count);
      for (let i = 0; i < count; i++) {
        const score = scores[i];
        const node = batch[i];
        if (!(score > floor) && node !== start) continue;
        frontier.push(node, -score);
        const id = this.idOf(node);
        if ((accepted === null || accepted.get(id)) && results.collect(id, score))
          floor = results.minCompetitiveSimilarity();
      }
      if (frontier.size === 0 || (-frontier.scores[0] < floor && frontier.ids[0] !== start)) return;
    }
  }
}
