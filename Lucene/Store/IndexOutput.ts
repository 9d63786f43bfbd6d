import '../Util/Closeable';
import { DataOutput } from './DataOutput';

/** A new file of a `Directory`, written from start to end. */
export abstract class IndexOutput extends DataOutput {
  readonly #description: string;
  readonly #name: string;

  /** `resourceDescription` names the file in errors; `name` is its name in the directory. */
  protected constructor(resourceDescription: string, name: string) {
    super();
    this.#description = resourceDescription;
    this.#name = name;
  }

  /** The number of bytes written. */
  abstract getFilePointer(): number;

  /** The CRC-32 of the bytes written. */
  abstract getChecksum(): number;

  /** Completes the file. It is durable only after `Directory.sync`. */
  abstract close(): void;

  /** The name of the file in its directory. */
  getName(): string {
    return this.#name;
  }

  /** The description of the file. */
  override toString(): string {
    return this.#description;
  }

  /** Calls `close()`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
