import { FLAGS_KNOWN, WAS_COMPRESSED, WAS_TOKENIZED } from '../../Common/StoredFlags';
import type { Fieldable } from './Fieldable';

/** The bits to keep with the stored value of `field`. */
export function storedFlagsOf(field: Fieldable & { isCompressed?(): boolean }): number {
  return FLAGS_KNOWN | (field.isTokenized() ? WAS_TOKENIZED : 0) | (field.isCompressed?.() ? WAS_COMPRESSED : 0);
}
