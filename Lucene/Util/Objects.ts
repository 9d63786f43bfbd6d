import { doubleToLongBits } from './JavaNumbers';

const imul = Math.imul;

/** An object with Java's value semantics. */
export interface Equatable {
  /** Whether `other` stands for the same value. */
  equals(other: unknown): boolean;
  /** A hash on which equal values agree. */
  hashCode(): number;
}

/** A Java `Foo.class`: the class itself, abstract or not. */
export type Class<T> = abstract new (...args: never[]) => T;

function isEquatable(value: object): value is Equatable {
  return typeof (value as Equatable).equals === 'function' && typeof (value as Equatable).hashCode === 'function';
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stays with `value` for its lifetime. */
export function identityHashCode(value: object): number {
  if (!identities.has(value)) identities.set(value, imul(++lastIdentity, 0x9e3779b1));
  return identities.get(value) as number;
}

/** Java's `String.hashCode`. */
export function stringHashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

function hashOne(value: unknown): number {
  if (value == null) return 0;
  if (typeof value === 'number') return (value | 0) === value ? value | 0 : hashOne(doubleToLongBits(value));
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value !== 'object' && typeof value !== 'function') return stringHashCode(String(value));
  if (!isList(value)) return isEquatable(value) ? value.hashCode() : identityHashCode(value);
  let hash = 1;
  for (let i = 0; i < value.length; i++) hash = (imul(hash, 31) + hashOne(value[i])) | 0;
  return hash;
}

/** Combines primitives, arrays and objects with `hashCode` into one hash that agrees with {@link valuesEqual}. */
export function hashOf(...values: unknown[]): number {
  return hashOne(values);
}

/** Compares primitives by value, arrays by element, and objects by their `equals`. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (!isList(a)) return isEquatable(a) && a.equals(b);
  if (!isList(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!valuesEqual(a[i], b[i])) return false;
  return true;
}

/** Orders strings by UTF-16 unit, as Java's `String.compareTo` does. */
export function compareStrings(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Whether `object` replaces any of `methods` of `base`. A fast path that bypasses them must then step aside. */
export function overrides<T extends object>(object: T, base: { prototype: T }, ...methods: string[]): boolean {
  const own = object as Record<string, unknown>;
  const stock = base.prototype as Record<string, unknown>;
  return methods.some((method) => own[method] !== stock[method]);
}
