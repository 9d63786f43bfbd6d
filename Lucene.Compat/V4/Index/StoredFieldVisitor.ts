import type { FieldInfo as CoreFieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { StoredFieldVisitor as CoreStoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import { FieldInfo } from './FieldInfo';

/** Receives the stored values of a document one by one. Modern replacement: `StoredFieldVisitor` of `lucene-ts`. */
export abstract class StoredFieldVisitor {
  /** Whether to read the next value, skip it, or stop. */
  abstract needsField(fieldInfo: FieldInfo): StoredFieldVisitor.Status;

  /** Receives bytes. */
  binaryField(_fieldInfo: FieldInfo, _value: Uint8Array): void {}

  /** Receives a text. */
  stringField(_fieldInfo: FieldInfo, _value: string): void {}

  /** Receives an int. */
  intField(_fieldInfo: FieldInfo, _value: number): void {}

  /** Receives a long. */
  longField(_fieldInfo: FieldInfo, _value: bigint): void {}

  /** Receives a float. */
  floatField(_fieldInfo: FieldInfo, _value: number): void {}

  /** Receives a double. */
  doubleField(_fieldInfo: FieldInfo, _value: number): void {}
}

export namespace StoredFieldVisitor {
  /** The answers of `needsField`. */
  export const Status: typeof CoreStoredFieldVisitor.Status = CoreStoredFieldVisitor.Status;

  /** An answer of `needsField`. */
  export type Status = CoreStoredFieldVisitor.Status;
}

/** Presents a visitor to the core. */
export class LoweredVisitor extends CoreStoredFieldVisitor {
  private info!: FieldInfo;

  constructor(private readonly visitor: StoredFieldVisitor) {
    super();
  }

  needsField(info: CoreFieldInfo): CoreStoredFieldVisitor.Status {
    return this.visitor.needsField((this.info = new FieldInfo(info)));
  }

  override binaryField(_info: CoreFieldInfo, value: Uint8Array): void {
    this.visitor.binaryField(this.info, value);
  }

  override stringField(_info: CoreFieldInfo, value: string): void {
    this.visitor.stringField(this.info, value);
  }

  override intField(_info: CoreFieldInfo, value: number): void {
    this.visitor.intField(this.info, value);
  }

  override longField(_info: CoreFieldInfo, value: bigint): void {
    this.visitor.longField(this.info, value);
  }

  override floatField(_info: CoreFieldInfo, value: number): void {
    this.visitor.floatField(this.info, value);
  }

  override doubleField(_info: CoreFieldInfo, value: number): void {
    this.visitor.doubleField(this.info, value);
  }
}
