import { PREPARE_CLASS } from '../../../Lucene/Util/prepareClass';
import { adoptSubclass } from './adoptSubclass';
import { javaClasses } from './facadeRegistry';
import { fieldDescriptor, netDescriptor } from './forwarding';
import { type Bridge, bridged, define, type Member, type Method } from './Member';

/** A Java-spelled class. */
export type JavaClass = new (...args: unknown[]) => object;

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
  // Only a derived class leaves making the object to another constructor. A plain function would make one too, after
  // which V8 gives every object of a user's subclass a shape of its own.
  class Maker extends Object {
    // @ts-expect-error A constructor that returns an object need not call `super`.
    constructor(...args: unknown[]) {
      bridged(args, takes);
      if (new.target === Maker) return new javaClass(...args);
      adopt(new.target);
      return Reflect.construct(javaClass, args, new.target);
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof javaClass;
    }
  }
  // The prototype of a class is fixed, but a bound function can be given one.
  const facade: object = Object.defineProperties(Maker.bind(null), {
    name: { value: javaClass.name },
    prototype: { value: javaClass.prototype },
    [PREPARE_CLASS]: {
      value(this: object): void {
        if (this !== facade) adopt(this);
      },
    },
  });
  Object.setPrototypeOf(facade, base);
  javaClasses.set(facade, javaClass);
  return facade;
}

/** What a .NET entry exports for a namespace, or a constant with members. */
export function objectFacade(java: object): object {
  const facade = Symbol.hasInstance in java ? { [Symbol.hasInstance]: java[Symbol.hasInstance] } : {};
  javaClasses.set(facade, java);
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
