import type { CharTermAttribute } from '../Attributes/CharTermAttribute';

/** Replaces single non-ASCII units by short texts. */
export class Folding {
  readonly #table: Readonly<Record<string, string>>;
  #byUnit: Map<number, string> | null = null;
  #output = new Uint16Array(0);

  /** `table` gives for each replacement the characters that it replaces. */
  constructor(table: Readonly<Record<string, string>>) {
    this.#table = table;
  }

  /** Writes `input[start, end)` folded to `output`, which needs room for four units each, and returns the position after. */
  fold(input: Uint16Array, start: number, end: number, output: Uint16Array, position: number): number {
    for (let i = start; i < end; i++) {
      const replacement = this.#replacementOf(input[i]);
      if (replacement === undefined) output[position++] = input[i];
      else for (let k = 0; k < replacement.length; k++) output[position++] = replacement.charCodeAt(k);
    }
    return position;
  }

  /** Whether folding would change `input[0, length)`. */
  changes(input: Uint16Array, length: number): boolean {
    for (let i = 0; i < length; i++) if (this.#replacementOf(input[i]) !== undefined) return true;
    return false;
  }

  /** Sets `term` to `input[0, length)` folded. */
  foldInto(term: CharTermAttribute, input: Uint16Array, length: number): void {
    const output = this.#output.length >= 4 * length ? this.#output : new Uint16Array(4 * length + 256);
    if (output.length <= 4096) this.#output = output;
    term.copyBuffer(output, 0, this.fold(input, 0, length, output, 0));
  }

  #replacementOf(unit: number): string | undefined {
    if (unit < 0x80) return undefined;
    this.#byUnit ??= new Map(
      Object.entries(this.#table).flatMap(([to, from]) =>
        Array.from(from, (char) => [char.charCodeAt(0), to] as const),
      ),
    );
    return this.#byUnit.get(unit);
  }
}
