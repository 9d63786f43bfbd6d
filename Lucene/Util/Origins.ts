// A closure cannot be sent to another thread, but the call that made it can be repeated there.

/** A call of a function that every thread has: a static method, or one that a catalog of `Workers/` lists. */
export type Origin = readonly [make: (...args: never[]) => unknown, ...args: unknown[]];

/** A constructor that returns an object makes its subclass add its fields to that object. */
const Adopter = function (value: object): object {
  return value;
} as unknown as new (value: object) => object;

/** Hides an origin in any object. An entry in a `WeakMap` for each new query would slow the garbage collector. */
class Stamp extends Adopter {
  #origin: Origin | undefined;

  static put(value: object, origin: Origin): void {
    (#origin in value ? value : new Stamp(value)).#origin = origin;
  }

  static read(value: object): Origin | undefined {
    return #origin in value ? value.#origin : undefined;
  }
}

/** Returns `value`, and notes that `make(...args)` gives its equal. */
export function madeBy<T extends object, A extends unknown[]>(value: T, make: (...args: A) => unknown, ...args: A): T {
  Stamp.put(value, [make as unknown as Origin[0], ...args]);
  return value;
}

export function originOf(value: object): Origin | undefined {
  return Stamp.read(value);
}

/** The `make` of a value that a method without arguments returned. */
export function callMethod(target: object, method: string): unknown {
  return (target as Record<string, () => unknown>)[method]();
}
