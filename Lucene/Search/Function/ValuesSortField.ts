import { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { doubleToLongBits } from '../../Util/JavaNumbers';
import type { IndexSearcher } from '../IndexSearcher';
import type { Scorable } from '../Scorable';
import type { FieldComparator, LeafFieldComparator } from '../Sorting/FieldComparator';
import { DOUBLES, LONGS } from '../Sorting/NumberTypes';
import { NumericComparator } from '../Sorting/NumericComparator';
import { Pruning } from '../Sorting/Pruning';
import { SortField } from '../Sorting/SortField';
import type { DoubleValues, LongValues } from './DoubleValues';

/** A `DoubleValuesSource` or a `LongValuesSource`. */
interface Source {
  getValues(context: LeafReaderContext, scores: DoubleValues | null): DoubleValues | LongValues;
  needsScores(): boolean;
  rewrite(searcher: IndexSearcher): Source;
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** Computed values as the column that a numeric comparator reads. */
class ComputedColumn extends NumericDocValues {
  private doc = -1;
  private bits = 0n;

  constructor(
    private readonly values: DoubleValues | LongValues,
    private readonly doubles: boolean,
    private readonly maxDoc: number,
  ) {
    super();
  }

  advanceExact(target: number): boolean {
    const { values } = this;
    if (!values.advanceExact((this.doc = target))) return false;
    this.bits = this.doubles
      ? doubleToLongBits(Number((values as DoubleValues).doubleValue()))
      : (values as LongValues).longValue();
    return true;
  }

  longValue(): bigint {
    return this.bits;
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    for (let doc = target; doc < this.maxDoc; doc++) if (this.advanceExact(doc)) return doc;
    return (this.doc = NO_MORE_DOCS);
  }

  cost(): number {
    return this.maxDoc;
  }
}

class ComputedLeaf extends NumericComparator.NumericLeafComparator {
  private scorer: Scorable | null = null;

  constructor(
    private readonly owner: ComputedComparator,
    context: LeafReaderContext,
  ) {
    super(owner, context);
  }

  override setScorer(scorer: Scorable): void {
    this.scorer = scorer;
  }

  protected override getNumericDocValues(context: LeafReaderContext): NumericDocValues {
    const scores: DoubleValues = { advanceExact: () => true, doubleValue: () => (this.scorer as Scorable).score() };
    return new ComputedColumn(
      this.owner.source.getValues(context, scores),
      this.owner.doubles,
      context.reader().maxDoc(),
    );
  }
}

class ComputedComparator extends NumericComparator<number | bigint> {
  constructor(
    readonly source: Source,
    readonly doubles: boolean,
    missing: unknown,
    reverse: boolean,
  ) {
    super(doubles ? DOUBLES : LONGS, String(source), missing, reverse, Pruning.NONE);
  }

  override getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
    return new ComputedLeaf(this, context);
  }
}

/** Sorts by the values of a source. Documents without one sort as 0 unless a missing value is set. */
export class ValuesSortField extends SortField {
  constructor(
    private readonly source: Source,
    private readonly doubles: boolean,
    reverse: boolean,
  ) {
    super(String(source), SortField.Type.CUSTOM, reverse);
  }

  override setMissingValue(missingValue: unknown): void {
    this.missingValue = (this.doubles ? DOUBLES : LONGS).check(missingValue, 'the missing value');
  }

  override getComparator(): FieldComparator {
    return new ComputedComparator(this.source, this.doubles, this.missingValue, this.getReverse());
  }

  override needsScores(): boolean {
    return this.source.needsScores();
  }

  override rewrite(searcher: IndexSearcher): SortField {
    const source = this.source.rewrite(searcher);
    if (source === this.source) return this;
    const rewritten = new ValuesSortField(source, this.doubles, this.getReverse());
    rewritten.missingValue = this.missingValue;
    return rewritten;
  }

  override printValue(value: unknown): string {
    return super.printValue(value, this.doubles ? SortField.Type.DOUBLE : SortField.Type.LONG);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && other instanceof ValuesSortField && this.source.equals(other.source);
  }

  override toString(): string {
    return `<${this.getField()}>${this.getReverse() ? '!' : ''}`;
  }
}
