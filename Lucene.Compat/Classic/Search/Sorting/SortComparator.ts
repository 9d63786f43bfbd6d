import type { IndexReader } from '../../Index/IndexReader';
import { FieldCache } from '../Cache/FieldCache';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { Scorer } from '../Scorer';
import { compareComparables } from '../../../Common/compareComparables';
import { FieldComparator } from './FieldComparator';
import { SortType } from './SortType';

/** Compares hits across a whole index, as Lucene up to 2.9 offered. Modern replacement: `FieldComparator` of `lucene-ts`. */
export interface ScoreDocComparator {
  /** Negative if `a` comes first, positive if `b` does. */
  compare(a: ScoreDoc, b: ScoreDoc): number;
  /** The value that a hit is sorted by: a number, a string or an object with `compareTo`. */
  sortValue(hit: ScoreDoc): unknown;
  /** One of the constants of `SortField`, as a rule `CUSTOM`. */
  sortType(): number;
}

/** The stock comparators. */
export const ScoreDocComparator: {
  /** By score, highest first. */
  readonly RELEVANCE: ScoreDocComparator;
  /** By document number. */
  readonly INDEXORDER: ScoreDocComparator;
} = {
  RELEVANCE: {
    compare: (a, b) => (a.score > b.score ? -1 : a.score < b.score ? 1 : 0),
    sortValue: (hit) => hit.score,
    sortType: () => SortType.SCORE,
  },
  INDEXORDER: {
    compare: (a, b) => Math.sign(a.doc - b.doc),
    sortValue: (hit) => hit.doc,
    sortType: () => SortType.DOC,
  },
};

/** Makes the comparator of a custom sort, up to Lucene 2.9. Modern replacement: `FieldComparatorSource` of `lucene-ts`. */
export interface SortComparatorSource {
  /** A comparator for the documents of `reader`. It is made once for each reader and field. */
  newComparator(reader: IndexReader, fieldName: string): ScoreDocComparator;
}

/** Sorts by what a subclass makes of each term. Modern replacement: `FieldComparatorSource` of `lucene-ts`. */
export abstract class SortComparator<T = unknown> implements SortComparatorSource {
  /** What to sort a term by: a number, a string or an object with `compareTo`. */
  protected abstract getComparable(termText: string): T;

  /** @internal */
  comparableOf(termText: string): T {
    return this.getComparable(termText);
  }

  newComparator(reader: IndexReader, fieldName: string): ScoreDocComparator {
    const values = FieldCache.DEFAULT.getCustom(reader, fieldName, this);
    return {
      compare: (a, b) => compareComparables(values[a.doc], values[b.doc]),
      sortValue: (hit) => values[hit.doc],
      sortType: () => SortType.CUSTOM,
    };
  }
}

const made = new WeakMap<IndexReader, WeakMap<SortComparatorSource, Map<string, ScoreDocComparator>>>();

/** The comparator of `source` for a reader. Old sources do costly work in `newComparator`, as Lucene cached the result. */
export function comparatorOf(source: SortComparatorSource, reader: IndexReader, field: string): ScoreDocComparator {
  const bySource = made.get(reader) ?? new WeakMap<SortComparatorSource, Map<string, ScoreDocComparator>>();
  const byField = bySource.get(source) ?? new Map<string, ScoreDocComparator>();
  const comparator = byField.get(field) ?? source.newComparator(reader, field);
  made.set(reader, bySource.set(source, byField.set(field, comparator)));
  return comparator;
}

/** A `ScoreDocComparator` as a `FieldComparator`. */
export class ScoreDocComparatorAdapter extends FieldComparator {
  private readonly slots: ScoreDoc[] = [];
  private readonly candidate = new ScoreDoc(0, 0);
  private bottom!: ScoreDoc;
  private scorer: Scorer | null = null;
  private docBase = 0;

  constructor(private readonly comparator: ScoreDocComparator) {
    super();
  }

  setNextReader(_reader: IndexReader, docBase: number): void {
    this.docBase = docBase;
  }

  override setScorer(scorer: Scorer): void {
    this.scorer = scorer;
  }

  compare(slot1: number, slot2: number): number {
    return this.comparator.compare(this.slots[slot1], this.slots[slot2]);
  }

  setBottom(slot: number): void {
    this.bottom = this.slots[slot];
  }

  compareBottom(doc: number): number {
    this.candidate.doc = this.docBase + doc;
    this.candidate.score = this.scorer?.score() ?? NaN;
    return this.comparator.compare(this.bottom, this.candidate);
  }

  copy(slot: number, doc: number): void {
    this.slots[slot] = new ScoreDoc(this.docBase + doc, this.scorer?.score() ?? NaN);
  }

  value(slot: number): unknown {
    return this.comparator.sortValue(this.slots[slot]);
  }
}
