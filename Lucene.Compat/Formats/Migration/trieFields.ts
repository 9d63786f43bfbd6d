// Recognises the numeric fields of Lucene 2.9 to 4.10, which an index marks only by the form of their terms.
import { TermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import type { Terms } from '../../../Lucene/Codecs/Api/Terms';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { halvesToLong } from '../../../Lucene/Util/LongHalves';
import { SHIFT_START_INT, SHIFT_START_LONG, type Width } from '../../Common/PrefixCoding';

/** How many low bits a term of this width leaves out, or -1 if it is no such term. */
export function trieShift({ bytes, offset, length }: BytesRef, width: Width): number {
  const shift = bytes[offset] - (width === 32 ? SHIFT_START_INT : SHIFT_START_LONG);
  const bits = width - shift;
  if (shift < 0 || bits <= 0 || length !== 1 + Math.ceil(bits / 7)) return -1;
  let high = bytes[offset + 1] >> (((bits - 1) % 7) + 1);
  for (let i = 2; i < length; i++) high |= bytes[offset + i] >> 7;
  return high === 0 ? shift : -1;
}

/** The number in a full-precision term, in the form that sorts. */
export function trieValue({ bytes, offset, length }: BytesRef, width: Width): bigint {
  let [high, low] = [0, 0];
  for (let i = 1; i < length; i++) {
    high = (high << 7) | (low >>> 25);
    low = (low << 7) | bytes[offset + i];
  }
  return width === 32 ? BigInt(low ^ 0x80000000) : halvesToLong(high ^ 0x80000000, low);
}

/** Checks all exact terms, and the first of each coarser level. Text fails at once: no word has such control codes. */
function isTrie(field: Terms, width: Width): boolean {
  const terms = field.iterator();
  let term = terms.next();
  if (term !== null && trieShift(term, width) !== 0) return false;
  while (term !== null) {
    const shift = trieShift(term, width);
    if (shift < 0) return false;
    if (shift === 0) term = terms.next();
    else if (terms.seekCeil(new BytesRef([term.bytes[term.offset] + 1])) === TermsEnum.SeekStatus.END) term = null;
    else term = terms.term();
  }
  return true;
}

/** The width of a field's numbers, or null unless all its terms are numbers of one width. */
export function trieWidth(leaves: readonly LeafReader[], field: string): Width | null {
  const all = leaves.flatMap((leaf) => leaf.terms(field) ?? []);
  return ([32, 64] as const).find((width) => all.length > 0 && all.every((terms) => isTrie(terms, width))) ?? null;
}
