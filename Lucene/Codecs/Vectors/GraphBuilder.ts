import { type VectorKernels, vectorWorkspace } from '../../Kernels/VectorKernels';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { ByteWriter } from '../../Util/ByteWriter';
import { Beam } from './Beam';
import { BASE_LINKS, batch, Graph, UPPER_LINKS } from './Graph';
import { linkWidth } from './StoredGraph';
import type { VectorShape } from './VectorShape';

/** How many near nodes a new one chooses its links from. */
const BEAM_WIDTH = 100;
/** The widths that a graph may advise for searches, how many vectors try them, and what share of their ten nearest they must find. */
const SEARCH_WIDTHS = [16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200];
const TRIALS = 200;
const WANTED_RECALL = 0.975;
// The workspace holds the addresses and the scores of a batch, then the vectors.
const SCORES = 256;
const VECTORS = 512;
/** Each node has a count and room for all its links. */
const ROW = BASE_LINKS + 1;

/** The level of a node, from a hash of its number, so that equal input gives an equal graph. */
function randomLevel(node: number): number {
  let hash = Math.imul(node + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return Math.clz32(hash ^ (hash >>> 13)) >> 2;
}

/** Links vectors that are held in a memory of their own. */
export class GraphBuilder extends Graph {
  private readonly kernels: VectorKernels;
  private readonly bytes: Uint8Array;
  private readonly addresses: Int32Array;
  private readonly scores: Float32Array;
  private readonly rows: Int32Array;
  private target = 0;
  private readonly beam = new Beam(BEAM_WIDTH);
  /** The candidates for a node's links, best first. */
  private readonly candidates = new Int32Array(BEAM_WIDTH);
  private readonly candidateScores = new Float32Array(BEAM_WIDTH);

  constructor(
    private readonly shape: VectorShape,
    count: number,
  ) {
    super(count);
    const { buffer, kernels } = vectorWorkspace(VECTORS + count * shape.stride);
    this.kernels = kernels;
    this.bytes = new Uint8Array(buffer);
    this.addresses = new Int32Array(buffer, 0, batch.length);
    this.scores = new Float32Array(buffer, SCORES, batch.length);
    this.rows = new Int32Array(count * ROW);
  }

  setVector(node: number, padded: Uint8Array): void {
    this.bytes.set(padded, VECTORS + node * this.shape.stride);
  }

  readBaseLinks(node: number): number {
    const { rows } = this;
    const count = rows[node * ROW];
    for (let i = 0; i < count; i++) batch[i] = rows[node * ROW + 1 + i];
    return count;
  }

  protected scoreBatch(count: number): Float32Array {
    const { stride } = this.shape;
    for (let i = 0; i < count; i++) this.addresses[i] = VECTORS + batch[i] * stride;
    this.kernels.prefetch(0, count, stride);
    return this.scoreAddresses(this.target, 0, count);
  }

  private scoreAddresses(target: number, from: number, count: number): Float32Array {
    const { similarity, byteDimension, stride } = this.shape;
    this.kernels.score(similarity, byteDimension, stride, VECTORS + target * stride, 4 * from, count, SCORES);
    return this.scores;
  }

  protected idOf(node: number): number {
    return node;
  }

  /** Links all nodes. Those from `seedStart` on keep the links that they have in `seed`. */
  build(seed: Graph | null, seedStart: number): void {
    if (seed !== null) {
      this.entry = seed.entry + seedStart;
      for (let node = 0; node < seed.count; node++) {
        const links = Array.from(batch.subarray(0, seed.readBaseLinks(node)), (link) => link + seedStart);
        this.setLinks(node + seedStart, 0, links);
      }
      for (const [node, levels] of seed.upper) {
        this.upper.set(
          node + seedStart,
          levels.map((links) => links.map((link) => link + seedStart)),
        );
      }
    }
    const [linkedStart, linkedEnd] = seed === null ? [0, 1] : [seedStart, seedStart + seed.count];
    const fresh = this.count - (linkedEnd - linkedStart);
    const spacing = Math.max(5, Math.floor(fresh / TRIALS));
    const heldBack: number[] = [];
    for (let i = 0; i < fresh; i++) {
      const node = i < linkedStart ? i : i + linkedEnd - linkedStart;
      if (i % spacing === 0) heldBack.push(node);
      else this.insert(node);
    }
    this.beamWidth = seed !== null && heldBack.length < TRIALS / 2 ? seed.beamWidth : this.calibrate(heldBack);
    for (const node of heldBack) this.insert(node);
    this.connect();
  }

  /** How hard a graph is to search depends on its data, so vectors that are not linked yet try it out as queries. */
  private calibrate(trials: number[]): number {
    const unlinked = new Uint8Array(this.count);
    for (const node of trials) unlinked[node] = 1;
    const tenthBest = trials.map((trial) => {
      const best = new Beam(10);
      this.target = trial;
      for (let node = 0; node < this.count;) {
        let count = 0;
        for (; count < batch.length && node < this.count; node++) if (unlinked[node] === 0) batch[count++] = node;
        const scores = this.scoreBatch(count);
        for (let i = 0; i < count; i++) best.collect(batch[i], scores[i]);
      }
      return best.scores[0];
    });
    const suffices = (width: number): boolean => {
      let found = 0;
      trials.forEach((trial, i) => {
        const beam = new Beam(width);
        this.target = trial;
        this.explore(this.descendTo(0, beam), 0, beam, null);
        while (beam.size > 10) beam.pop();
        for (let hit = 0; hit < beam.size; hit++) if (beam.scores[hit] >= tenthBest[i]) found++;
      });
      return found >= WANTED_RECALL * 10 * trials.length;
    };
    return SEARCH_WIDTHS.find(suffices) ?? SEARCH_WIDTHS[SEARCH_WIDTHS.length - 1];
  }

  private insert(node: number): void {
    const level = randomLevel(node);
    const topLevel = this.levelOf(this.entry);
    if (level > 0)
      this.upper.set(
        node,
        Array.from({ length: level }, () => []),
      );
    this.target = node;
    let nearest = this.descendTo(level, this.beam);
    for (let current = Math.min(level, topLevel); current >= 0; current--) {
      this.target = node;
      this.explore(nearest, current, this.beam, null);
      const links = this.chooseLinks(current);
      nearest = links[0];
      this.setLinks(node, current, links);
      for (const neighbour of links) this.linkBack(neighbour, node, current);
    }
    if (level > topLevel) this.entry = node;
  }

  /** Empties the beam into the candidates, and returns their number. */
  private rankCandidates(): number {
    const { beam } = this;
    const count = beam.size;
    for (let i = count - 1; i >= 0; i--) {
      this.candidateScores[i] = beam.scores[0];
      this.candidates[i] = beam.pop();
    }
    return count;
  }

  /** Takes the beam's nodes, nearest first, but none that is better reached through one taken before. */
  private chooseLinks(level: number): number[] {
    const count = this.rankCandidates();
    const limit = level === 0 ? BASE_LINKS : UPPER_LINKS;
    const links: number[] = [];
    for (let i = 0; i < count && links.length < limit; i++) {
      if (this.isCovered(i, links.length)) continue;
      this.addresses[links.length] = VECTORS + this.candidates[i] * this.shape.stride;
      links.push(this.candidates[i]);
    }
    return links;
  }

  private isCovered(candidate: number, chosen: number): boolean {
    const score = this.candidateScores[candidate];
    // Of several equal vectors one is taken. Otherwise they would fill each other's links, and trap every search.
    const mayBeTwin = candidate > 0 && this.candidateScores[candidate - 1] === score;
    for (let from = 0; from < chosen; from += 2) {
      const count = Math.min(2, chosen - from);
      const scores = this.scoreAddresses(this.candidates[candidate], from, count);
      for (let i = 0; i < count; i++) if (scores[i] > score || (mayBeTwin && scores[i] === score)) return true;
    }
    return false;
  }

  private setLinks(node: number, level: number, links: number[]): void {
    if (level > 0) {
      (this.upper.get(node) as number[][])[level - 1] = links;
    } else {
      this.rows[node * ROW] = links.length;
      this.rows.set(links, node * ROW + 1);
    }
  }

  private appendBaseLink(from: number, to: number): boolean {
    const { rows } = this;
    if (rows[from * ROW] === BASE_LINKS) return false;
    rows[from * ROW + ++rows[from * ROW]] = to;
    return true;
  }

  private linkBack(from: number, to: number, level: number): void {
    if (level === 0 && this.appendBaseLink(from, to)) return;
    const count = this.readLinks(from, level) + 1;
    batch[count - 1] = to;
    if (level > 0 && count <= UPPER_LINKS) return this.setLinks(from, level, Array.from(batch.subarray(0, count)));
    this.target = from;
    const scores = this.scoreBatch(count);
    for (let i = 0; i < count; i++) this.beam.push(batch[i], scores[i]);
    this.setLinks(from, level, this.chooseLinks(level));
  }

  /** Dropping links can strand a node. Each such node gets a link from the nearest reachable one that has room. */
  private connect(): void {
    const reached = new Uint8Array(this.count);
    const order = new Int32Array(this.count);
    let total = 0;
    const reach = (start: number): void => {
      let next = total;
      reached[(order[total++] = start)] = 1;
      for (; next < total; next++) {
        for (let i = this.readBaseLinks(order[next]) - 1; i >= 0; i--) {
          if (reached[batch[i]] === 0) reached[(order[total++] = batch[i])] = 1;
        }
      }
    };
    reach(this.entry);
    for (let node = 0; node < this.count; node++) {
      if (reached[node] === 1) continue;
      this.target = node;
      const nearest = this.descendTo(0, this.beam);
      this.explore(reached[nearest] === 1 ? nearest : this.entry, 0, this.beam, null);
      let linked = this.candidates.subarray(0, this.rankCandidates()).some((from) => this.appendBaseLink(from, node));
      for (let i = total - 1; !linked && i >= 0; i--) linked = this.appendBaseLink(order[i], node);
      if (linked) reach(node);
    }
  }

  /** Writes the graph, and appends to `meta` what the constructor of `StoredGraph` reads. */
  write(out: PagedOutput, meta: ByteWriter): void {
    const { rows } = this;
    const width = linkWidth(this.count);
    meta.writeVLong(out.position());
    for (let row = 0; row < rows.length; row += ROW) {
      out.writeByte(rows[row]);
      for (let i = 1; i < ROW; i++) {
        for (let byte = 0; byte < width; byte++) out.writeByte(i <= rows[row] ? rows[row + i] >> (8 * byte) : 0);
      }
    }
    meta.writeVInt(this.beamWidth);
    meta.writeVInt(this.entry);
    meta.writeVInt(this.upper.size);
    for (const [node, levels] of this.upper) {
      meta.writeVInt(node);
      meta.writeByte(levels.length);
      for (const links of levels) {
        meta.writeByte(links.length);
        for (const link of links) meta.writeVInt(link);
      }
    }
  }
}
