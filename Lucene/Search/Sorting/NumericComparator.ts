import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import { TreePoints } from '../../Codecs/Points/TreePoints';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { halvesToNumber } from '../../Util/LongHalves';
import type { Scorable } from '../Scorable';
import { FieldComparator, type LeafFieldComparator } from './FieldComparator';
import type { Halves, NumberType } from './NumberTypes';
import { PointOrder } from './PointOrder';
import { Pruning } from './Pruning';
import { SortableReader } from './SortableReader';
import { SortScreen } from './SortScreen';

const ZERO: Halves = [0, 0];

function compareHalves(aHigh: number, aLow: number, bHigh: number, bLow: number): number {
  if (aHigh !== bHigh) return aHigh < bHigh ? -1 : 1;
  return aLow === bLow ? 0 : aLow >>> 0 < bLow >>> 0 ? -1 : 1;
}

/** Where the built-in sort fields find their values. */
export interface ColumnChoice {
  open(context: LeafReaderContext, field: string): NumericDocValues;
  /** Whether floating-point numbers are stored in sortable form, and not as their IEEE bits. */
  readonly sortable: boolean;
}

/** What a numeric comparator shares with its leaves. */
interface Slots {
  readonly type: NumberType<number | bigint>;
  readonly field: string;
  readonly reverse: boolean;
  readonly missing: Halves;
  /** The high and low half of the sortable long in each slot. */
  readonly halves: number[];
  top: Halves | null;
  pruning: Pruning;
  /** Null in a comparator that a user made, whose order may differ and so cannot be screened. */
  column: ColumnChoice | null;
}

let slotsOf: (comparator: NumericComparator<number | bigint>) => Slots;

/** The base of the comparators for the four number types. */
export abstract class NumericComparator<T extends number | bigint> extends FieldComparator<T> {
  /** The field that is sorted by. */
  protected readonly field: string;
  /** The value of documents that have none. */
  protected readonly missingValue: T;
  /** Whether the order is descending. */
  protected readonly reverse: boolean;
  readonly #slots: Slots;

  static {
    slotsOf = (comparator) => comparator.#slots;
  }

  /** @internal */
  constructor(type: NumberType<T>, field: string, missingValue: unknown, reverse: boolean, pruning: Pruning) {
    super();
    const missing = missingValue == null ? ZERO : type.toSortable(type.check(missingValue, 'the missing value'));
    this.field = field;
    this.missingValue = type.fromSortable(missing[0], missing[1]);
    this.reverse = reverse;
    this.#slots = { type, field, reverse, missing, halves: [], top: null, pruning, column: null };
  }

  /** @internal */
  readFrom(column: ColumnChoice): this {
    this.#slots.column = column;
    return this;
  }

  compare(slot1: number, slot2: number): number {
    const { halves } = this.#slots;
    return compareHalves(halves[2 * slot1], halves[2 * slot1 + 1], halves[2 * slot2], halves[2 * slot2 + 1]);
  }

  setTopValue(value: T): void {
    const { type, field } = this.#slots;
    this.#slots.top = type.toSortable(type.check(value, `the value of "${field}" to search after`));
  }

  value(slot: number): T {
    const { type, halves } = this.#slots;
    return type.fromSortable(halves[2 * slot], halves[2 * slot + 1]) as T;
  }

  override disableSkipping(): void {
    this.#slots.pruning = Pruning.NONE;
  }

  getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
    return new NumericComparator.NumericLeafComparator(this, context);
  }
}

/** Points of another width show that the field is being sorted as the wrong type. */
function checkPoints(context: LeafReaderContext, field: string, bytes: number, comparator: object): void {
  const info = context.reader().getFieldInfos().fieldInfo(field);
  if (info == null || info.getPointDimensionCount() === 0) return;
  if (info.getPointDimensionCount() > 1) {
    throw new IllegalArgumentException(`Field ${field} is indexed with multiple dimensions, sorting is not supported`);
  }
  if (info.getPointNumBytes() !== bytes) {
    throw new IllegalArgumentException(
      `Field ${field} is indexed with ${info.getPointNumBytes()} bytes per dimension, but ${comparator.constructor.name} expected ${bytes}`,
    );
  }
}

/** The classes nested in `NumericComparator`. */
export namespace NumericComparator {
  /** Compares the numbers of one segment. Override `getNumericDocValues` to sort by computed ones. */
  export class NumericLeafComparator implements LeafFieldComparator {
    readonly #slots: Slots;
    readonly #context: LeafReaderContext;
    #reader: SortableReader | null = null;
    #screen: SortScreen | null = null;
    /** Where the last hit is in `halves`, once the queue is full. */
    #bottom = -1;

    /** `outer` is the comparator that Java passes implicitly to an inner class. */
    constructor(outer: NumericComparator<number | bigint>, context: LeafReaderContext) {
      const slots = (this.#slots = slotsOf(outer));
      this.#context = context;
      if (slots.column === null) return;
      this.#reader = this.#open();
      if (slots.pruning === Pruning.NONE) return;
      checkPoints(context, slots.field, slots.type.bytes, outer);
      this.#screen = new SortScreen(this.#open(), slots.reverse, slots.pruning, context.reader().maxDoc());
      if (slots.top !== null) this.#screen.setTopKey(halvesToNumber(slots.top[0], slots.top[1]));
    }

    /** The values of the segment. Floats and doubles are given as their IEEE bits. */
    protected getNumericDocValues(context: LeafReaderContext, field: string): NumericDocValues {
      return this.#slots.column?.open(context, field) ?? DocValues.getNumeric(context.reader(), field);
    }

    #open(): SortableReader {
      const { type, field, column, missing } = this.#slots;
      return new SortableReader(
        this.getNumericDocValues(this.#context, field),
        type,
        column?.sortable ?? false,
        missing,
      );
    }

    /** A subclass is asked for its values on first use, as its own fields are not set while this class is constructed. */
    #read(doc: number): SortableReader {
      const reader = (this.#reader ??= this.#open());
      reader.moveTo(doc);
      return reader;
    }

    setBottom(slot: number): void {
      const { halves } = this.#slots;
      this.#bottom = 2 * slot;
      this.#screen?.setBottomKey(halvesToNumber(halves[2 * slot], halves[2 * slot + 1]));
    }

    compareBottom(doc: number): number {
      const { halves } = this.#slots;
      const { high, low } = this.#read(doc);
      return compareHalves(halves[this.#bottom], halves[this.#bottom + 1], high, low);
    }

    compareTop(doc: number): number {
      const top = this.#slots.top ?? ZERO;
      const { high, low } = this.#read(doc);
      return compareHalves(top[0], top[1], high, low);
    }

    copy(slot: number, doc: number): void {
      const { halves } = this.#slots;
      const { high, low } = this.#read(doc);
      halves[2 * slot] = high;
      halves[2 * slot + 1] = low;
    }

    setScorer(_scorer: Scorable): void {}

    /** @internal */
    sortScreen(): SortScreen | null {
      return this.#screen;
    }

    /** @internal */
    pointOrder(): PointOrder | null {
      const { field, reverse, top, halves } = this.#slots;
      const reader = this.#context.reader();
      const points = reader.getPointValues(field);
      if (
        !(points instanceof TreePoints) ||
        points.size() !== reader.maxDoc() ||
        points.getDocCount() !== points.size()
      )
        return null;
      const sortableOf = (doc: number): Halves => {
        const values = this.#open();
        values.moveTo(doc);
        return [values.high, values.low];
      };
      return new PointOrder(
        points,
        reverse,
        sortableOf,
        top,
        this.#bottom < 0 ? null : [halves[this.#bottom], halves[this.#bottom + 1]],
      );
    }
  }
}
