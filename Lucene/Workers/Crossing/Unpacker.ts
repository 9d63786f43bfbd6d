import type { ScoreDoc } from '../../Search/ScoreDoc';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { prepareClass } from '../../Util/prepareClass';
import { fromLatin1 } from './Latin1';
import type { Names } from './Names';
import { type Packed, Tag } from './Packed';

const MAX_KEPT = 1000;
const STANDARD_ERRORS: ErrorConstructor[] = [TypeError, RangeError, SyntaxError, ReferenceError];

type Maker = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => object);

interface Shape {
  readonly prototype: object;
  readonly keys: readonly string[];
  /** Whether a key is also in the prototype, where it may have a setter. */
  readonly shadows: boolean;
}

/** The value under `key`, made if need be. The oldest entry makes way for it. */
function kept<K, V>(map: Map<K, V>, key: K, make: (key: K) => V): V {
  let value = map.get(key);
  if (value === undefined) {
    if (map.size >= MAX_KEPT) map.delete(map.keys().next().value as K);
    map.set(key, (value = make(key)));
  }
  return value;
}

function define(target: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Makes values from what a `Packer` wrote. */
export class Unpacker {
  private list: Packed = [];
  private next = 0;
  private seen: object[] = [];
  private readonly shapes = new Map<string, Shape>();
  private readonly fieldTypes = new Map<string, unknown>();
  private readonly caches = new Map<number, object>();

  constructor(private readonly names: Names) {}

  unpack(packed: Packed): unknown {
    const { list, next, seen } = this;
    this.list = packed;
    this.next = 0;
    this.seen = [];
    try {
      return this.read();
    } finally {
      this.list = list;
      this.next = next;
      this.seen = seen;
    }
  }

  private take<T>(): T {
    return this.list[this.next++] as T;
  }

  private read(): unknown {
    const token = this.take();
    if (typeof token !== 'number') return token;
    switch (token) {
      case Tag.NUMBER:
        return this.take();
      case Tag.NAMED:
        return this.find(this.take());
      case Tag.REPEAT:
        return this.seen[this.take<number>()];
      case Tag.ARRAY:
        return this.fill<unknown[]>([], 1, (array) => array.push(this.read()));
      case Tag.SET:
        return this.fill(new Set(), 1, (set) => set.add(this.read()));
      case Tag.MAP:
        return this.fill(new Map(), 2, (map) => map.set(this.read(), this.read()));
      case Tag.OBJECT:
        return this.readObject();
      case Tag.HITS:
        return this.readHits();
      case Tag.BYTES:
        return new BytesRef(fromLatin1(this.take()));
      case Tag.FIELD_TYPE:
        return kept(this.fieldTypes, this.take<string>(), (json) => this.unpack(JSON.parse(json) as Packed));
      case Tag.CACHE:
        return kept(this.caches, this.take<number>(), () => new WeakMap());
      case Tag.ERROR:
        return this.readError();
      default: {
        const [Make, ...args] = this.read() as [Maker, ...unknown[]];
        return token === Tag.NEW ? new Make(...args) : Make(...args);
      }
    }
  }

  private fill<T extends object>(collection: T, step: number, addNext: (collection: T) => void): T {
    this.seen.push(collection);
    for (let left = this.take<number>(); left > 0; left -= step) addNext(collection);
    return collection;
  }

  private readHits(): ScoreDoc[] {
    const Hit = this.find(this.take()) as unknown as typeof ScoreDoc;
    return this.fill<ScoreDoc[]>([], 1, (hits) => hits.push(new Hit(this.take(), this.take(), this.take())));
  }

  private readObject(): object {
    const { prototype, keys, shadows } = kept(this.shapes, this.take<string>(), (json) => this.parseShape(json));
    const object = Object.create(prototype) as Record<string, unknown>;
    this.seen.push(object);
    for (const key of keys) {
      if (shadows) define(object, key, this.read());
      else object[key] = this.read();
    }
    return object;
  }

  private parseShape(json: string): Shape {
    const [name, ...keys] = JSON.parse(json) as [string | null, ...string[]];
    const type = name === null ? Object : this.find(name);
    // No constructor will do this.
    prepareClass(type);
    const prototype = type.prototype as object;
    return { prototype, keys, shadows: keys.some((key) => key in prototype) };
  }

  private readError(): object {
    const name = this.take<string | null>();
    const args = this.read() as string[];
    const properties = this.read() as Record<string, unknown>;
    const Type =
      name === null ? (STANDARD_ERRORS.find((type) => type.name === properties.name) ?? Error) : this.find(name);
    let error: object;
    try {
      error = new Type(...args);
    } catch {
      // Its constructor wants something other than a message.
      error = Reflect.construct(Error, [], Type) as object;
    }
    for (const [key, value] of Object.entries(properties))
      define(error, key, value, !['message', 'stack', 'cause'].includes(key));
    return error;
  }

  private find(name: string): Maker {
    const value = this.names.find(name);
    if (value !== undefined) return value as Maker;
    throw new IllegalArgumentException(
      `${name} exists on one thread only; a module must export the same on all of them`,
    );
  }
}
