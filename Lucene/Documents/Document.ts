import type { BytesRef } from '../Util/BytesRef';
import { requireNonNull } from '../Util/Exceptions';
import type { IndexableField } from './IndexableField';

/** The unit of indexing and search: a list of fields. One that is loaded from an index has only the stored ones. */
export class Document implements Iterable<IndexableField> {
  /**
   * The list itself, which the writer walks without an iterator.
   * @internal
   */
  fields: IndexableField[] = [];

  /** Walks the fields in the order they were added. */
  [Symbol.iterator](): IterableIterator<IndexableField> {
    return this.fields.values();
  }

  /** Walks the fields in the order they were added. */
  iterator(): IterableIterator<IndexableField> {
    return this.fields.values();
  }

  /** Appends a field. Several may share a name. */
  add(field: IndexableField): void {
    this.fields.push(requireNonNull(field, 'field must not be null'));
  }

  /** Removes the first field of that name, if there is one. */
  removeField(name: string): void {
    const at = this.fields.findIndex((field) => field.name() === name);
    if (at >= 0) this.fields.splice(at, 1);
  }

  /** Removes all fields of that name. */
  removeFields(name: string): void {
    this.fields = this.fields.filter((field) => field.name() !== name);
  }

  /** The binary values of the fields of that name. */
  getBinaryValues(name: string): BytesRef[] {
    return this.getFields(name).flatMap((field) => field.binaryValue() ?? []);
  }

  /** The first binary value under that name, or null. */
  getBinaryValue(name: string): BytesRef | null {
    return this.getBinaryValues(name)[0] ?? null;
  }

  /** The first field of that name, or null. */
  getField(name: string): IndexableField | null {
    return this.fields.find((field) => field.name() === name) ?? null;
  }

  /** All fields, or those of one name, in a new array. */
  getFields(name?: string): IndexableField[] {
    return this.fields.filter((field) => name === undefined || field.name() === name);
  }

  /** The text and numeric values under that name, as text. */
  getValues(name: string): string[] {
    return this.getFields(name).flatMap((field) => field.stringValue() ?? []);
  }

  /** The first text or numeric value under that name, as text, or null. */
  get(name: string): string | null {
    for (const field of this.fields) {
      const text = field.name() === name ? field.stringValue() : null;
      if (text != null) return text;
    }
    return null;
  }

  /** Removes all fields. */
  clear(): void {
    this.fields = [];
  }

  /** The fields, for debugging. */
  toString(): string {
    return `Document<${this.fields.join(' ')}>`;
  }
}
