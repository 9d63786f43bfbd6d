import { IllegalArgumentException, IllegalStateException } from '../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../Lucene/Util/Objects';
import {
  OMITS_NORMS,
  STORED,
  TOKENIZED,
  VECTOR_OFFSETS,
  VECTOR_PAYLOADS,
  VECTOR_POSITIONS,
  VECTORS,
} from '../../Common/MappedTypes';
import { type NumericType, NumericType as SharedNumericType } from '../../Common/NumericType';
import { FieldInfo } from '../Index/FieldInfo';

/** How a field is indexed and stored. The modern `IndexableFieldType` has no `indexed`. */
export type IndexableFieldType = Pick<
  FieldType,
  | 'indexed'
  | 'stored'
  | 'tokenized'
  | 'storeTermVectors'
  | 'storeTermVectorOffsets'
  | 'storeTermVectorPositions'
  | 'storeTermVectorPayloads'
  | 'omitNorms'
  | 'indexOptions'
  | 'docValueType'
>;

const INDEXED = 1 << 12;

/** How a field is indexed and stored. Modern replacement: `FieldType`, which is indexed if its `IndexOptions` are not `NONE`, and leaves numbers to points. */
export class FieldType {
  private $flags = TOKENIZED;
  private $indexOptions = FieldInfo.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
  private $numericType: NumericType | null = null;
  private $precisionStep = 16;
  private $docValueType: FieldInfo.DocValuesType | null = null;
  private $frozen = false;

  /** Creates a type that neither indexes nor stores, or an unfrozen copy of another. */
  constructor(source?: FieldType) {
    if (source === undefined) return;
    this.$flags = source.$flags;
    this.$indexOptions = source.$indexOptions;
    this.$numericType = source.$numericType;
    this.$docValueType = source.$docValueType;
  }

  /** Forbids further changes. */
  freeze(): void {
    this.$frozen = true;
  }

  /** Whether the value becomes terms. */
  indexed(): boolean {
    return this.$has(INDEXED);
  }

  /** Sets whether the value becomes terms. */
  setIndexed(value: boolean): void {
    this.$set(INDEXED, value);
  }

  /** Whether the value is kept for retrieval. */
  stored(): boolean {
    return this.$has(STORED);
  }

  /** Sets whether the value is kept for retrieval. */
  setStored(value: boolean): void {
    this.$set(STORED, value);
  }

  /** Whether the value is analyzed. */
  tokenized(): boolean {
    return this.$has(TOKENIZED);
  }

  /** Sets whether the value is analyzed. */
  setTokenized(value: boolean): void {
    this.$set(TOKENIZED, value);
  }

  /** Whether each document keeps a list of its terms. */
  storeTermVectors(): boolean {
    return this.$has(VECTORS);
  }

  /** Sets whether each document keeps a list of its terms. */
  setStoreTermVectors(value: boolean): void {
    this.$set(VECTORS, value);
  }

  /** Whether term vectors have offsets. */
  storeTermVectorOffsets(): boolean {
    return this.$has(VECTOR_OFFSETS);
  }

  /** Sets whether term vectors have offsets. */
  setStoreTermVectorOffsets(value: boolean): void {
    this.$set(VECTOR_OFFSETS, value);
  }

  /** Whether term vectors have positions. */
  storeTermVectorPositions(): boolean {
    return this.$has(VECTOR_POSITIONS);
  }

  /** Sets whether term vectors have positions. */
  setStoreTermVectorPositions(value: boolean): void {
    this.$set(VECTOR_POSITIONS, value);
  }

  /** Whether term vectors have payloads. */
  storeTermVectorPayloads(): boolean {
    return this.$has(VECTOR_PAYLOADS);
  }

  /** Sets whether term vectors have payloads. */
  setStoreTermVectorPayloads(value: boolean): void {
    this.$set(VECTOR_PAYLOADS, value);
  }

  /** Whether length and boost are left out of scores. */
  omitNorms(): boolean {
    return this.$has(OMITS_NORMS);
  }

  /** Sets whether length and boost are left out of scores. */
  setOmitNorms(value: boolean): void {
    this.$set(OMITS_NORMS, value);
  }

  /** What the postings hold. */
  indexOptions(): FieldInfo.IndexOptions {
    return this.$indexOptions;
  }

  /** Sets what the postings hold. */
  setIndexOptions(value: FieldInfo.IndexOptions): void {
    if (!(value instanceof FieldInfo.IndexOptions))
      throw new IllegalArgumentException(
        `expected FieldInfo.IndexOptions of lucene-ts/compat/v4, got ${String(value)}`,
      );
    this.$unfrozen().$indexOptions = value;
  }

  /** The type of number that is indexed, or null for text. */
  numericType(): FieldType.NumericType | null {
    return this.$numericType;
  }

  /** Sets the type of number that is indexed. */
  setNumericType(type: FieldType.NumericType | null): void {
    this.$unfrozen().$numericType = type ?? null;
  }

  /** The precision step, which changes no result. */
  numericPrecisionStep(): number {
    return this.$precisionStep;
  }

  /** Sets the precision step. Ranges run on points, which need none. */
  setNumericPrecisionStep(precisionStep: number): void {
    if (!(precisionStep >= 1)) throw new IllegalArgumentException(`precisionStep must be >= 1 (got ${precisionStep})`);
    this.$unfrozen().$precisionStep = precisionStep;
  }

  /** The kind of doc values, or null. */
  docValueType(): FieldInfo.DocValuesType | null {
    return this.$docValueType;
  }

  /** Sets the kind of doc values. */
  setDocValueType(type: FieldInfo.DocValuesType | null): void {
    this.$unfrozen().$docValueType = type ?? null;
  }

  /** Whether all settings are the same. */
  equals(other: unknown): boolean {
    return other instanceof FieldType && valuesEqual(this.$settings(), other.$settings());
  }

  /** A hash of the settings. */
  hashCode(): number {
    return hashOf(this.$settings());
  }

  private $settings(): unknown[] {
    return [this.$flags, this.$indexOptions, this.$numericType, this.$precisionStep, this.$docValueType];
  }

  /** The settings that are on. */
  toString(): string {
    const options = this.$indexOptions;
    const whenIndexed = [
      'indexed',
      this.tokenized() && 'tokenized',
      this.storeTermVectors() && 'termVector',
      this.storeTermVectorOffsets() && 'termVectorOffsets',
      this.storeTermVectorPositions() && 'termVectorPosition',
      this.storeTermVectorPositions() && this.storeTermVectorPayloads() && 'termVectorPayloads',
      this.omitNorms() && 'omitNorms',
      options !== FieldInfo.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS && `indexOptions=${options}`,
      this.$numericType && `numericType=${this.$numericType},numericPrecisionStep=${this.$precisionStep}`,
    ];
    return [
      this.stored() && 'stored',
      ...(this.indexed() ? whenIndexed : []),
      this.$docValueType && `docValueType=${this.$docValueType}`,
    ]
      .filter(Boolean)
      .join(',');
  }

  private $has(flag: number): boolean {
    return (this.$flags & flag) !== 0;
  }

  private $set(flag: number, value: boolean): void {
    this.$unfrozen().$flags = value ? this.$flags | flag : this.$flags & ~flag;
  }

  private $unfrozen(): this {
    if (this.$frozen) throw new IllegalStateException('this FieldType is already frozen and cannot be changed');
    return this;
  }
}

export namespace FieldType {
  /** The types of indexed numbers. */
  export const NumericType: typeof SharedNumericType = SharedNumericType;

  /** A type of indexed numbers. */
  export type NumericType = SharedNumericType;
}

/** A frozen type with the given settings. */
export function fixedType(configure: (type: FieldType) => void): FieldType {
  const type = new FieldType();
  configure(type);
  type.freeze();
  return type;
}
