import { Closeable } from './Closeable';

/** Anything that takes text, such as `process.stdout`. */
export interface TextOutput {
  /** Takes the next piece of text. */
  write(text: string): unknown;
}

/** Receives messages about what an `IndexWriter` is doing: flushes, merges and commits. */
export abstract class InfoStream extends Closeable {
  /** The stream that wants no messages. */
  static get NO_OUTPUT(): InfoStream {
    return SILENCE;
  }

  /** The stream that new configurations start with. */
  static getDefault(): InfoStream {
    return defaultStream;
  }

  /** Sets the stream that new configurations start with. */
  static setDefault(infoStream: InfoStream): void {
    defaultStream = infoStream ?? SILENCE;
  }

  /** Takes one message. `component` is its source, such as `IW` for the writer. */
  abstract message(component: string, message: string): void;

  /** Whether messages from `component` are wanted. */
  abstract isEnabled(component: string): boolean;

  close(): void {
    // Whoever opened the destination closes it.
  }
}

/** Writes every message as a line of text. */
export class PrintStreamInfoStream extends InfoStream {
  /** Writes to `stream`. */
  constructor(
    /** Where the lines go. */
    protected readonly stream: TextOutput,
  ) {
    super();
  }

  message(component: string, message: string): void {
    this.stream.write(`${component} [${new Date().toISOString()}]: ${message}\n`);
  }

  isEnabled(_component: string): boolean {
    return true;
  }
}

class Silence extends InfoStream {
  message(): void {
    // Nobody listens.
  }

  isEnabled(): boolean {
    return false;
  }
}

const SILENCE: InfoStream = new Silence();
let defaultStream = SILENCE;
