import { prepareClass } from '../../../Lucene/Util/prepareClass';
import { type Bridge, bridged } from './Member';

/** The Java-spelled class or object behind each facade. */
export const javaClasses = new WeakMap<object, object>();

/** The shapes of the loaded entries, by C# name. */
export const shapesByName = new Map<string, Bridge[]>();

/** Gives `value` both spellings of an interface, for hand-written members that pass it to or from a user's function. */
export function bridgedAs<T>(shapeName: string, value: T): T {
  return bridged(value, shapesByName.get(shapeName) ?? []);
}

/** A class as the engine must get it: a facade gives way to its class, and a user's class gains its Java names. */
export function asJavaClass(value: unknown): unknown {
  if (typeof value !== 'function') return value;
  const javaClass = javaClasses.get(value);
  if (javaClass !== undefined) return javaClass;
  prepareClass(value);
  // An attribute may name another class to implement it.
  const { implementation } = value as { implementation?: unknown };
  if (Object.hasOwn(value, 'implementation') && implementation !== value) asJavaClass(implementation);
  return value;
}
