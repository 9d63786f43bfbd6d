import { varargs } from './Arrays';
import { closeAll, closeQuietly } from './Closeable';

function listOf(objects: readonly unknown[]): ({ close(): void } | null)[] {
  return varargs(objects) as ({ close(): void } | null)[];
}

/** Closes several things at once. Nulls are passed over. Modern replacement: this class, or `using`. */
export class IOUtils {
  private constructor() {}

  /** Closes all of `objects`, then throws the first error, if there was one. */
  static close(...objects: ({ close(): void } | null | readonly ({ close(): void } | null)[])[]): void {
    closeAll(listOf(objects));
  }

  /** Closes all of `objects`, and drops their errors. */
  static closeWhileHandlingException(
    ...objects: ({ close(): void } | null | readonly ({ close(): void } | null)[])[]
  ): void {
    closeQuietly(...listOf(objects));
  }
}
