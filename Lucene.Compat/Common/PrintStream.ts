/** What stands for Java's `PrintStream`: `console`, a writable stream, or any object with `println`. */
export type PrintStream =
  | {
      /** Takes a line. */
      println(line: string): unknown;
    }
  | {
      /** Takes text that ends in a line break. */
      write(text: string): unknown;
    }
  | {
      /** Takes a line. */
      log(line: string): unknown;
    };

/** Writes a line. */
export function printLine(stream: PrintStream, line: string): void {
  if ('println' in stream) stream.println(line);
  else if ('write' in stream) stream.write(`${line}\n`);
  else stream.log(line);
}
