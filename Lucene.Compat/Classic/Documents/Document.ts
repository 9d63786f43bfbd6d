import { IllegalArgumentException, NoSuchElementException } from '../../../Lucene/Util/Exceptions';
import type { Field } from './Field';
import type { Fieldable } from './Fieldable';

/** Java's `java.util.Enumeration`. Modern replacement: `for...of`. */
export interface Enumeration<T> {
  /** Whether `nextElement` has more to give. */
  hasMoreElements(): boolean;
  /** The next element. */
  nextElement(): T;
}

/** The unit of indexing and retrieval: a list of fields, in which names may repeat. Modern replacement: `Document` of `lucene-ts`. */
export class Document implements Iterable<Fieldable> {
  private readonly list: Fieldable[] = [];
  private $boost = 1;

  /** Sets a factor for the norm of every field. It cannot be read back from the index. */
  setBoost(boost: number): void {
    this.$boost = Math.fround(boost);
  }

  /** The boost. A retrieved document always has 1. */
  getBoost(): number {
    return this.$boost;
  }

  /** Appends a field. */
  add(field: Fieldable): void {
    if (typeof field?.isIndexed !== 'function') {
      throw new IllegalArgumentException(`a classic Document takes fields of lucene-ts/compat, not ${String(field)}`);
    }
    this.list.push(field);
  }

  /** Removes the first field with this name. */
  removeField(name: string): void {
    const index = this.list.findIndex((field) => field.name() === name);
    if (index >= 0) this.list.splice(index, 1);
  }

  /** Removes all fields with this name. */
  removeFields(name: string): void {
    let kept = 0;
    for (const field of this.list) if (field.name() !== name) this.list[kept++] = field;
    this.list.length = kept;
  }

  /** The first field with this name, or null. Use `getFieldable` for lazy and numeric fields. */
  getField(name: string): Field | null {
    return this.getFieldable(name) as Field | null;
  }

  /** The first field with this name, or null. */
  getFieldable(name: string): Fieldable | null {
    return this.list.find((field) => field.name() === name) ?? null;
  }

  /** All fields, in order. This is the document's own list. */
  getFields(): Fieldable[];
  /** The fields with this name. Use `getFieldables` for lazy and numeric fields. */
  getFields(name: string): Field[];
  getFields(name?: string): Fieldable[] {
    return name === undefined ? this.list : this.getFieldables(name);
  }

  /** The fields with this name. */
  getFieldables(name: string): Fieldable[] {
    return this.list.filter((field) => field.name() === name);
  }

  /** A copy of the list of fields, which is also the `Enumeration` of Lucene 1.4 to 2.9. */
  fields(): Field[] & Enumeration<Field> {
    const fields = [...this.list] as Field[];
    let next = 0;
    const nextElement = (): Field => {
      if (next >= fields.length) throw new NoSuchElementException('the document has no more fields');
      return fields[next++];
    };
    const methods = { hasMoreElements: { value: () => next < fields.length }, nextElement: { value: nextElement } };
    return Object.defineProperties(fields, methods) as Field[] & Enumeration<Field>;
  }

  /** The first text value with this name, or null. A number is given as text. */
  get(name: string): string | null {
    for (const field of this.list) if (field.name() === name && !field.isBinary()) return field.stringValue();
    return null;
  }

  /** All text values with this name. */
  getValues(name: string): string[] {
    return this.getFieldables(name).flatMap((field) => (field.isBinary() ? [] : [field.stringValue() as string]));
  }

  /** The first binary value with this name, or null. */
  getBinaryValue(name: string): Uint8Array | null {
    return this.list.find((field) => field.name() === name && field.isBinary())?.getBinaryValue() ?? null;
  }

  /** All binary values with this name. */
  getBinaryValues(name: string): Uint8Array[] {
    return this.getFieldables(name).flatMap((field) =>
      field.isBinary() ? [field.getBinaryValue() as Uint8Array] : [],
    );
  }

  /** The fields, in order. */
  [Symbol.iterator](): Iterator<Fieldable> {
    return this.list[Symbol.iterator]();
  }

  /** The fields, for debugging. */
  toString(): string {
    return `Document<${this.list.join(' ')}>`;
  }
}
