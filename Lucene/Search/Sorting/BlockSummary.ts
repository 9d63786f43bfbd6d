import type { ValueBlocks } from '../../Codecs/Api/DocValues/DocValuesIterator';

/** The bounds of a whole column in a segment. */
export interface BlockSummary {
  readonly least: number;
  readonly greatest: number;
}

const summaries = new WeakMap<Float64Array, BlockSummary>();

export function summaryOf({ min, max }: ValueBlocks): BlockSummary {
  let summary = summaries.get(min);
  if (summary === undefined) {
    const least = min.reduce((a, b) => Math.min(a, b), Infinity);
    summaries.set(min, (summary = { least, greatest: max.reduce((a, b) => Math.max(a, b), -Infinity) }));
  }
  return summary;
}
