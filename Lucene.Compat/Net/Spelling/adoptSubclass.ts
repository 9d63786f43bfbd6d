import { IllegalArgumentException, UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { asSuper, javaMethods, lateBound, netDescriptor, virtually } from './forwarding';
import { define, javaMethodsOf, type Member, ownFieldSetter } from './Member';

// A user's `Collect` moves to the name `collect`, where the engine calls it directly and fast paths see an override.
// `Collect` itself goes back to forwarding. `super.Collect` must not forward to `this.collect` again, so a layer goes
// between the user's prototype and its parent, whose `Collect` runs the parent's `collect`.

/** The layer behind each adopted prototype. */
const layers = new WeakMap<object, object>();

function parentOf(prototype: object): object {
  return Object.getPrototypeOf(layers.get(prototype) ?? prototype) as object;
}

function requireSameKind(prototype: object, member: Member, definition: PropertyDescriptor): void {
  const isMethod = member.call !== undefined;
  if (isMethod === (typeof definition.value === 'function')) return;
  const { name } = member;
  throw new IllegalArgumentException(
    `${prototype.constructor.name}.${name} overrides a ${isMethod ? 'method' : 'property'}: ` +
      `write it as ${isMethod ? `${name}()` : `get ${name}()`}`,
  );
}

/** Moves the overrides of one class to their Java names, and returns those names. */
function moveOverrides(prototype: object, members: readonly Member[]): Set<string> {
  const own = members.flatMap((member) => {
    const definition = member.field === undefined && Object.getOwnPropertyDescriptor(prototype, member.name);
    return definition ? [{ member, definition }] : [];
  });
  for (const { member, definition } of own) requireSameKind(prototype, member, definition);
  for (const { member, definition } of own) {
    // Where a class defines two names of one member, the second is an ordinary method, likely to call the first.
    const methods = javaMethods(member, definition).filter(([name]) => !Object.hasOwn(prototype, name));
    if (methods.length > 0) Reflect.deleteProperty(prototype, member.name);
    for (const [name, value] of methods) define(prototype, name, { value });
  }
  const layer = Object.create(Object.getPrototypeOf(prototype) as object) as object;
  Object.setPrototypeOf(prototype, layer);
  layers.set(prototype, layer);
  return new Set(members.flatMap(javaMethodsOf).filter((name) => Object.hasOwn(prototype, name)));
}

function routeSuper(prototype: object, overridden: readonly Member[]): void {
  const layer = layers.get(prototype) as object;
  for (const member of overridden) {
    define(layer, member.name, netDescriptor(member, asSuper(parentOf(prototype))));
    if (!Object.hasOwn(prototype, member.name)) define(prototype, member.name, netDescriptor(member, virtually));
  }
}

/** An abstract member that no prototype defines is either a field of the object, or missing. */
function awaitFields(prototype: object, members: readonly Member[]): void {
  for (const member of members) {
    const javaName = member.call ?? member.get;
    if (javaName === undefined || member.optional || javaName in prototype) continue;
    const { name } = member;
    define(prototype, name, {
      get(): never {
        throw new UnsupportedOperationException(`${this.constructor.name} must implement ${name}`);
      },
      set: ownFieldSetter(name),
    });
    for (const [java, value] of javaMethods(member, lateBound(member))) {
      if (!(java in prototype)) define(prototype, java, { value });
    }
  }
}

/** Makes the engine see the C#-named overrides of `prototype`, and of its parents below the stock class's. */
export function adoptSubclass(prototype: object, stock: object, members: readonly Member[]): void {
  const lineage: object[] = [];
  for (let each = prototype; each !== stock && each !== null; each = parentOf(each)) lineage.unshift(each);
  lineage.forEach((each, depth) => {
    if (layers.has(each)) return;
    const javaNames = moveOverrides(each, members);
    const overridden = members.filter((member) => javaMethodsOf(member).some((name) => javaNames.has(name)));
    // A parent's `super.X` must not reach this class's X either.
    for (const ancestor of lineage.slice(0, depth + 1)) routeSuper(ancestor, overridden);
  });
  awaitFields(prototype, members);
}
