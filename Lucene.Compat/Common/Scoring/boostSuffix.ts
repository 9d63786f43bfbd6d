import { floatToString } from '../../../Lucene/Util/JavaNumbers';

/** What the old queries print after their text: `^2.0`, or nothing for a boost of 1. */
export function boostSuffix(boost: number): string {
  return boost === 1 ? '' : `^${floatToString(boost)}`;
}
