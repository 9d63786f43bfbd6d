import { adoptSubclass } from './adoptSubclass';
import { adopters, javaClasses } from './facadeRegistry';
import { fieldDescriptor, netDescriptor } from './forwarding';
import { type Bridge, bridged, define, type Member, type Method } from './Member';

/** A Java-spelled class. */
export type JavaClass = new (...args: unknown[]) => object;

const ordinaryHasInstance = Function.prototype[Symbol.hasInstance];

/**
 * What a .NET entry exports for a class: a constructor with the same prototype, whose objects are the class's own. It
 * carries the C# statics, and notices subclasses, which no Java-spelled constructor then has to look for.
 */
export function classFacade(
  javaClass: JavaClass,
  base: object,
  takes: readonly Bridge[],
  members: () => readonly Member[],
): object {
  const adopted = new WeakSet<object>();
  function adopt(subclass: object): void {
    if (adopted.has(subclass)) return;
    adoptSubclass((subclass as JavaClass).prototype as object, javaClass.prototype as object, members());
    adopted.add(subclass);
  }
  function facade(...args: unknown[]): object {
    const target = new.target as unknown as JavaClass | undefined;
    if (target === undefined)
      throw new TypeError(`Class constructor ${javaClass.name} cannot be invoked without 'new'`);
    bridged(args, takes);
    if (new.target === facade) return new javaClass(...args);
    adopt(target);
    return Reflect.construct(javaClass, args, target);
  }
  facade.prototype = javaClass.prototype;
  Object.defineProperty(facade, 'name', { value: javaClass.name });
  Object.setPrototypeOf(facade, base);
  adopters.set(facade, adopt);
  return standFor(facade, javaClass);
}

/** Makes `facade` stand for a class or other object, also on the right of `instanceof`. */
export function standFor(facade: object, java: object): object {
  javaClasses.set(facade, java);
  if (Object.hasOwn(java, Symbol.hasInstance)) {
    define(facade, Symbol.hasInstance, {
      value(this: object, value: unknown): boolean {
        return this === facade ? value instanceof (java as JavaClass) : ordinaryHasInstance.call(this, value);
      },
    });
  }
  return facade;
}

/** Gives `facade` a static member. An inherited one acts on the class through which it is reached. */
export function defineStatic(facade: object, java: object, member: Member): void {
  const holderOf = (receiver: unknown): object => javaClasses.get(receiver as object) ?? java;
  const dispatch = (name: string): Method =>
    function (...args) {
      return (holderOf(this) as Record<string, Method>)[name](...args);
    };
  const isField = member.field !== undefined;
  define(facade, member.name, isField ? fieldDescriptor(member, holderOf) : netDescriptor(member, dispatch));
}
