import { DocValues } from '../Codecs/Api/DocValues/DocValues';
import type { SortedDocValues } from '../Codecs/Api/DocValues/SortedDocValues';
import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { BytesRef } from '../Util/BytesRef';

/** Tells groups apart across segments. */
export function keyOf(value: BytesRef | null): string | null {
  return value && value.toString();
}

/** Groups by the term of a `SortedDocValuesField`. */
export class TermGroupSelector {
  readonly #field: string;
  #column!: SortedDocValues;
  #keys = new Map<number, string>();

  /** Groups by `field`. */
  constructor(field: string) {
    this.#field = field;
  }

  /** @internal */
  startSegment(context: LeafReaderContext): void {
    this.#column = DocValues.getSorted(context.reader(), this.#field);
    this.#keys = new Map();
  }

  /** @internal The key of a document's group. */
  keyOf(doc: number): string | null {
    if (!this.#column.advanceExact(doc)) return null;
    const ord = this.#column.ordValue();
    let key = this.#keys.get(ord);
    if (key === undefined) this.#keys.set(ord, (key = keyOf(this.#column.lookupOrd(ord)) as string));
    return key;
  }

  /** @internal The value for the key last returned. */
  valueFor(key: string | null): BytesRef | null {
    return key === null ? null : BytesRef.deepCopyOf(this.#column.lookupOrd(this.#column.ordValue()));
  }
}
