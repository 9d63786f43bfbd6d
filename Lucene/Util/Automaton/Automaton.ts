import { IllegalArgumentException, IndexOutOfBoundsException } from '../Exceptions';
import { labelToString, Transition } from './Transition';

/** The greatest Unicode code point. */
export const MAX_CODE_POINT = 0x10ffff;
const MAX_STATES = 1_000_000;
const MAX_TRANSITIONS = 4_000_000;

/** A move to `dest` on any label from `min` to `max`. */
export interface Edge {
  readonly dest: number;
  readonly min: number;
  readonly max: number;
}

function tooLarge(limit: number, what: string): IllegalArgumentException {
  return new IllegalArgumentException(`an automaton may have at most ${limit} ${what}; use a simpler pattern`);
}

/** Joins edges that touch and share a destination, and orders the result by label. */
function tidy(edges: Edge[]): Edge[] {
  const joined: Edge[] = [];
  for (const edge of edges.sort((a, b) => a.dest - b.dest || a.min - b.min)) {
    const last = joined.at(-1);
    if (last?.dest !== edge.dest || edge.min > last.max + 1) joined.push(edge);
    else if (edge.max > last.max) joined[joined.length - 1] = { dest: last.dest, min: last.min, max: edge.max };
  }
  return joined.sort((a, b) => a.min - b.min || a.max - b.max || a.dest - b.dest);
}

/** A finite automaton over code points or bytes. State 0 is the start. Transitions may be added in any order. */
export class Automaton {
  private readonly $edges: Edge[][] = [];
  private readonly $accepting: boolean[] = [];
  private readonly $untidy = new Set<number>();
  private $edgesAdded = 0;

  /** An automaton without states. The expected sizes are not needed. */
  constructor(_numStates?: number, _numTransitions?: number) {}

  /** Adds a state and returns its number. */
  createState(): number {
    if (this.$edges.length === MAX_STATES) throw tooLarge(MAX_STATES, 'states');
    this.$accepting.push(false);
    return this.$edges.push([]) - 1;
  }

  private $check(state: number): number {
    if (this.$edges[state] !== undefined) return state;
    throw new IndexOutOfBoundsException(`Index ${state} out of bounds for length ${this.$edges.length}`);
  }

  /** Sets whether input may end in `state`. */
  setAccept(state: number, accept: boolean): void {
    this.$accepting[this.$check(state)] = accept;
  }

  /** Whether input may end in `state`. */
  isAccept(state: number): boolean {
    return this.$accepting[state] === true;
  }

  /** Adds a transition on the label `min`, or on all from `min` to `max`. */
  addTransition(source: number, dest: number, min: number, max: number = min): void {
    if (++this.$edgesAdded > MAX_TRANSITIONS) throw tooLarge(MAX_TRANSITIONS, 'transitions');
    const edges = this.$edges[this.$check(source)];
    const last = edges.at(-1);
    if (last !== undefined && min <= last.max + (last.dest === dest ? 1 : 0)) this.$untidy.add(source);
    edges.push({ dest: this.$check(dest), min, max });
  }

  /** Lets `source` do all that `dest` can do now: take its transitions, and accept if it does. */
  addEpsilon(source: number, dest: number): void {
    for (const edge of [...this.edgesOf(this.$check(dest))]) this.addTransition(source, edge.dest, edge.min, edge.max);
    if (this.isAccept(dest)) this.setAccept(source, true);
  }

  /** Appends the states and transitions of `other`, numbered after the present ones. */
  copy(other: Automaton): void {
    const base = this.getNumStates();
    const count = other.getNumStates();
    for (let state = 0; state < count; state++) this.setAccept(this.createState(), other.isAccept(state));
    for (let state = 0; state < count; state++) {
      for (const { dest, min, max } of other.edgesOf(state)) this.addTransition(base + state, base + dest, min, max);
    }
  }

  /** Puts the transitions added so far in order. Reading them does this too. */
  finishState(): void {
    for (const state of this.$untidy) this.edgesOf(state);
  }

  /**
   * The edges that leave `state`, by least label.
   * @internal
   */
  edgesOf(state: number): readonly Edge[] {
    if (this.$untidy.size > 0 && this.$untidy.delete(state)) this.$edges[state] = tidy(this.$edges[state]);
    return this.$edges[state] ?? [];
  }

  /** Whether no state has two transitions on one label. */
  isDeterministic(): boolean {
    this.finishState();
    return this.$edges.every((edges) => edges.every((edge, i) => i === 0 || edge.min > edges[i - 1].max));
  }

  /** The number of states. */
  getNumStates(): number {
    return this.$edges.length;
  }

  /** The number of transitions that leave `state`, or of all. */
  getNumTransitions(state?: number): number {
    if (state !== undefined) return this.edgesOf(state).length;
    this.finishState();
    return this.$edges.reduce((sum, edges) => sum + edges.length, 0);
  }

  /** Points `transition` before the first transition of `state`, and returns how many there are. */
  initTransition(state: number, transition: Transition): number {
    transition.source = state;
    transition.index = -1;
    return this.getNumTransitions(state);
  }

  /** Moves `transition` to the next one of its state. */
  getNextTransition(transition: Transition): void {
    this.getTransition(transition.source, transition.index + 1, transition);
  }

  /** Fills `transition` with the one at `index` of `state`. */
  getTransition(state: number, index: number, transition: Transition): void {
    const edge = this.edgesOf(state)[index];
    if (edge === undefined) throw new IndexOutOfBoundsException(`state ${state} has no transition ${index}`);
    Object.assign(transition, edge, { source: state, index });
  }

  /** The transitions of each state, by least label. */
  getSortedTransitions(): Transition[][] {
    return this.$edges.map((_, source) =>
      this.edgesOf(source).map((edge, index) => Object.assign(new Transition(), edge, { source, index })),
    );
  }

  /** The first label of each run of labels that all states treat alike, in order. */
  getStartPoints(): Int32Array {
    this.finishState();
    const points = new Set([0]);
    for (const edges of this.$edges) for (const { min, max } of edges) points.add(min).add(max + 1);
    points.delete(MAX_CODE_POINT + 1);
    return Int32Array.from(points).sort();
  }

  private $find(state: number, label: number): number {
    const edges = this.edgesOf(state);
    for (let low = 0, high = edges.length - 1; low <= high;) {
      const middle = (low + high) >> 1;
      if (edges[middle].min > label) high = middle - 1;
      else if (edges[middle].max < label) low = middle + 1;
      else return middle;
    }
    return -1;
  }

  /** The state after `label`, or -1. The automaton must be deterministic. */
  step(state: number, label: number): number {
    const index = this.$find(state, label);
    return index < 0 ? -1 : this.$edges[state][index].dest;
  }

  /** Like `step` from `transition.source`, and also fills `transition` with the one taken. */
  next(transition: Transition, label: number): number {
    const index = this.$find(transition.source, label);
    if (index < 0) transition.dest = -1;
    else this.getTransition(transition.source, index, transition);
    return transition.dest;
  }

  /** The automaton in Graphviz's dot language. */
  toDot(): string {
    const lines = ['digraph Automaton {', '  rankdir = LR', '  node [width=0.2, height=0.2, fontsize=8]'];
    if (this.$edges.length > 0) lines.push('  initial [shape=plaintext,label=""]', '  initial -> 0');
    for (let state = 0; state < this.$edges.length; state++) {
      lines.push(`  ${state} [shape=${this.isAccept(state) ? 'doublecircle' : 'circle'},label="${state}"]`);
      for (const { dest, min, max } of this.edgesOf(state)) {
        lines.push(`  ${state} -> ${dest} [label="${labelToString(min)}${max > min ? `-${labelToString(max)}` : ''}"]`);
      }
    }
    return `${lines.join('\n')}\n}`;
  }

  /** An estimate of the memory held. */
  ramBytesUsed(): number {
    return 64 * this.$edges.length + 56 * this.$edgesAdded;
  }
}

export namespace Automaton {
  /** Collects states and transitions for an `Automaton`. */
  export class Builder {
    readonly #automaton = new Automaton();

    /** An empty builder. The expected sizes are not needed. */
    constructor(_numStates?: number, _numTransitions?: number) {}

    /** Adds a state and returns its number. */
    createState(): number {
      return this.#automaton.createState();
    }

    /** Sets whether input may end in `state`. */
    setAccept(state: number, accept: boolean): void {
      this.#automaton.setAccept(state, accept);
    }

    /** Whether input may end in `state`. */
    isAccept(state: number): boolean {
      return this.#automaton.isAccept(state);
    }

    /** The number of states. */
    getNumStates(): number {
      return this.#automaton.getNumStates();
    }

    /** Adds a transition on the label `min`, or on all from `min` to `max`. */
    addTransition(source: number, dest: number, min: number, max: number = min): void {
      this.#automaton.addTransition(source, dest, min, max);
    }

    /** Lets `source` do all that `dest` can do now. */
    addEpsilon(source: number, dest: number): void {
      this.#automaton.addEpsilon(source, dest);
    }

    /** Appends the states and transitions of `other`. */
    copy(other: Automaton): void {
      this.#automaton.copy(other);
    }

    /** Appends the states of `other`, without its transitions. */
    copyStates(other: Automaton): void {
      for (let state = 0; state < other.getNumStates(); state++)
        this.setAccept(this.createState(), other.isAccept(state));
    }

    /** The automaton built so far. */
    finish(): Automaton {
      const result = new Automaton();
      result.copy(this.#automaton);
      return result;
    }
  }
}
