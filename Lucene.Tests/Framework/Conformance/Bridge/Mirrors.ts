import type { Wire } from './Channel';
import type { Jvm } from './Jvm';

/** A JavaScript class that stands for a Java class. */
export type Mirror = { new (...args: unknown[]): object; prototype: object };

type Description = [string, Wire, string[], string[], string[], string[], [string, Wire][]];

interface JavaIterable {
  iterator(): { hasNext(): boolean; next(): unknown };
}

/** Builds the class that stands for a Java class. Scripts construct it, call it and extend it like any other. */
export function mirrorClass(jvm: Jvm, id: number): Mirror {
  const description = jvm.exchange(['describe', id])[1] as Description;
  const [name, superclass, methods, fields, staticMethods, staticFields, nested] = description;
  const mirror = function (this: object, ...args: unknown[]): void {
    jvm.construct(this, id, args);
  } as unknown as Mirror;
  const prototype = mirror.prototype;
  define(mirror, 'name', name);

  const parent = jvm.decode(superclass) as Mirror | null;
  if (parent) {
    Object.setPrototypeOf(mirror, parent);
    Object.setPrototypeOf(prototype, name === 'Throwable' ? throwablePrototype(parent) : parent.prototype);
  }
  define(mirror, Symbol.hasInstance, function (this: Mirror, value: unknown): boolean {
    if (this !== mirror) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    const valueId = jvm.idOf(value);
    return valueId !== undefined && jvm.request(['instanceof', id, valueId]) === true;
  });

  for (const field of fields) defineField(jvm, prototype, field, (self) => jvm.idOf(self)!);
  for (const field of staticFields) defineField(jvm, mirror, field, () => id);
  for (const method of methods) {
    define(prototype, method, function (this: object, ...args: unknown[]) {
      return jvm.call(jvm.idOf(this)!, method, args);
    });
  }
  for (const method of staticMethods) define(mirror, method, (...args: unknown[]) => jvm.call(id, method, args));
  for (const [simpleName, type] of nested) Object.defineProperty(mirror, simpleName, { get: () => jvm.decode(type) });
  if (methods.includes('iterator')) {
    define(prototype, Symbol.iterator, function* (this: JavaIterable) {
      for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.next();
    });
  } else if (methods.includes('hasNext')) {
    define(prototype, Symbol.iterator, function* (this: ReturnType<JavaIterable['iterator']>) {
      while (this.hasNext()) yield this.next();
    });
  }
  return mirror;
}

/** A live view of a Java array: writes reach Java, as they reach the engine through one of our typed arrays. */
export function mirrorArray(jvm: Jvm, id: number, length: number): unknown[] {
  const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key) && +key < length;
  const view: unknown[] = new Proxy(new Array<unknown>(length), {
    has: (target, key) => isIndex(key) || key in target,
    get(target, key) {
      if (key === 'subarray') return (start?: number, end?: number) => view.slice(start, end);
      return isIndex(key) ? jvm.request(['element', id, Number(key)]) : Reflect.get(target, key);
    },
    set(_target, key, value) {
      if (isIndex(key)) jvm.request(['setElement', id, Number(key), jvm.encode(value)]);
      return isIndex(key);
    },
  });
  return view;
}

function throwablePrototype(parent: Mirror): object {
  return Object.create(parent.prototype, {
    name: {
      get(this: object) {
        return this.constructor.name;
      },
    },
    message: {
      get(this: { getMessage(): string | null }) {
        return this.getMessage() ?? '';
      },
    },
  }) as object;
}

function define(target: object, key: string | symbol, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

function defineField(jvm: Jvm, target: object, name: string, owner: (self: object) => number): void {
  Object.defineProperty(target, name, {
    configurable: true,
    get(this: object) {
      return jvm.request(['get', owner(this), name]);
    },
    set(this: object, value: unknown) {
      jvm.request(['set', owner(this), name, jvm.encode(value)]);
    },
  });
}
