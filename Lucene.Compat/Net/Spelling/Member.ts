import type { Adapter } from './adapters';

/** Any function. The generated declarations carry the real signatures. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An object that is read and written by name. */
export type Bag = Record<PropertyKey, unknown>;

/** Gives an object the spelling that it lacks, if it is of the right kind. */
export interface Bridge {
  bridge(value: object): void;
}

/** One C# name, and the Java members behind it. */
export interface Member {
  readonly name: string;
  readonly call?: string;
  readonly get?: string;
  readonly set?: string;
  readonly field?: string;
  readonly adapter?: Adapter;
  readonly takes: readonly Bridge[];
  readonly gives: readonly Bridge[];
  readonly optional: boolean;
}

/** The Java methods that a C# member stands for. */
export function javaMethodsOf({ call, get, set }: Member): string[] {
  return [call, get, set].filter((name) => name !== undefined);
}

/** Bridges `value`, or the elements of an array, set or map, and returns it. */
export function bridged<T>(value: T, bridges: readonly Bridge[]): T {
  if (typeof value !== 'object' || value === null || bridges.length === 0) return value;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) bridged(value[i], bridges);
  } else if (value instanceof Set || value instanceof Map) {
    for (const element of value.values()) bridged(element, bridges);
  } else {
    for (let i = 0; i < bridges.length; i++) bridges[i].bridge(value);
  }
  return value;
}

/** Defines a member as a class body would. */
export function define(target: object, name: PropertyKey, descriptor: PropertyDescriptor): void {
  descriptor.configurable = true;
  if ('value' in descriptor) descriptor.writable = true;
  Object.defineProperty(target, name, descriptor);
}

/** A setter that lets an assignment make an ordinary field, as if there were no accessor. */
export function ownFieldSetter(name: string): (this: object, value: unknown) => void {
  return function (value) {
    define(this, name, { value, enumerable: true });
  };
}
