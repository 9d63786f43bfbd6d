import { DEAD, type Grammar } from './Grammar';

/** Looking further than this past a token in vain is worth remembering. */
const LONG_DETOUR = 32;

/** A stretch of text that holds no token end for a scan that is in `state` at `position`. */
interface Detour {
  position: number;
  state: number;
  end: number;
  /** The state at `end`: DEAD, unless a length limit stopped the scan. */
  endState: number;
}

/**
 * Finds the longest token at a position. Done naively that is quadratic: in `a-a-a-...` every `a` looks to the end for
 * the `@` of an address. So failed look-aheads are remembered and replayed beside later scans, and a scan that falls in
 * with one skips to its end (after Reps, "Maximal-munch tokenization in linear time").
 */
export class Matcher {
  /** The type of the last match. */
  type = 0;
  readonly #grammar: Grammar;
  readonly #pairsSurrogates: boolean;
  #detours: Detour[] = [];

  constructor(grammar: Grammar, pairsSurrogates: boolean) {
    this.#grammar = grammar;
    this.#pairsSurrogates = pairsSurrogates;
  }

  /** Must precede a new text. */
  reset(): void {
    if (this.#detours.length > 0) this.#detours = [];
  }

  /** The end of the longest token in `text[start, limit)` that begins at `start`, or `start`. Neither may decrease. */
  match(text: string, start: number, limit: number): number {
    if (this.#detours.length > 0) return this.#matchBesideDetours(text, start, limit);
    const { table, classes } = this.#grammar;
    const basic = classes.basic;
    let state = this.#grammar.start;
    let end = start;
    let endState = state;
    let i = start;
    while (i < limit) {
      const unit = text.charCodeAt(i);
      if ((unit & 0xfc00) === 0xd800) {
        const codePoint = this.#codePointAt(text, i);
        state = table[state + 1 + classes.get(codePoint)];
        i += codePoint > 0xffff ? 2 : 1;
      } else {
        state = table[state + 1 + basic[unit]];
        i++;
      }
      if (state === DEAD) break;
      if (table[state] !== 0) {
        end = i;
        endState = state;
      }
    }
    if (i - end > LONG_DETOUR) this.#detours.push({ position: end, state: endState, end: i, endState: state });
    this.type = table[endState];
    return end;
  }

  #matchBesideDetours(text: string, start: number, limit: number): number {
    const grammar = this.#grammar;
    const detours = this.#detoursAt(text, start);
    const replayed = detours.map((detour) => detour.state);
    let state = grammar.start;
    let end = start;
    let endState = state;
    let joined: Detour | null = null;
    let steps = 0;
    let i = start;
    while (i < limit && state !== DEAD) {
      const codePoint = this.#codePointAt(text, i);
      state = grammar.step(state, codePoint);
      i += codePoint > 0xffff ? 2 : 1;
      steps++;
      if (grammar.accepts(state)) {
        end = i;
        endState = state;
        steps = 0;
      }
      for (let k = 0; k < detours.length && joined === null && state !== DEAD; k++) {
        replayed[k] = grammar.step(replayed[k], codePoint);
        if (replayed[k] !== state || i >= detours[k].end) continue;
        joined = detours[k];
        i = joined.end;
        state = joined.endState;
      }
    }
    if (joined !== null && end < joined.end) {
      joined.end = i;
      joined.endState = state;
    }
    if (steps > LONG_DETOUR) detours.push({ position: end, state: endState, end: i, endState: state });
    this.type = grammar.table[endState];
    return end;
  }

  /** Moves the detours up to `position`, and drops those that are over or have run into another. */
  #detoursAt(text: string, position: number): Detour[] {
    const kept: Detour[] = [];
    for (const detour of this.#detours) {
      if (detour.end <= position || detour.position > position) continue;
      while (detour.position < position) {
        const codePoint = this.#codePointAt(text, detour.position);
        detour.state = this.#grammar.step(detour.state, codePoint);
        detour.position += codePoint > 0xffff ? 2 : 1;
      }
      if (!kept.some((other) => other.state === detour.state && other.end >= detour.end)) kept.push(detour);
    }
    return (this.#detours = kept);
  }

  #codePointAt(text: string, index: number): number {
    return this.#pairsSurrogates ? (text.codePointAt(index) as number) : text.charCodeAt(index);
  }
}
