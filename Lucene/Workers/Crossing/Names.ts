/** Whether `value` is an object literal or the like, of any realm. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const isReference = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** A getter is called only if it is named like a constant. */
function staticOf(owner: object, key: string): unknown {
  return /^[A-Z_]+$/.test(key)
    ? (owner as Record<string, unknown>)[key]
    : Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/**
 * Names for what every thread has its own copy of: the exports of modules, and the nested classes, static methods and
 * constants in them. Two threads that load the same modules arrive at the same names.
 */
export class Names {
  private readonly byValue = new Map<object, string>();
  private readonly byName = new Map<string, object>();
  private readonly visited = new Set<object>();

  constructor(modules: Readonly<Record<string, object>>) {
    for (const [prefix, exports] of Object.entries(modules)) {
      const members = Object.entries(exports).filter((entry): entry is [string, object] => isReference(entry[1]));
      for (const [key, value] of members) this.enter(`${prefix}:${key}`, value);
      for (const [key, value] of members) this.descend(`${prefix}:${key}`, value);
    }
  }

  nameOf(value: object): string | undefined {
    return this.byValue.get(value);
  }

  find(name: string): object | undefined {
    return this.byName.get(name);
  }

  private enter(name: string, value: object): void {
    this.byName.set(name, value);
    if (!this.byValue.has(value)) this.byValue.set(value, name);
  }

  private descend(name: string, owner: object): void {
    const isFunction = typeof owner === 'function';
    if (this.visited.has(owner) || !(isFunction || isPlain(owner))) return;
    this.visited.add(owner);
    const members: [string, unknown][] = isFunction
      ? Object.getOwnPropertyNames(owner).map((key) => [key, staticOf(owner, key)])
      : Object.entries(owner);
    const parent = Object.getPrototypeOf(owner) as { prototype?: object } | null;
    if (isFunction && parent?.prototype !== undefined) members.push(['Super', parent]);
    for (const [key, value] of members) {
      // A static in lower case is a variable, which may hold something else on another thread.
      if (!isReference(value) || (typeof value !== 'function' && !/^[A-Z]/.test(key))) continue;
      this.enter(`${name}.${key}`, value);
      this.descend(`${name}.${key}`, value);
    }
  }
}
