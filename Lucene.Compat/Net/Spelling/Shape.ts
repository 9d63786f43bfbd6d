import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { javaMethods, lateBound, netDescriptor, virtually } from './forwarding';
import { type Bag, type Bridge, define, type Member, ownFieldSetter } from './Member';

const javaNameOf = (member: Member): string => (member.call ?? member.get ?? member.field ?? member.set) as string;

/**
 * An interface. Its objects have no common prototype to put names on, so each class gets them when one of its objects
 * first passes through a C# member: the engine's get the C# names, and a user's get the Java names.
 */
export class Shape implements Bridge {
  readonly #load: () => { members: readonly Member[]; additions: readonly object[] };
  readonly #seen = new WeakSet<object>();
  #lastSeen: object | null = null;
  #contents: { members: readonly Member[]; additions: readonly object[] } | null = null;

  /** Shapes mention each other, so the members come on first use. */
  constructor(load: () => { members: readonly Member[]; additions: readonly object[] }) {
    this.#load = load;
  }

  bridge(value: object): void {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype !== null && prototype === this.#lastSeen) return;
    const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null;
    const holder = isLiteral ? value : prototype;
    if (!this.#seen.has(holder)) {
      if (this.#fits(value)) this.#complete(value as Bag, holder);
      this.#seen.add(holder);
    }
    if (!isLiteral) this.#lastSeen = holder;
  }

  #fits(value: object): boolean {
    const { members } = (this.#contents ??= this.#load());
    const present = new Set(members.filter((member) => member.name in value).map(javaNameOf));
    return members.every((member) => member.optional || present.has(javaNameOf(member)) || javaNameOf(member) in value);
  }

  #complete(value: Bag, holder: object): void {
    const { members, additions } = (this.#contents ??= this.#load());
    const add = (name: string, descriptor: PropertyDescriptor): void => {
      if (name in value) return;
      if (Object.isExtensible(holder)) return define(holder, name, descriptor);
      throw new IllegalArgumentException(`Cannot add ${name} to a frozen or sealed object; use a class instead`);
    };
    for (const member of members.filter(({ name }) => name in value)) {
      const definition = lateBound(member);
      if (member.field !== undefined) add(member.field, { get: definition.get, set: definition.set });
      for (const [name, method] of javaMethods(member, definition)) {
        if (name in value && typeof value[name] !== 'function') {
          throw new IllegalArgumentException(
            `The field "${name}" of ${value.constructor?.name} hides the method that Lucene calls for ${member.name}; ` +
              `rename it, or make it #${name}`,
          );
        }
        add(name, { value: method });
      }
    }
    for (const member of members) if (javaNameOf(member) in value) add(member.name, netDescriptor(member, virtually));
    for (const [name, descriptor] of additions.flatMap((each) =>
      Object.entries(Object.getOwnPropertyDescriptors(each)),
    )) {
      // A user's class may have this as a field that it has yet to assign.
      if (descriptor.get !== undefined) descriptor.set ??= ownFieldSetter(name);
      add(name, descriptor);
    }
  }
}
