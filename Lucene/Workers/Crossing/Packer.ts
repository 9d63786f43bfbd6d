import { types } from 'node:util';
import { FieldType } from '../../Documents/FieldType';
import type { ScoreDoc } from '../../Search/ScoreDoc';
import { BytesRef } from '../../Util/BytesRef';
import { CorruptIndexException, IllegalArgumentException } from '../../Util/Exceptions';
import { originOf } from '../../Util/Origins';
import { toLatin1 } from './Latin1';
import { isPlain, type Names } from './Names';
import { type Packed, Tag } from './Packed';

const MAX_DEPTH = 2000;
/** Properties of the library's objects that only save work, and are null until it is first done. */
const SCRATCH = new Set(['$compiled', '$fused', '$rules', 'reuseSlot']);
const USES_PRIVATE = /[\w$)\]?]\.#[\w$]/;
const STOCK_HIT = /^(?!module:).*\bScoreDoc$/;
const EXPORT_IT = "export it from the file that the option 'module' names";

const cacheNumbers = new WeakMap<object, number>();
let caches = 0;

type Class = (abstract new () => object) & { readonly name: string };

interface Shape {
  readonly name: string | null;
  keys: readonly string[];
  json: string;
}

function refusal(what: string, remedy: string): IllegalArgumentException {
  return new IllegalArgumentException(`${what} cannot cross to another thread: ${remedy}`);
}

function lineage(type: Class): Class[] {
  const parent = Object.getPrototypeOf(type) as Class | null;
  return parent?.prototype === undefined ? [type] : [type, ...lineage(parent)];
}

/** Turns values into `Packed` lists. An object crosses as the name of its class and its own properties. */
export class Packer {
  /** Roughly the bytes of the last list. */
  size = 0;
  private out: Packed = [];
  private seen = new Map<object, number>();
  /** The objects around the value at hand. */
  private path: object[] = [];
  private readonly shapes = new Map<unknown, Shape>();
  private readonly fieldTypes = new WeakMap<FieldType, string>();

  constructor(private readonly names: Names) {}

  pack(value: unknown): Packed {
    const { out, seen, path } = this;
    const packed = (this.out = []);
    this.seen = new Map();
    this.path = [];
    if (path.length === 0) this.size = 0;
    try {
      this.write(value);
      this.size += 16 * packed.length;
      return packed;
    } finally {
      this.out = out;
      this.seen = seen;
      this.path = path;
    }
  }

  private write(value: unknown): void {
    if (typeof value === 'number') return void this.out.push(Tag.NUMBER, value);
    if (typeof value === 'symbol') throw refusal(value.toString() + this.where(), 'use a string');
    if (typeof value === 'string') this.size += value.length;
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return void this.out.push(value);
    const name = this.names.nameOf(value);
    if (name !== undefined) return void this.out.push(Tag.NAMED, name);
    const position = this.seen.get(value);
    if (position !== undefined) return void this.out.push(Tag.REPEAT, position);
    if (this.path.length > MAX_DEPTH)
      throw refusal(`a value that is nested over ${MAX_DEPTH} levels deep`, 'flatten it');
    const origin = originOf(value);
    if (origin !== undefined) return this.writeTagged(Tag.CALL, origin);
    if (typeof value === 'function')
      throw refusal(`the function ${value.name || '(anonymous)'}${this.where()}`, EXPORT_IT);
    this.path.push(value);
    this.writeObject(value);
    this.path.pop();
  }

  private writeObject(value: object): void {
    const { out } = this;
    const type = value.constructor as Class | undefined;
    if (Array.isArray(value))
      return this.isHits(value) ? this.writeHits(value) : this.writeItems(Tag.ARRAY, value, value);
    if (type === BytesRef) {
      const { bytes, offset, length } = value as BytesRef;
      this.size += length;
      return void out.push(Tag.BYTES, toLatin1(bytes, offset, length));
    }
    if (type === FieldType && (value as FieldType).isFrozen() && this.path.length > 1) {
      let json = this.fieldTypes.get(value as FieldType);
      if (json === undefined) this.fieldTypes.set(value as FieldType, (json = JSON.stringify(this.pack(value))));
      return void out.push(Tag.FIELD_TYPE, json);
    }
    if (!this.shapes.has(type) && this.writeSpecial(value)) return;
    const keys = Object.keys(value);
    const shape = this.shapeOf(value, keys);
    this.seen.set(value, this.seen.size);
    out.push(Tag.OBJECT, shape.json);
    for (const key of keys)
      this.write(shape.name !== null && SCRATCH.has(key) ? null : (value as Record<string, unknown>)[key]);
  }

  /** Writes what is not made of its properties, and tells whether `value` is such a thing. */
  private writeSpecial(value: object): boolean {
    if (types.isTypedArray(value)) {
      // A copy, because the view may be of a large buffer, or change before it is sent.
      const copy = new (globalThis[value[Symbol.toStringTag]] as Uint8ArrayConstructor)(value as Uint8Array);
      this.size += copy.byteLength;
      this.out.push(copy);
    } else if (types.isDate(value) || types.isRegExp(value)) this.out.push(structuredClone(value));
    else if (types.isSet(value)) this.writeItems(Tag.SET, value, [...value]);
    else if (types.isMap(value)) this.writeItems(Tag.MAP, value, [...(value as Map<unknown, unknown>)].flat());
    else if (types.isWeakMap(value)) {
      if (!cacheNumbers.has(value)) cacheNumbers.set(value, ++caches);
      this.out.push(Tag.CACHE, cacheNumbers.get(value));
    } else if (types.isNativeError(value)) this.writeError(value);
    else if ('constructorArguments' in value && typeof value.constructorArguments === 'function' && !isPlain(value)) {
      this.classNameOf(value);
      this.writeTagged(Tag.NEW, [value.constructor, ...(value.constructorArguments() as unknown[])]);
    } else return false;
    return true;
  }

  /** Whether `items` are the hits of a `TopDocs`, of one of the APIs' own `ScoreDoc` classes and with nothing added. */
  private isHits(items: unknown[]): items is ScoreDoc[] {
    if ((this.path.at(-2) as { scoreDocs?: unknown } | undefined)?.scoreDocs !== items) return false;
    const type = items[0]?.constructor;
    if (type === undefined || !STOCK_HIT.test(this.names.nameOf(type) ?? '')) return false;
    return (items as (ScoreDoc | undefined)[]).every(
      (hit) =>
        hit?.constructor === type && Object.keys(hit).length === 3 && Object.is(hit.score, Math.fround(hit.score)),
    );
  }

  private writeHits(hits: ScoreDoc[]): void {
    this.seen.set(hits, this.seen.size);
    this.out.push(Tag.HITS, this.names.nameOf(hits[0].constructor), hits.length);
    for (const { doc, score, shardIndex } of hits) this.out.push(doc, score, shardIndex);
  }

  private writeItems(tag: number, owner: object, items: readonly unknown[]): void {
    this.seen.set(owner, this.seen.size);
    this.out.push(tag, items.length);
    for (let i = 0; i < items.length; i++) this.write(items[i]);
  }

  private writeTagged(tag: number, items: readonly unknown[]): void {
    this.out.push(tag);
    this.writeItems(Tag.ARRAY, {}, items);
  }

  /** An error always crosses: as the nearest class that has a name, and without the properties that cannot. */
  private writeError(error: Error): void {
    const known = lineage(error.constructor as Class).find((type) => this.names.nameOf(type) !== undefined);
    const { name, message, stack, cause } = error;
    const simple = Object.entries(error).filter(([, value]) => Object(value) !== value && typeof value !== 'symbol');
    const hasCause = types.isNativeError(cause) && !this.path.includes(cause);
    const args =
      error instanceof CorruptIndexException ? [error.getOriginalMessage(), error.getResourceDescription()] : [message];
    this.out.push(Tag.ERROR, known === undefined ? null : this.names.nameOf(known));
    this.write(args);
    this.write({ ...Object.fromEntries(simple), name, message, stack, ...(hasCause && { cause }) });
  }

  private shapeOf(value: object, keys: readonly string[]): Shape {
    if (isPlain(value)) return { name: null, keys, json: JSON.stringify([null, ...keys]) };
    const type = value.constructor as Class;
    let shape = this.shapes.get(type);
    if (shape === undefined) {
      const name = this.classNameOf(value);
      const secretive = lineage(type).find((each) => USES_PRIVATE.test(Function.prototype.toString.call(each)));
      if (secretive !== undefined) {
        throw refusal(
          type.name + this.where(1),
          `${secretive.name} has #private members. Give the class a method constructorArguments(), or make the object in the file that the option 'module' names, and export it`,
        );
      }
      this.shapes.set(type, (shape = { name, keys: [], json: '' }));
    }
    const known = shape.keys;
    if (shape.json === '' || known.length !== keys.length || keys.some((key, i) => key !== known[i])) {
      shape.keys = keys;
      shape.json = JSON.stringify([shape.name, ...keys]);
    }
    return shape;
  }

  private classNameOf(value: object): string {
    const type = value.constructor as Class;
    const name = this.names.nameOf(type);
    if (name !== undefined) return name;
    const named = lineage(type).find((each) => each.name !== '');
    const what = named === type ? type.name : `an anonymous subclass of ${named?.name ?? 'Object'}`;
    throw refusal(what + this.where(1), `its class is unknown there. If it is yours, ${EXPORT_IT}`);
  }

  /** Names the nearest object of a class around the value at hand. */
  private where(skipped = 0): string {
    const owner = this.path
      .slice(0, this.path.length - skipped)
      .findLast((each) => !Array.isArray(each) && !isPlain(each));
    return owner === undefined ? '' : ` in ${owner.constructor.name}`;
  }
}
