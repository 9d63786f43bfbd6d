import { Channel, type Wire } from './Channel';
import { type Mirror, mirrorArray, mirrorClass } from './Mirrors';

const ELEMENT_TYPES: Record<string, string> = {
  Int8Array: 'byte',
  Uint8Array: 'byte',
  Int16Array: 'short',
  Uint16Array: 'char',
  Int32Array: 'int',
  BigInt64Array: 'long',
  Float32Array: 'float',
  Float64Array: 'double',
};

/** A number that fits only parameters of one Java type. */
export class TypedNumber {
  constructor(
    readonly type: string,
    readonly value: number | bigint,
  ) {}
}

/** The script's side of the bridge to a JVM (see java/Bridge.java). */
export class Jvm {
  readonly #channel = new Channel();
  readonly #objects = new Map<number, object>();
  readonly #ids = new Map<unknown, number>();
  readonly #mirrors = new Set<unknown>();
  readonly #scriptErrors: unknown[] = [];
  #lastScriptId = 0;

  findClass(name: string): unknown {
    return this.request(['find', name]);
  }

  idOf(value: unknown): number | undefined {
    return this.#ids.get(value);
  }

  request(message: Wire[]): unknown {
    return this.decode(this.exchange(message)[1]);
  }

  /** Sends a request, serves the calls that Java makes back meanwhile, and returns the reply. */
  exchange(message: Wire[]): Wire[] {
    this.#channel.send(message);
    for (;;) {
      const reply = this.#channel.receive();
      if (reply[0] === 'return') return reply;
      if (reply[0] === 'callback') {
        this.#channel.send(this.#callBack(reply[1], reply[2] as string, reply[3] as Wire[]));
        continue;
      }
      const error = this.decode(reply[1]) as Error;
      if (this.#ids.has(error) && !error.stack) Error.captureStackTrace(error);
      throw error;
    }
  }

  call(target: number, method: string, args: unknown[]): unknown {
    const [, result, changed] = this.exchange(['call', target, method, this.#encodeAll(args)]);
    for (const [index, contents] of changed as [number, Wire[]][]) refill(args[index], this.#decodeAll(contents));
    return this.decode(result);
  }

  construct(self: object, classId: number, args: unknown[]): void {
    const type = self.constructor as { implements?: unknown[] };
    const overridden = this.#mirrors.has(type) ? null : this.#methodsOf(self);
    const interfaces = (type.implements ?? []).map((each) => this.idOf(each)!);
    const encoded = this.#encodeAll(args);
    this.exchange(['new', classId, encoded, [this.#remember(--this.#lastScriptId, self), overridden, interfaces]]);
  }

  encode(value: unknown): Wire {
    if (value === null || value === undefined) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint') return ['long', String(value)];
    if (typeof value === 'number') {
      return Number.isFinite(value) && !Object.is(value, -0) ? value : ['special', numberText(value)];
    }
    if (value instanceof TypedNumber) return [value.type, numberText(value.value)];
    const id = this.#ids.get(value);
    if (id !== undefined && (id > 0 || this.#extendsMirror(value))) return ['ref', id];
    if (Array.isArray(value)) return ['list', this.#encodeAll(value)];
    if (value instanceof Set) return ['set', this.#encodeAll(value)];
    if (value instanceof Map) return ['map', this.#encodeAll(value.keys()), this.#encodeAll(value.values())];
    if (value instanceof Date) return ['date', value.getTime()];
    if (value instanceof RegExp) return ['regexp', (value.ignoreCase ? '(?i)' : '') + value.source];
    if (ArrayBuffer.isView(value)) {
      const elements = value as Uint8Array;
      return ['typed', this.#encodeAll(elements), ELEMENT_TYPES[elements[Symbol.toStringTag]]];
    }
    const methods = typeof value === 'function' ? null : this.#methodsOf(value);
    return ['script', id ?? this.#remember(--this.#lastScriptId, value), methods];
  }

  decode(wire: Wire): unknown {
    if (!Array.isArray(wire)) return wire;
    const [tag, content, extra] = wire;
    switch (tag) {
      case 'void':
        return undefined;
      case 'long':
        return Number.isSafeInteger(Number(content)) ? Number(content) : BigInt(content as string);
      case 'double':
        return Number(content);
      case 'date':
        return new Date(content as number);
      case 'list':
        return this.#decodeAll(content as Wire[]);
      case 'set':
        return new Set(this.#decodeAll(content as Wire[]));
      case 'map':
        return new Map(this.#decodeAll(content as Wire[]).map((key, i) => [key, this.decode((extra as Wire[])[i])]));
      case 'misuse':
        return new TypeError(content as string);
      case 'error':
        return this.#scriptErrors[content as number];
      default:
        return this.#objects.get(content as number) ?? this.#mirror(tag as string, content as number, extra as number);
    }
  }

  #mirror(tag: string, id: number, extra: number): object {
    let mirror: object;
    if (tag === 'class') this.#mirrors.add((mirror = mirrorClass(this, id)));
    else if (tag === 'array') mirror = mirrorArray(this, id, extra);
    else mirror = Object.create((this.decode(['class', extra]) as Mirror).prototype) as object;
    this.#remember(id, mirror);
    return mirror;
  }

  #callBack(target: Wire, name: string, args: Wire[]): Wire[] {
    try {
      const self = this.decode(target) as Record<string, unknown>;
      const isFunction = typeof self === 'function';
      if (!isFunction && !this.#methodsOf(self).includes(name)) {
        throw new TypeError(`Java called the abstract method ${name}, which ${self.constructor.name} lacks`);
      }
      const method = (isFunction ? self : self[name]) as (...args: unknown[]) => unknown;
      return ['return', this.encode(method.apply(self, this.#decodeAll(args)))];
    } catch (error) {
      if (this.#ids.has(error)) return ['throw', this.encode(error)];
      return ['throw', ['error', this.#scriptErrors.push(error) - 1, String(error)]];
    }
  }

  /** The names of the methods that the script, not Java, gave this object. */
  #methodsOf(value: object): string[] {
    const names = new Set<string>();
    for (let owner = value; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as object) {
      if (Object.hasOwn(owner, 'constructor') && this.#mirrors.has(owner.constructor)) break;
      for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        if (typeof property.value === 'function' && name !== 'constructor') names.add(name);
      }
    }
    return [...names];
  }

  #extendsMirror(value: object): boolean {
    let type: unknown = value.constructor;
    while (type && !this.#mirrors.has(type)) type = Object.getPrototypeOf(type);
    return Boolean(type);
  }

  #remember(id: number, value: object): number {
    this.#objects.set(id, value);
    this.#ids.set(value, id);
    return id;
  }

  #encodeAll(values: Iterable<unknown>): Wire[] {
    return Array.from(values, (value) => this.encode(value));
  }

  #decodeAll(values: Wire[]): unknown[] {
    return values.map((value) => this.decode(value));
  }
}

function numberText(value: number | bigint): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Java worked on a copy of an array or a set; this shows the script what Java put there. */
function refill(target: unknown, contents: unknown[]): void {
  if (target instanceof Set) {
    if (contents.length !== target.size) contents.forEach((item) => target.add(item));
  } else if (target instanceof BigInt64Array) {
    target.set(contents.map((item) => BigInt(item as number)));
  } else if (ArrayBuffer.isView(target)) {
    (target as Int32Array).set(contents as number[]);
  } else if (Array.isArray(target) && target.length === 0) {
    target.push(...contents);
  }
}
