// Early releases of Node 20 lack the symbol. Node registers it under this key.
(Symbol as { asyncDispose?: symbol }).asyncDispose ??= Symbol.for('nodejs.asyncDispose');

/** Something that holds a resource until `close()`, or until the end of an `await using` block. */
export abstract class AsyncCloseable {
  /** Releases what this object holds. */
  abstract close(): Promise<void>;

  /** Calls `close()`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
