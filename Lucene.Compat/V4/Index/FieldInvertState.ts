import type { FieldInvertState as CoreFieldInvertState } from '../../../Lucene/Index/Inverter/FieldInvertState';

/** What indexing found in one field of one document. The modern `FieldInvertState` has no boost. */
export interface FieldInvertState extends Pick<
  CoreFieldInvertState,
  | 'getName'
  | 'getPosition'
  | 'getLength'
  | 'setLength'
  | 'getNumOverlap'
  | 'setNumOverlap'
  | 'getOffset'
  | 'getMaxTermFrequency'
  | 'getUniqueTermCount'
  | 'getAttributeSource'
> {
  /** The product of the boosts of the field's values. */
  getBoost(): number;
}
