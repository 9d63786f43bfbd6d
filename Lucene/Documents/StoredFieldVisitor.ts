import type { FieldInfo } from '../Codecs/Api/FieldInfo';
import { JavaEnum } from '../Util/JavaEnum';

/** Receives the stored values of a document one by one, and says which are worth decoding. */
export abstract class StoredFieldVisitor {
  /**
   * Set before each call of `needsField` to the `IndexableField.storedFlags()` that the value was stored with, or 0.
   * @internal
   */
  storedFlags = 0;

  /** Whether the next value is wanted, or the visit is over. */
  abstract needsField(fieldInfo: FieldInfo): StoredFieldVisitor.Status;

  /** Receives bytes, in an array that the visitor may keep. */
  binaryField(_fieldInfo: FieldInfo, _value: Uint8Array): void {}

  /** Receives text. */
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

/** The answers of a visitor. */
export namespace StoredFieldVisitor {
  /** What `needsField` answers. */
  export class Status extends JavaEnum {
    /** Pass the value. */
    static readonly YES: Status = new Status('YES');
    /** Skip the value. */
    static readonly NO: Status = new Status('NO');
    /** Skip this value and all later ones. */
    static readonly STOP: Status = new Status('STOP');
  }
}
