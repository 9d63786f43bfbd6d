/** Reads the run-length code of the generated tables: `value` or `value*length`, in base 36, separated by spaces. */
export function forEachRun(code: string, visit: (value: number, start: number, end: number) => void): void {
  let start = 0;
  for (const run of code.split(' ')) {
    const star = run.indexOf('*');
    const end = start + (star < 0 ? 1 : parseInt(run.slice(star + 1), 36));
    visit(parseInt(run, 36), start, end);
    start = end;
  }
}

/** A number for every code point: one load for the basic plane, a binary search beyond it. */
export class CodePointTable<T extends Uint8Array | Int32Array> {
  readonly basic: T;
  readonly #ends: number[] = [];
  readonly #values: number[] = [];

  constructor(code: string, Type: new (length: number) => T) {
    this.basic = new Type(0x10000);
    forEachRun(code, (value, start, end) => {
      if (value !== 0) this.basic.fill(value, start, end);
      if (end <= 0x10000) return;
      this.#ends.push(end);
      this.#values.push(value);
    });
  }

  get(codePoint: number): number {
    return codePoint < 0x10000 ? this.basic[codePoint] : this.#supplementary(codePoint);
  }

  #supplementary(codePoint: number): number {
    let low = 0;
    for (let high = this.#ends.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#ends[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return this.#values[low];
  }
}
