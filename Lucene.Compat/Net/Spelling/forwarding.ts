import { type Bag, type Bridge, bridged, type Member, type Method } from './Member';
import type { Forwarders } from './tables';

/** Finds the function to run for the Java method of the given name. */
export type Dispatch = (javaName: string) => Method;

const writtenCalls = new Map<string, Method>();
const writtenReads = new Map<string, Method>();

/**
 * Takes forwarders that are written out, one for each Java name. Closures over the name would share one inline cache,
 * which makes a call several times dearer.
 */
export function useForwarders({ calls, reads }: Forwarders): void {
  for (const [name, call] of Object.entries(calls)) writtenCalls.set(name, call as Method);
  for (const [name, read] of Object.entries(reads)) writtenReads.set(name, read as Method);
}

/** Runs the most derived method, as a call from outside does. */
export const virtually: Dispatch = (name) =>
  writtenCalls.get(name) ??
  function (...args) {
    return (this as Record<string, Method>)[name](...args);
  };

/** Runs the method that `prototype` has or inherits, as `super` does. */
export function asSuper(prototype: object): Dispatch {
  return (name) =>
    function (...args) {
      return (prototype as Record<string, Method>)[name].apply(this, args);
    };
}

function bridging(method: Method, takes: readonly Bridge[], gives: readonly Bridge[]): Method {
  if (takes.length === 0 && gives.length === 0) return method;
  return function (...args) {
    for (let i = 0; i < args.length; i++) bridged(args[i], takes);
    return bridged(method.apply(this, args), gives);
  };
}

/** A C# property over a Java field of the object that `holderOf` finds. */
export function fieldDescriptor(member: Member, holderOf?: (receiver: unknown) => unknown): PropertyDescriptor {
  const { takes, gives } = member;
  const field = member.field as string;
  return {
    get(): unknown {
      return bridged(((holderOf === undefined ? this : holderOf(this)) as Bag)[field], gives);
    },
    set(value: unknown): void {
      ((holderOf === undefined ? this : holderOf(this)) as Bag)[field] = bridged(value, takes);
    },
  };
}

/** The C# member, leading to the Java ones. */
export function netDescriptor(member: Member, dispatch: Dispatch): PropertyDescriptor {
  const { call, get, set, adapter, takes, gives } = member;
  if (member.field !== undefined) {
    const [descriptor, read] = [fieldDescriptor(member), writtenReads.get(member.field)];
    return read === undefined ? descriptor : { ...descriptor, get: bridging(read, [], gives) };
  }
  if (call !== undefined) {
    return { value: bridging(adapter === undefined ? dispatch(call) : adapter.toNet(dispatch(call)), takes, gives) };
  }
  return {
    get: get === undefined ? undefined : bridging(dispatch(get), [], gives),
    set: set === undefined ? undefined : bridging(dispatch(set), takes, []),
  };
}

/** The Java methods, by name, that lead to a user's definition of a C# member. */
export function javaMethods(member: Member, definition: PropertyDescriptor): [string, Method][] {
  const { call, get, set, adapter, takes, gives } = member;
  const { value } = definition;
  const candidates: [string | undefined, unknown][] = [
    [call, adapter !== undefined && typeof value === 'function' ? adapter.toJava(value) : value],
    [get, definition.get],
    [set, definition.set],
  ];
  return candidates
    .filter((pair): pair is [string, Method] => pair[0] !== undefined && typeof pair[1] === 'function')
    .map(([name, method]) => {
      const java = bridging(method, takes, gives);
      // The engine tells overloads apart by the number of parameters that an override declares.
      return [name, java === method ? java : Object.defineProperty(java, 'length', { value: method.length })];
    });
}

/** A definition that uses whatever the object has under the C# name, be it a method, an accessor or a field. */
export function lateBound({ name }: Member): PropertyDescriptor {
  return {
    value: virtually(name),
    get(): unknown {
      return (this as Bag)[name];
    },
    set(value: unknown): void {
      (this as Bag)[name] = value;
    },
  };
}
