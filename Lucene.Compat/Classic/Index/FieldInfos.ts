import { FieldInfo } from './FieldInfo';

const { DOCS_AND_FREQS_AND_POSITIONS } = FieldInfo.IndexOptions;

/** The fields of a reader, by name and number. Modern replacement: `FieldInfos` of `lucene-ts`. */
export class FieldInfos implements Iterable<FieldInfo> {
  readonly #byNumber: FieldInfo[] = [];
  readonly #byName = new Map<string, FieldInfo>();

  /** Adds fields. One that is here already keeps norms, vectors and payloads if either has them, and the lesser postings. */
  add(fields: FieldInfo | FieldInfos): void {
    for (const field of fields instanceof FieldInfo ? [fields] : fields) {
      const known = this.#byName.get(field.name) ?? this.#append(field.name);
      if (!field.isIndexed) continue;
      known.isIndexed = true;
      known.storeTermVector ||= field.storeTermVector;
      known.omitNorms &&= field.omitNorms;
      if (field.indexOptions.compareTo(known.indexOptions) < 0) known.indexOptions = field.indexOptions;
      known.storePayloads =
        (known.storePayloads || field.storePayloads) && known.indexOptions === DOCS_AND_FREQS_AND_POSITIONS;
    }
  }

  #append(name: string): FieldInfo {
    const info = new FieldInfo(name, false, this.size(), false, true, false, DOCS_AND_FREQS_AND_POSITIONS);
    this.#byNumber.push(info);
    this.#byName.set(name, info);
    return info;
  }

  /** The field with this name or number, or null. */
  fieldInfo(field: string | number): FieldInfo | null {
    return (typeof field === 'number' ? this.#byNumber[field] : this.#byName.get(field)) ?? null;
  }

  /** The number of a field, or -1. */
  fieldNumber(name: string): number {
    return this.fieldInfo(name)?.number ?? -1;
  }

  /** The name of a field, or the empty string. */
  fieldName(number: number): string {
    return this.fieldInfo(number)?.name ?? '';
  }

  /** The number of fields. */
  size(): number {
    return this.#byNumber.length;
  }

  /** Whether some field has term vectors. */
  hasVectors(): boolean {
    return this.#byNumber.some((info) => info.storeTermVector);
  }

  /** Whether some field has positions. */
  hasProx(): boolean {
    return this.#byNumber.some((info) => info.isIndexed && info.indexOptions === DOCS_AND_FREQS_AND_POSITIONS);
  }

  /** An independent copy. */
  clone(): FieldInfos {
    const copy = new FieldInfos();
    copy.add(this);
    return copy;
  }

  /** The fields, by number. */
  [Symbol.iterator](): Iterator<FieldInfo> {
    return this.#byNumber[Symbol.iterator]();
  }
}
