// Checkers fail with Node's AssertionError, which every test runner reports well.
import { AssertionError } from 'node:assert';

export function fail(message: string): never {
  throw new AssertionError({ message, stackStartFn: fail });
}

/** Runs `check`, and puts `subject` before the message of whatever it throws. */
export function concerning<T>(subject: () => string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    const failure = error as { message?: unknown; stack?: unknown } | null;
    if (typeof failure?.message === 'string') {
      const { message, stack } = failure;
      const longer = `${subject()}: ${message}`;
      failure.message = longer;
      if (typeof stack === 'string') failure.stack = stack.replace(message, () => longer);
    }
    throw error;
  }
}

/** Whether two scores agree up to the rounding of sums taken in another order. */
export function nearlyEqual(a: number, b: number, tolerance = 1e-5): boolean {
  return a === b || Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
}
