import { TermsEnum } from '../../Lucene/Codecs/Api/TermsEnum';
import type { Terms } from '../../Lucene/Codecs/Api/Terms';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { BytesRef } from '../../Lucene/Util/BytesRef';
import type { DocIdSetIterator } from '../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import { BitSetIterator } from '../../Lucene/Util/BitSetIterator';
import { completePoints } from '../Uninverting/Columns';
import { TermDocuments } from '../Uninverting/Postings';
import { NumericType } from './NumericType';
import { pointRange } from './pointRange';
import {
  checkPrecisionStep,
  INT_TERM_LENGTH,
  LONG_TERM_LENGTH,
  SHIFT_START_INT,
  SHIFT_START_LONG,
  splitRange,
  toPrefixCoded,
  type Width,
} from './PrefixCoding';
import { warnOnce } from './warnOnce';

/** The first and the last term of a run. */
export type TermRange = readonly [first: string, last: string];

/** By segment, then by field and step: whether the terms of lower precision can be relied on. */
const verifiedTries = new WeakMap<object, Map<string, boolean>>();

function shiftStart(width: Width): number {
  return width === 32 ? SHIFT_START_INT : SHIFT_START_LONG;
}

/** Sets the bits of the documents with a term in the range. */
function markRange(terms: TermsEnum, documents: TermDocuments, [first, last]: TermRange, bits: FixedBitSet): void {
  if (terms.seekCeil(new BytesRef(first)) === TermsEnum.SeekStatus.END) return;
  const end = new BytesRef(last);
  for (let term: BytesRef | null = terms.term(); term !== null && term.compareTo(end) <= 0; term = terms.next()) {
    documents.mark(bits);
  }
}

/** The numbers between two bounds, and how to find them in a segment: by points, or else by prefix-coded terms. */
export class NumericRange {
  /** The least and the greatest match, in sortable form. */
  private readonly low: bigint;
  private readonly high: bigint;
  readonly min: number | bigint | null;
  readonly max: number | bigint | null;

  /** A null bound leaves that end open. */
  constructor(
    readonly field: string,
    readonly type: NumericType,
    readonly precisionStep: number,
    min: number | bigint | null,
    max: number | bigint | null,
    readonly minInclusive: boolean,
    readonly maxInclusive: boolean,
  ) {
    checkPrecisionStep(precisionStep);
    this.min = min == null ? null : type.check(min);
    this.max = max == null ? null : type.check(max);
    const floating = type === NumericType.FLOAT || type === NumericType.DOUBLE;
    const greatest = floating ? type.sortable(Infinity) : (1n << BigInt(type.width() - 1)) - 1n;
    this.low = this.min === null ? ~greatest : type.sortable(this.min) + (minInclusive ? 0n : 1n);
    this.high = this.max === null ? greatest : type.sortable(this.max) - (maxInclusive ? 0n : 1n);
  }

  /** The bounds in the parser's syntax, such as `[1 TO *}`. */
  toString(): string {
    const [min, max] = [this.min, this.max].map((bound) => (bound === null ? '*' : this.type.format(bound)));
    return `${this.minInclusive ? '[' : '{'}${min} TO ${max}${this.maxInclusive ? ']' : '}'}`;
  }

  /** The runs of terms that cover the range at `step`. A step of the full width uses only exact terms. */
  termRanges(step: number): TermRange[] {
    const width = this.type.width();
    return splitRange(this.low, this.high, width, step).map(({ min, max, shift }) => [
      toPrefixCoded(min, width, shift),
      toPrefixCoded(max, width, shift),
    ]);
  }

  /** The matches in a segment, deleted ones included, or null. */
  matchingDocs(leaf: LeafReader): DocIdSetIterator | null {
    const points = completePoints(leaf, this.field);
    if (points?.getBytesPerDimension() === this.type.width() / 8) {
      return this.low > this.high ? null : pointRange(leaf, this.field, this.type.width(), this.low, this.high);
    }
    const terms = leaf.terms(this.field);
    if (terms === null || !this.hasExactTerms(terms)) return this.mismatch(leaf);
    const bits = new FixedBitSet(leaf.maxDoc());
    const iterator = terms.iterator();
    const documents = new TermDocuments(iterator);
    const step = this.hasTrie(leaf, terms) ? this.precisionStep : this.type.width();
    for (const range of this.termRanges(step)) markRange(iterator, documents, range, bits);
    return new BitSetIterator(bits, bits.cardinality());
  }

  private hasExactTerms(terms: Terms): boolean {
    const width = this.type.width();
    const iterator = terms.iterator();
    if (iterator.seekCeil(new BytesRef([shiftStart(width)])) === TermsEnum.SeekStatus.END) return false;
    for (
      let term: BytesRef | null = iterator.term();
      term?.bytes[term.offset] === shiftStart(width);
      term = iterator.next()
    ) {
      if (term.length === (width === 32 ? INT_TERM_LENGTH : LONG_TERM_LENGTH)) return true;
    }
    return false;
  }

  private mismatch(leaf: LeafReader): null {
    const info = leaf.getFieldInfos().fieldInfo(this.field);
    if (info !== null && (info.getIndexOptions() === IndexOptions.NONE || leaf.terms(this.field) !== null)) {
      warnOnce(
        `A numeric range of type ${this.type} cannot match field "${this.field}", which holds no indexed numbers of that ` +
          'width. Use the factory for the type that the field was indexed with, or TermRangeQuery for text.',
      );
    }
    return null;
  }

  /** Whether every document with an exact term has the coarser ones of this step, which only Lucene itself wrote. */
  private hasTrie(leaf: LeafReader, terms: Terms): boolean {
    const width = this.type.width();
    const step = this.precisionStep;
    const segment = leaf.getCoreCacheHelper()?.getKey();
    if (step >= width || segment === undefined || leaf.getPointValues(this.field) !== null) return false;
    const verdicts = verifiedTries.get(segment) ?? new Map<string, boolean>();
    verifiedTries.set(segment, verdicts);
    const key = `${width} ${step} ${this.field}`;
    if (!verdicts.has(key)) {
      // The top level has few terms, and the index's step divides ours if it has the first and the top level of ours.
      const iterator = terms.iterator();
      const level = (shift: number): string => String.fromCharCode(shiftStart(width) + shift);
      const top = level(Math.floor((width - 1) / step) * step);
      const bits = new FixedBitSet(leaf.maxDoc());
      markRange(iterator, new TermDocuments(iterator), [top, `${top}\u0080`], bits);
      const hasFirst =
        iterator.seekCeil(new BytesRef(level(step))) !== TermsEnum.SeekStatus.END &&
        iterator.term().utf8ToString().startsWith(level(step));
      verdicts.set(key, hasFirst && bits.cardinality() === terms.getDocCount());
    }
    return verdicts.get(key) as boolean;
  }
}
