// A closure cannot be sent to another thread, but the call that made it can be repeated there.

/** A call of a function that every thread has: a static method, or one that a catalog of `Workers/` lists. */
export type Origin = readonly [make: (...args: never[]) => unknown, ...args: unknown[]];

const origins = new WeakMap<object, Origin>();

/** Returns `value`, and notes that `make(...args)` gives its equal. */
export function madeBy<T extends object, A extends unknown[]>(value: T, make: (...args: A) => unknown, ...args: A): T {
  origins.set(value, [make as unknown as Origin[0], ...args]);
  return value;
}

export function originOf(value: object): Origin | undefined {
  return origins.get(value);
}

/** The `make` of a value that a method without arguments returned. */
export function callMethod(target: object, method: string): unknown {
  return (target as Record<string, () => unknown>)[method]();
}
