import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { NumericDocValues } from '../Api/DocValues/NumericDocValues';
import type { NormEncoding } from '../Api/NormEncoding';
import { FieldNorms } from './FieldNorms';

/** `FieldNorms` as the iterator that `LeafReader.getNormValues` returns. Scorers go straight to `norms`. */
export class NormValues extends NumericDocValues {
  private doc = -1;

  constructor(readonly norms: FieldNorms) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const { bytes, present } = this.norms;
    return (this.doc = target >= bytes.length ? NO_MORE_DOCS : (present?.nextSetBit(target) ?? target));
  }

  advanceExact(target: number): boolean {
    this.doc = target;
    return this.norms.present?.get(target) ?? true;
  }

  cost(): number {
    return this.norms.bytes.length;
  }

  longValue(): bigint {
    return BigInt(this.numberValue());
  }

  override numberValue(): number {
    return this.norms.get(this.doc);
  }
}

/** The norms behind what any reader's `getNormValues` returned. Those of a user's reader are read out in full. */
export function normsOf(values: NumericDocValues, maxDoc: number, encoding: NormEncoding): FieldNorms {
  if (values instanceof NormValues) return values.norms;
  const norms = FieldNorms.blank(maxDoc, encoding, new FixedBitSet(maxDoc));
  norms.changed = true;
  for (let doc = values.nextDoc(); doc !== NO_MORE_DOCS; doc = values.nextDoc()) norms.set(doc, values.numberValue());
  return norms;
}
