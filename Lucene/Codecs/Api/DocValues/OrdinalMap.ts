import { grow } from '../../../Util/Arrays';
import { BytesRef } from '../../../Util/BytesRef';
import { PriorityQueue } from '../../../Util/PriorityQueue';
import type { TermsEnum } from '../TermsEnum';
import type { SortedDocValues } from './SortedDocValues';
import type { SortedSetDocValues } from './SortedSetDocValues';

interface Head {
  readonly segment: number;
  readonly terms: TermsEnum;
  term: BytesRef;
}

class HeadQueue extends PriorityQueue<Head> {
  protected lessThan(a: Head, b: Head): boolean {
    return (a.term.compareTo(b.term) || a.segment - b.segment) < 0;
  }
}

/** Numbers the terms of several segments together, and maps each segment's ordinals to those global ones. */
export class OrdinalMap {
  /** The cache key of the reader that the map was built for, or null. */
  readonly owner: object | null;
  private readonly globalOrds: Int32Array[];
  private firstSegments: Int32Array = new Int32Array(0);
  private firstOrds: Int32Array = new Int32Array(0);
  private count = 0;

  private constructor(owner: object | null, segments: readonly TermsEnum[]) {
    this.owner = owner;
    this.globalOrds = segments.map(() => new Int32Array(0));
    const queue = new HeadQueue(segments.length);
    segments.forEach((terms, segment) => {
      const term = terms.next();
      if (term !== null) queue.add({ segment, terms, term });
    });
    const previous = new BytesRef();
    for (let head = queue.top(); head != null; head = queue.top()) {
      const { segment, terms, term } = head;
      const ord = terms.ord();
      if (this.count === 0 || !term.bytesEquals(previous)) {
        previous.bytes = grow(previous.bytes, (previous.length = term.length));
        for (let i = 0; i < term.length; i++) previous.bytes[i] = term.bytes[term.offset + i];
        (this.firstSegments = grow(this.firstSegments, this.count + 1))[this.count] = segment;
        (this.firstOrds = grow(this.firstOrds, this.count + 1))[this.count++] = ord;
      }
      (this.globalOrds[segment] = grow(this.globalOrds[segment], ord + 1))[ord] = this.count - 1;
      head.term = terms.next() as BytesRef;
      if (head.term === null) queue.pop();
      else queue.updateTop();
    }
  }

  /** Builds the map from one column per segment. The last argument tunes Java's packing and has no effect. */
  static build(
    owner: object | null,
    values: readonly (SortedDocValues | SortedSetDocValues)[],
    acceptableOverheadRatio?: number,
  ): OrdinalMap;
  /** Builds the map from term enumerations that support `ord()`. The last two arguments have no effect. */
  static build(
    owner: object | null,
    subs: readonly TermsEnum[],
    weights?: ArrayLike<number | bigint>,
    acceptableOverheadRatio?: number,
  ): OrdinalMap;
  static build(
    owner: object | null,
    segments: readonly (SortedDocValues | SortedSetDocValues | TermsEnum)[],
  ): OrdinalMap {
    return new OrdinalMap(
      owner,
      segments.map((segment) => ('termsEnum' in segment ? segment.termsEnum() : segment)),
    );
  }

  /** The global ordinal for each ordinal of one segment. */
  getGlobalOrds(segmentIndex: number): { /** The global ordinal of `ord`. */ get(ord: number): number } {
    const ords = this.globalOrds[segmentIndex];
    return { get: (ord) => ords[ord] };
  }

  /** The ordinal of a term in the segment that `getFirstSegmentNumber` names. */
  getFirstSegmentOrd(globalOrd: number): number {
    return this.firstOrds[globalOrd];
  }

  /** The first segment that has the term. */
  getFirstSegmentNumber(globalOrd: number): number {
    return this.firstSegments[globalOrd];
  }

  /** The number of distinct terms in all segments. */
  getValueCount(): number {
    return this.count;
  }

  /** The memory that the map takes. */
  ramBytesUsed(): number {
    return this.globalOrds.reduce((sum, ords) => sum + ords.byteLength, 2 * this.firstOrds.byteLength);
  }
}
