import type { AttributeSource } from '../Attributes/AttributeSource';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../Attributes/PositionLengthAttribute';
import { TokenFilter } from '../TokenFilter';

interface Edge {
  readonly state: AttributeSource.State;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/**
 * Squeezes a token graph, such as that of `SynonymGraphFilter`, into the single line of positions that an index can
 * hold. A node's position is the length of the longest path to it, so side paths come to overlap.
 */
export class FlattenGraphFilter extends TokenFilter {
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #span = this.addAttribute(PositionLengthAttribute);
  #output: Iterator<void> | null = null;
  #maxLookahead = 0;
  #lastStart = 0;

  override incrementToken(): boolean {
    return !(this.#output ??= this.#tokens()).next().done;
  }

  override reset(): void {
    super.reset();
    this.#output = null;
    this.#maxLookahead = this.#lastStart = 0;
  }

  /** The most tokens that were held back at once. */
  getMaxLookaheadUsed(): number {
    return this.#maxLookahead;
  }

  /** Cuts the graph at the nodes that no edge spans, and flattens each piece. Pauses at each token. */
  *#tokens(): Iterator<void> {
    let piece: Edge[] = [];
    let node = -1;
    let reach = 0;
    let increment = 1;
    for (let more = true; more;) {
      more = this.input.incrementToken();
      const edge = more ? this.#edgeFrom((node += this.#increment.getPositionIncrement())) : null;
      if (edge === null || node >= reach) {
        if (piece.length > 0) increment = yield* this.#flatten(piece, increment, reach);
        // A gap of any width becomes one position.
        if (node > reach) increment++;
        piece = [];
      }
      if (edge === null) break;
      reach = Math.max(reach, edge.to);
      this.#maxLookahead = Math.max(this.#maxLookahead, piece.push(edge));
    }
  }

  #edgeFrom(from: number): Edge {
    const to = from + this.#span.getPositionLength();
    return { state: this.captureState(), from, to, start: this.#offsets.startOffset(), end: this.#offsets.endOffset() };
  }

  /** Returns the distance from the position of the last token to that of `lastNode`. */
  *#flatten(edges: Edge[], firstIncrement: number, lastNode: number): Generator<void, number> {
    const depths = new Map([[edges[0].from, 0]]);
    const depthOf = (node: number): number => depths.get(node) as number;
    const starts: number[] = [];
    const ends: number[] = [];
    let previous = edges[0];
    for (const edge of edges) {
      // No edge leads here if its token was removed.
      if (!depths.has(edge.from)) depths.set(edge.from, depthOf(previous.from) + 1);
      const depth = depthOf(edge.from);
      depths.set(edge.to, Math.max(depths.get(edge.to) ?? 0, depth + 1));
      starts[depth] = Math.max(starts[depth] ?? 0, edge.start);
      ends[depthOf(edge.to)] = Math.min(ends[depthOf(edge.to)] ?? Infinity, edge.end);
      previous = edge;
    }
    let position = -firstIncrement;
    for (const { state, from, to } of edges.sort((a, b) => depthOf(a.from) - depthOf(b.from))) {
      this.restoreState(state);
      this.#increment.setPositionIncrement(depthOf(from) - position);
      position = depthOf(from);
      this.#span.setPositionLength(depthOf(to) - position);
      this.#lastStart = Math.max(this.#lastStart, starts[position]);
      this.#offsets.setOffset(this.#lastStart, Math.max(this.#lastStart, ends[depthOf(to)]));
      yield;
    }
    return Math.max(1, depthOf(lastNode) - position);
  }
}
