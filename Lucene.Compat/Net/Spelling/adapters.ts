import { elementsOf, Enumerator } from './Enumerator';
import { asJavaClass } from './facadeRegistry';
import type { Bag, Method } from './Member';

/** Converts between a C# signature and the Java one. */
export interface Adapter {
  /** The C# method, given the Java one. */
  toNet(java: Method): Method;
  /** The Java method, given a user's C# one. */
  toJava(net: Method): Method;
}

const currentValues = new WeakMap<object, unknown>();

/** What the last `MoveNext` of a stock enumerator moved to. */
export function currentOf(enumerator: object): unknown {
  return currentValues.get(enumerator) ?? null;
}

/** The adapters that the generated tables name. */
export const ADAPTERS: Readonly<Record<string, Adapter>> = {
  /** C# classes override `Dispose(bool disposing)`, where false means a finalizer. */
  dispose: {
    toNet: (close) =>
      function () {
        return close.call(this);
      },
    toJava: (dispose) =>
      function () {
        return dispose.call(this, true);
      },
  },

  /** `next()` returns the element or null; `MoveNext()` returns whether there is one, and leaves it in `Current`. */
  moveNext: {
    toNet: (next) =>
      function () {
        const value = next.call(this);
        currentValues.set(this as object, value);
        return value !== null;
      },
    toJava: (moveNext) =>
      function () {
        return moveNext.call(this) ? (this as Bag).Current : null;
      },
  },

  /** The same for a `TermsEnum`, which keeps its element as its term. */
  moveNextTerm: {
    toNet: (next) =>
      function () {
        return next.call(this) !== null;
      },
    toJava: (moveNext) =>
      function () {
        return moveNext.call(this) ? (this as { term(): unknown }).term() : null;
      },
  },

  /** `GetEnumerator()`, where `iterator()` returns a JavaScript iterator. */
  enumerator: {
    toNet: (iterator) =>
      function () {
        return new Enumerator(iterator.call(this) as Iterator<unknown>);
      },
    toJava: (getEnumerator) =>
      function () {
        return elementsOf(getEnumerator.call(this) as Enumerator<unknown>);
      },
  },

  /** The engine knows a class by its identity, and inspects it before making an object of it. */
  classArgument: {
    toNet: (java) =>
      function (...args) {
        return java.apply(this, args.map(asJavaClass));
      },
    toJava: (net) => net,
  },
};
