import { CodePointTable, forEachRun } from '../Unicode/Runs';

/** Token rules as `scripts/analysis-tables` compiles them. */
export interface Rules {
  readonly types: readonly string[];
  readonly classes: string;
  readonly width: number;
  readonly rows: string;
}

/** The state from which no token can be reached. */
export const DEAD = 0;

const loaded = new Map<Rules, Grammar>();

/**
 * Token rules as a deterministic automaton. A state is the index of its row in `table`. The row holds the type of the
 * token that ends there (from 1, or 0 for none), then the next state for each class of code points.
 */
export class Grammar {
  readonly types: readonly string[];
  readonly classes: CodePointTable<Uint8Array>;
  readonly table: Int32Array;
  readonly start: number;

  private constructor({ types, classes, width, rows }: Rules) {
    const cells: number[] = [];
    forEachRun(rows, (value, start, end) => {
      for (let i = start; i < end; i++) cells.push(i % width === 0 ? value : value * width);
    });
    this.types = ['', ...types];
    this.classes = new CodePointTable<Uint8Array>(classes, Uint8Array);
    this.table = Int32Array.from(cells);
    this.start = width;
  }

  /** Expands `rules` on their first use. */
  static of(rules: Rules): Grammar {
    let grammar = loaded.get(rules);
    if (grammar === undefined) loaded.set(rules, (grammar = new Grammar(rules)));
    return grammar;
  }

  step(state: number, codePoint: number): number {
    return this.table[state + 1 + this.classes.get(codePoint)];
  }

  accepts(state: number): boolean {
    return this.table[state] !== 0;
  }
}
