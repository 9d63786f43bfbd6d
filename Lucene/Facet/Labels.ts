import { DocValues } from '../Codecs/Api/DocValues/DocValues';
import { OrdinalMap } from '../Codecs/Api/DocValues/OrdinalMap';
import type { SortedSetDocValues } from '../Codecs/Api/DocValues/SortedSetDocValues';
import type { IndexReader } from '../Index/IndexReader';
import { ReaderUtil } from '../Index/ReaderUtil';
import type { BytesRef } from '../Util/BytesRef';
import { IllegalStateException } from '../Util/Exceptions';
import type { SegmentHits } from './SegmentHits';

/** The distinct terms of a doc values field in all segments of a reader, numbered in order. */
export class Labels {
  readonly size: number;
  private readonly map: OrdinalMap;
  private readonly columns: SortedSetDocValues[];
  /** For each segment, the number of each of its terms. */
  private readonly numbers: Int32Array[];

  constructor(
    readonly reader: IndexReader,
    readonly field: string,
  ) {
    this.columns = reader.leaves().map((leaf) => DocValues.getSortedSet(leaf.reader(), field));
    this.map = OrdinalMap.build(null, this.columns, 0);
    this.size = this.map.getValueCount();
    this.numbers = this.columns.map((column, segment) => {
      const numbers = this.map.getGlobalOrds(segment);
      return new Int32Array(column.getValueCount()).map((_, ord) => numbers.get(ord));
    });
  }

  textOf(number: number): string {
    return this.columns[this.map.getFirstSegmentNumber(number)]
      .lookupOrd(this.map.getFirstSegmentOrd(number))
      .utf8ToString();
  }

  /** The number of a term, or -1. */
  find(term: BytesRef): number {
    for (const [segment, column] of this.columns.entries()) {
      const ord = column.lookupTerm(term);
      if (ord >= 0) return this.numbers[segment][ord];
    }
    return -1;
  }

  /** How many hits have each term. One more entry, at the end, is the number of hits that have any. */
  count(segments: readonly SegmentHits[]): Int32Array {
    const counts = new Int32Array(this.size + 1);
    for (const hits of segments) {
      if (ReaderUtil.getTopLevelContext(hits.context).reader() !== this.reader) {
        throw new IllegalStateException(
          'the SortedSetDocValuesReaderState provided to this class does not match the reader being searched; you must create a new SortedSetDocValuesReaderState every time you open a new IndexReader',
        );
      }
      const column = DocValues.getSortedSet(hits.context.reader(), this.field);
      const single = DocValues.unwrapSingleton(column);
      const numbers = this.numbers[hits.context.ord];
      if (single === null) {
        counts[this.size] += column.countOrds(hits.docs, hits.count, numbers, counts);
      } else {
        hits.inBatches((docs, count, ords) => {
          single.readOrds(docs, count, ords, -1);
          counts[this.size] += tally(ords, count, numbers, counts);
        });
      }
    }
    return counts;
  }
}

function tally(ords: Float64Array, count: number, numbers: Int32Array, counts: Int32Array): number {
  let present = 0;
  for (let i = 0; i < count; i++) {
    const ord = ords[i] | 0;
    if (ord < 0) continue;
    counts[numbers[ord]]++;
    present++;
  }
  return present;
}

/** Those of `candidates` that any hit has, and their sum; only the `topN` most frequent, in that order, if it is given. */
export function present(
  candidates: ArrayLike<number>,
  counts: Int32Array,
  topN?: number,
): { numbers: number[]; childCount: number; sum: number } {
  let numbers: number[] = [];
  let [childCount, sum, bar] = [0, 0, 0];
  const keepBest = (): number[] => numbers.sort((a, b) => counts[b] - counts[a] || a - b).slice(0, topN);
  for (let i = 0; i < candidates.length; i++) {
    const count = counts[candidates[i]];
    if (count === 0) continue;
    childCount++;
    sum += count;
    if (count > bar && numbers.push(candidates[i]) === 2 * (topN ?? 0)) {
      numbers = keepBest();
      bar = counts[numbers[numbers.length - 1]];
    }
  }
  return { numbers: topN === undefined ? numbers : keepBest(), childCount, sum };
}
