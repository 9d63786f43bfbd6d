/// <reference lib="esnext.disposable" preserve="true" />
// Early releases of Node 20, jest's sandbox and some browsers lack the symbol. Node registers it under this key.
(Symbol as { dispose?: symbol }).dispose ??= Symbol.for('nodejs.dispose');

/** Something that holds a resource until `close()`, or until the end of a `using` block. */
export abstract class Closeable {
  /** Releases what this object holds. */
  abstract close(): void;

  /** Calls `close()`. */
  [Symbol.dispose](): void {
    this.close();
  }
}

/** Closes every one of `resources`, then throws the first error, if any. */
export function closeAll(resources: Iterable<{ close(): void } | null | undefined>): void {
  const errors: unknown[] = [];
  for (const resource of resources) {
    try {
      resource?.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes `resources` while another error is on its way to the caller, which errors from here must not replace. */
export function closeQuietly(...resources: ({ close(): void } | null | undefined)[]): void {
  try {
    closeAll(resources);
  } catch {
    // The first error says more.
  }
}
