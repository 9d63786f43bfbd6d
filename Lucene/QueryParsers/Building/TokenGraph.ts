import { IllegalStateException } from '../../Util/Exceptions';
import { type QueryToken, stacksOf } from './QueryTokens';

interface Arc {
  readonly token: QueryToken;
  readonly to: number;
}

/** Tokens as arcs between positions. Holes left by removed tokens are closed up, and dead ends are dropped. */
export class TokenGraph {
  private readonly arcs: Arc[][] = [];
  /** The node in which all paths end. */
  readonly end: number = 0;

  constructor(tokens: readonly QueryToken[]) {
    if (tokens[0]?.increment === 0) {
      throw new IllegalStateException("Malformed TokenStream, start token can't have increment less than 1");
    }
    let node = 0;
    for (const stack of stacksOf(tokens)) {
      const { increment } = stack.tokens[0];
      const beforeNext = node + increment - 1;
      this.arcs[node] = stack.tokens.map((token) => ({
        token: { ...token, increment },
        to: beforeNext + token.length,
      }));
      for (const { to } of this.arcs[node]) this.end = Math.max(this.end, to);
      node = beforeNext + 1;
    }
    for (let from = this.arcs.length - 1; from >= 0; from--) {
      this.arcs[from] = this.arcsFrom(from).filter(({ to }) => to === this.end || this.arcsFrom(to).length > 0);
    }
  }

  private arcsFrom(node: number): Arc[] {
    return this.arcs[node] ?? [];
  }

  /** The stretches between the nodes that every path passes through. */
  *sections(): Iterable<[start: number, end: number]> {
    const reached = new Set([0]);
    for (let node = 0, start = 0, furthest = 0; node <= this.end; node++) {
      if (!reached.has(node)) continue;
      if (node === furthest && node > start) {
        yield [start, node];
        start = node;
      }
      for (const { to } of this.arcsFrom(node)) {
        reached.add(to);
        furthest = Math.max(furthest, to);
      }
    }
  }

  /** The tokens from `start` to `end` if each of them goes there in one step, else null. */
  alternatives(start: number, end: number): QueryToken[] | null {
    const arcs = this.arcsFrom(start);
    return arcs.every(({ to }) => to === end) ? arcs.map(({ token }) => token) : null;
  }

  /** Every path from `start` to `end`, made on demand: there can be exponentially many. */
  *paths(start: number, end: number): Iterable<QueryToken[]> {
    const path: QueryToken[] = [];
    const untried = [this.arcsFrom(start).values()];
    while (untried.length > 0) {
      const arc = untried[untried.length - 1].next().value;
      path.length = untried.length - 1;
      if (arc === undefined) untried.pop();
      else if (arc.to === end) yield [...path, arc.token];
      else {
        path.push(arc.token);
        untried.push(this.arcsFrom(arc.to).values());
      }
    }
  }
}
