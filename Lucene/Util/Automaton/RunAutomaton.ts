import { IllegalArgumentException } from '../Exceptions';
import { hashOf, valuesEqual } from '../Objects';
import type { Automaton } from './Automaton';
import { DEFAULT_WORK_LIMIT, determinize } from './Determinize';

const MAX_TABLE_CELLS = 1 << 26;

/** A deterministic automaton as a table, for matching quickly. State 0 is the start. */
export abstract class RunAutomaton {
  /** The first label of each column. */
  readonly #points: Int32Array;
  readonly #columnOfByte = new Uint8Array(256);
  readonly #table: Int32Array;
  readonly #accepting: Uint8Array;

  /** Tabulates `a`, whose labels lie below `alphabetSize`. */
  protected constructor(a: Automaton, alphabetSize: number, determinizeWorkLimit: number = DEFAULT_WORK_LIMIT) {
    const dfa = determinize(a, determinizeWorkLimit);
    const points = (this.#points = dfa.getStartPoints().filter((point) => point < alphabetSize));
    const size = Math.max(1, dfa.getNumStates());
    if (size * points.length > MAX_TABLE_CELLS) {
      throw new IllegalArgumentException(
        `${size} states times ${points.length} label ranges exceed ${MAX_TABLE_CELLS}; use a simpler pattern`,
      );
    }
    for (let column = 0; points[column] < 256; column++) this.#columnOfByte.fill(column, points[column]);
    this.#accepting = new Uint8Array(size);
    this.#table = new Int32Array(size * points.length).fill(-1);
    for (let state = 0, row = 0; state < size; state++, row += points.length) {
      if (dfa.isAccept(state)) this.#accepting[state] = 1;
      for (const { dest, min, max } of dfa.edgesOf(state)) {
        if (min < alphabetSize) this.#table.fill(dest, row + this.#column(min), row + this.#column(max) + 1);
      }
    }
  }

  #column(label: number): number {
    if (label < 256) return this.#columnOfByte[label];
    let low = 0;
    for (let high = this.#points.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.#points[middle] > label) high = middle;
      else low = middle;
    }
    return low;
  }

  /** The number of states. */
  getSize(): number {
    return this.#accepting.length;
  }

  /** Whether input may end in `state`. */
  isAccept(state: number): boolean {
    return this.#accepting[state] === 1;
  }

  /** The first label of each run of labels that all states treat alike. */
  getCharIntervals(): Int32Array {
    return this.#points.slice();
  }

  /** The state after `label`, or -1. */
  step(state: number, label: number): number {
    return this.#table[state * this.#points.length + this.#column(label)];
  }

  /**
   * The least byte from `byte` on that leads somewhere, or -1.
   * @internal
   */
  nextLiveByte(state: number, byte: number): number {
    if (byte > 255) return -1;
    const points = this.#points;
    const row = state * points.length;
    for (let column = this.#columnOfByte[byte]; column < points.length; column++) {
      if (this.#table[row + column] >= 0) return Math.max(byte, points[column]);
    }
    return -1;
  }

  /** Whether `other` is of the same class and has the same table. */
  equals(other: unknown): boolean {
    return (
      other instanceof RunAutomaton &&
      other.constructor === this.constructor &&
      valuesEqual([this.#points, this.#accepting, this.#table], [other.#points, other.#accepting, other.#table])
    );
  }

  /** A hash of the shape of the table. */
  hashCode(): number {
    return hashOf(this.#points, this.getSize());
  }

  /** An estimate of the memory held. */
  ramBytesUsed(): number {
    return this.#table.byteLength + this.#points.byteLength + this.getSize() + 256;
  }
}
