import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { requireNonNull } from '../../../Lucene/Util/Exceptions';
import type { IndexableField } from './Field';

/** The fields that are indexed or retrieved together. Modern replacement: `Document` of `lucene-ts`. */
export class Document implements Iterable<IndexableField> {
  /** @internal */
  $fields: IndexableField[] = [];

  /** The fields in the order of adding. */
  [Symbol.iterator](): IterableIterator<IndexableField> {
    return this.$fields.values();
  }

  /** The fields in the order of adding. */
  iterator(): IterableIterator<IndexableField> {
    return this.$fields.values();
  }

  /** Adds a field. A name may occur several times. */
  add(field: IndexableField): void {
    this.$fields.push(requireNonNull(field, 'field must not be null'));
  }

  /** Removes the first field of this name. */
  removeField(name: string): void {
    const field = this.getField(name);
    if (field !== null) this.$fields.splice(this.$fields.indexOf(field), 1);
  }

  /** Removes all fields of this name. */
  removeFields(name: string): void {
    this.$fields = this.$fields.filter((field) => field.name() !== name);
  }

  /** The first field of this name, or null. */
  getField(name: string): IndexableField | null {
    return this.$fields.find((field) => field.name() === name) ?? null;
  }

  /** The fields of this name, or the live list of all. */
  getFields(name?: string): IndexableField[] {
    return name === undefined ? this.$fields : this.$fields.filter((field) => field.name() === name);
  }

  /** The first text under this name, or null. */
  get(name: string): string | null {
    return this.$fields.find((field) => field.name() === name && field.stringValue() != null)?.stringValue() ?? null;
  }

  /** All texts under this name. */
  getValues(name: string): string[] {
    return this.getFields(name).flatMap((field) => field.stringValue() ?? []);
  }

  /** The first bytes under this name, or null. */
  getBinaryValue(name: string): BytesRef | null {
    return this.getBinaryValues(name)[0] ?? null;
  }

  /** All bytes under this name. */
  getBinaryValues(name: string): BytesRef[] {
    return this.getFields(name).flatMap((field) => field.binaryValue() ?? []);
  }

  /** The fields in one line. */
  toString(): string {
    return `Document<${this.$fields.join(' ')}>`;
  }
}
