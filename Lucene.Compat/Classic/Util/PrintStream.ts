/** What stands for Java's `PrintStream`: `console`, a writable stream, or any object with `println`. */
export type PrintStream =
  { println(line: string): unknown } | { write(text: string): unknown } | { log(line: string): unknown };

/** Writes a line. */
export function printLine(stream: PrintStream, line: string): void {
  if ('println' in stream) stream.println(line);
  else if ('write' in stream) stream.write(`${line}\n`);
  else stream.log(line);
}
