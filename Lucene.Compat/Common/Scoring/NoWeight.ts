import type { Weight } from '../../../Lucene/Search/Weight';

/** The core's scorers only keep their weight for `getWeight()`, which the old APIs answer themselves. */
export const NO_WEIGHT = null as unknown as Weight;
