import { DocValuesType } from '../../Documents/DocValuesType';
import { IndexOptions } from '../../Documents/IndexOptions';
import type { IndexReader } from '../../Index/IndexReader';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { FieldInfo } from './FieldInfo';

/** The fields of a segment, in order of their numbers. */
export class FieldInfos implements Iterable<FieldInfo> {
  /** No fields at all. */
  static readonly EMPTY: FieldInfos = new FieldInfos([]);

  readonly #sorted: FieldInfo[];
  readonly #byName = new Map<string, FieldInfo>();
  readonly #byNumber: (FieldInfo | undefined)[] = [];

  /** Collects `infos`, whose names and numbers must be distinct. */
  constructor(infos: Iterable<FieldInfo>) {
    this.#sorted = [...infos].sort((a, b) => a.number - b.number);
    for (const info of this.#sorted) {
      const sameNumber = this.fieldInfo(info.number);
      if (sameNumber !== null) {
        throw new IllegalArgumentException(
          `duplicate field numbers: ${sameNumber.name} and ${info.name} have: ${info.number}`,
        );
      }
      const sameName = this.fieldInfo(info.name);
      if (sameName !== null) {
        throw new IllegalArgumentException(
          `duplicate field names: ${sameName.number} and ${info.number} have: ${info.name}`,
        );
      }
      this.#byName.set(info.name, info);
      this.#byNumber[info.number] = info;
    }
  }

  /** The fields of all segments of `reader`. */
  static getMergedFieldInfos(reader: IndexReader): FieldInfos {
    const leaves = reader.leaves();
    if (leaves.length === 1) return leaves[0].reader().getFieldInfos();
    const merged = new Map<string, FieldInfo>();
    const taken = new Set<number>();
    let spare = 0;
    for (const leaf of leaves) {
      for (const info of leaf.reader().getFieldInfos()) {
        const known = merged.get(info.name);
        if (known !== undefined) {
          known.absorb(info);
          continue;
        }
        while (taken.has(spare)) spare++;
        const number = taken.has(info.number) ? spare : info.number;
        taken.add(number);
        merged.set(info.name, info.copy(number));
      }
    }
    return new FieldInfos(merged.values());
  }

  /** The names of the fields of `reader` that have postings. */
  static getIndexedFields(reader: IndexReader): Set<string> {
    const infos = [...FieldInfos.getMergedFieldInfos(reader)];
    return new Set(infos.filter((info) => info.getIndexOptions() !== IndexOptions.NONE).map((info) => info.name));
  }

  /** The field with the given name or number, or null. */
  fieldInfo(field: string | number): FieldInfo | null {
    if (typeof field !== 'number') return this.#byName.get(field) ?? null;
    if (field < 0) throw new IllegalArgumentException(`Illegal field number: ${field}`);
    return this.#byNumber[field] ?? null;
  }

  /** The number of fields. */
  size(): number {
    return this.#sorted.length;
  }

  /** Whether any field is indexed. */
  hasPostings(): boolean {
    return this.#sorted.some((info) => info.getIndexOptions() !== IndexOptions.NONE);
  }

  /** Whether any field may have frequencies: as in Lucene, any whose options are not `DOCS`. */
  hasFreq(): boolean {
    return this.#sorted.some((info) => info.getIndexOptions() !== IndexOptions.DOCS);
  }

  /** Whether any field has positions. */
  hasProx(): boolean {
    return this.#sorted.some((info) => info.hasPositions());
  }

  /** Whether any field has payloads. */
  hasPayloads(): boolean {
    return this.#sorted.some((info) => info.hasPayloads());
  }

  /** Whether any field has offsets in its postings. */
  hasOffsets(): boolean {
    return this.#sorted.some((info) => info.hasOffsets());
  }

  /** Whether any field has term vectors. */
  hasVectors(): boolean {
    return this.#sorted.some((info) => info.hasVectors());
  }

  /** Whether any field has norms. */
  hasNorms(): boolean {
    return this.#sorted.some((info) => info.hasNorms());
  }

  /** Whether any field has doc values. */
  hasDocValues(): boolean {
    return this.#sorted.some((info) => info.getDocValuesType() !== DocValuesType.NONE);
  }

  /** Whether any field has points. */
  hasPointValues(): boolean {
    return this.#sorted.some((info) => info.getPointDimensionCount() > 0);
  }

  /** Whether any field has numeric vectors. */
  hasVectorValues(): boolean {
    return this.#sorted.some((info) => info.hasVectorValues());
  }

  /** The fields, in order of their numbers. */
  [Symbol.iterator](): Iterator<FieldInfo> {
    return this.#sorted[Symbol.iterator]();
  }
}
