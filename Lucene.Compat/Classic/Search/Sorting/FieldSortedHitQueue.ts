import type { IndexReader } from '../../Index/IndexReader';
import { PriorityQueue } from '../../Util/PriorityQueue';
import { KnownScorer } from '../Lowering/KnownScorer';
import type { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { FieldComparator } from './FieldComparator';
import type { FieldDoc } from '../../../Common/Results/FieldDoc';
import { comparatorOf, ScoreDocComparator } from './SortComparator';
import { SortField } from './SortField';

/** A `FieldComparator` of two slots as a `ScoreDocComparator`. */
function bySlots(comparator: FieldComparator, type: number, reader: IndexReader): ScoreDocComparator {
  const scorer = new KnownScorer(null);
  comparator.setNextReader(reader, 0);
  comparator.setScorer(scorer);
  const load = (slot: number, hit: ScoreDoc): number => {
    scorer.value = hit.score;
    comparator.copy(slot, (scorer.current = hit.doc));
    return slot;
  };
  return {
    compare: (a, b) => comparator.compare(load(0, a), load(1, b)),
    sortValue: (hit) => comparator.value(load(0, hit)),
    sortType: () => type,
  };
}

/** A queue of the hits that come first in a sort, as Lucene up to 2.9 offered. Modern replacement: `TopFieldCollector`. */
export class FieldSortedHitQueue extends PriorityQueue<FieldDoc> {
  /** The comparator of each criterion. */
  protected comparators: ScoreDocComparator[];
  /** The criteria, with `AUTO` settled. */
  protected fields: SortField[];
  /** The greatest score of any hit offered. */
  protected maxscore: number = -Infinity;

  /** A queue of at most `size` hits, which are numbered as in `reader`. */
  constructor(reader: IndexReader, fields: readonly SortField[], size: number) {
    super();
    this.fields = fields.map((field) => field.resolve(reader));
    this.comparators = this.fields.map((field, i) => {
      const factory = field.getFactory();
      if (factory !== null) return comparatorOf(factory, reader, field.getField() as string);
      if (field.getType() === SortField.SCORE) return ScoreDocComparator.RELEVANCE;
      return bySlots(field.getComparator(2, i), field.getType(), reader);
    });
    this.initialize(size);
  }

  /** The greatest score of any hit offered. */
  getMaxScore(): number {
    return this.maxscore;
  }

  /** The criteria, with `AUTO` settled. */
  getFields(): SortField[] {
    return this.fields;
  }

  /** Gives a hit its sort values, and returns it. */
  fillFields(hit: FieldDoc): FieldDoc {
    hit.fields = this.comparators.map((comparator) => comparator.sortValue(hit));
    return hit;
  }

  override insertWithOverflow(hit: FieldDoc): FieldDoc | null {
    this.maxscore = Math.max(this.maxscore, hit.score);
    return super.insertWithOverflow(hit);
  }

  protected lessThan(a: FieldDoc, b: FieldDoc): boolean {
    for (let i = 0; i < this.comparators.length; i++) {
      const order = this.fields[i].getReverse() ? this.comparators[i].compare(b, a) : this.comparators[i].compare(a, b);
      if (order !== 0) return order > 0;
    }
    return a.doc > b.doc;
  }
}
