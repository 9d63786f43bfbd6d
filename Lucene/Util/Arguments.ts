// Checks of what plain JavaScript can pass and Java's compiler would have refused.
import { IllegalArgumentException, NullPointerException } from './Exceptions';

/** A value as an error shows it: briefly, and with its type. */
export function describe(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value === 'function') return `the class or function ${value.name}`.trimEnd();
  if (typeof value === 'string') return `the string "${value.length > 80 ? `${value.slice(0, 80)}...` : value}"`;
  if (typeof value !== 'object') return `the ${typeof value} ${String(value)}`;
  return `an object of class ${value.constructor?.name ?? 'Object'}`;
}

/** Returns `value` if it has `method`. `wanted` names its type, and `remedy` says how to get one. */
export function expecting<T>(value: T, method: string, wanted: string, remedy: string): T {
  if (typeof (value as Record<string, unknown> | null)?.[method] === 'function') return value;
  const Failure = value == null ? NullPointerException : IllegalArgumentException;
  throw new Failure(`expected ${wanted}, got ${describe(value)}; ${remedy}`);
}

export function expectTerm<T>(term: T): T {
  return expecting(term, 'text', 'a Term', 'use new Term(field, text)');
}

export function expectQuery<T>(query: T): T {
  return expecting(
    query,
    'visit',
    'a Query of lucene-ts',
    'parse text with a QueryParser, and call build() on a builder',
  );
}

export function expectSpanQuery<T>(query: T): T {
  return expecting(
    query,
    'getField',
    'a SpanQuery',
    'use SpanTermQuery, or wrap a pattern in SpanMultiTermQueryWrapper',
  );
}

export function expectBytesRef<T>(bytes: T): T {
  return expecting(bytes, 'utf8ToString', 'a BytesRef', 'wrap text in new BytesRef(text)');
}

export function expectAnalyzer<T>(analyzer: T): T {
  return expecting(analyzer, 'normalize', 'an Analyzer of lucene-ts', 'wrap a classic one in toCoreAnalyzer');
}

/** Returns `value` if it is a string or null. `what` names it in the error. */
export function expectText<T>(value: T, what: string): T {
  if (value == null || typeof value === 'string') return value;
  throw new IllegalArgumentException(`${what} must be a string, got ${describe(value)}`);
}

/**
 * Calls the method `name` of a user's object. Java lets a class have a field of that name too, which in JavaScript hides
 * the method.
 */
export function callUnhidden<T extends Record<K, () => unknown>, K extends string>(
  target: T,
  name: K,
): ReturnType<T[K]> {
  const owner = typeof target[name] === 'function' ? target : (Object.getPrototypeOf(target) as T);
  return owner[name].call(target) as ReturnType<T[K]>;
}
