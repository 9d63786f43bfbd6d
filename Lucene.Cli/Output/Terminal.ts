export interface Streams {
  stdout: NodeJS.WritableStream;
  stderr: NodeJS.WritableStream & { isTTY?: boolean };
}

/** Control characters, line separators and the marks that reorder text: all that a terminal would act on. */
const ACTIVE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text that stays on one line and cannot steer the terminal. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (character) =>
    character === '\n' ? '\\n' : character === '\t' ? '\\t' : unicodeEscape(character),
  );
}

/** A long that a JSON number cannot hold exactly is written as a string. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, (_key, item: unknown) => {
    if (typeof item === 'bigint') return Number.isSafeInteger(Number(item)) ? Number(item) : String(item);
    return typeof item === 'number' && !Number.isFinite(item) ? String(item) : item;
  });
  return json.replace(ACTIVE, unicodeEscape);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Results go to standard output, and everything else to standard error. All of it is made inert on the way. */
export class Terminal {
  exitCode = 0;

  constructor(readonly streams: Streams) {}

  print(...lines: string[]): void {
    this.streams.stdout.write(lines.map((line) => `${inert(line)}\n`).join(''));
  }

  json(value: unknown): void {
    this.streams.stdout.write(`${toJson(value)}\n`);
  }

  note(text: string): void {
    this.streams.stderr.write(`${text.split('\n').map(inert).join('\n')}\n`);
  }

  /** Numbers align right. */
  table(header: string[], rows: (string | number)[][]): void {
    const cells = [header, ...rows].map((row) => row.map((cell) => inert(cell.toLocaleString('en-US'))));
    const widths = header.map((_, column) =>
      cells.reduce((width, row) => Math.max(width, Math.min(row[column].length, 60)), 0),
    );
    const pad = (cell: string, column: number): string =>
      typeof rows[0]?.[column] === 'number' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
    for (const row of cells) this.print(row.map(pad).join('  ').trimEnd());
  }
}
