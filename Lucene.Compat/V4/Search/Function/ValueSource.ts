import type { LeafReaderContext } from '../../../../Lucene/Index/LeafReaderContext';
import type { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
import { type ValueContext, ValueSource as CoreValueSource } from '../../../../Lucene/Search/Function/ValueSource';
import { compareFloats } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf, identityHashCode, valuesEqual } from '../../../../Lucene/Util/Objects';
import { type AtomicReaderContext, contextOf } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import { SlotComparator } from '../Sorting/FieldComparator';
import { SortField } from '../Sorting/SortField';

/** Gives a value for each document. Modern replacement: `ValueSource`, which reads doc values; newer code uses `DoubleValuesSource`. */
export abstract class ValueSource {
  /** What sources share during one search; it holds the searcher under `searcher`. */
  static newContext(searcher: IndexSearcher): ValueContext {
    return new Map([['searcher', searcher]]);
  }

  /** The values of one segment. */
  abstract getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues;

  /** The source as a formula. */
  abstract description(): string;

  /** Prepares for a search, keeping anything needed later in `context`. */
  createWeight(context: ValueContext, searcher: IndexSearcher): void {
    for (const part of this.$parts() ?? []) if (part instanceof ValueSource) part.createWeight(context, searcher);
  }

  /** A criterion that sorts by the values as doubles, once `rewrite` has prepared it. */
  getSortField(reverse: boolean): SortField {
    return new ValueSortField(this, reverse);
  }

  /** Whether the other is known to give the same values. */
  equals(other: unknown): boolean {
    return (
      this === other ||
      (other instanceof ValueSource &&
        other.constructor === this.constructor &&
        this.$parts() !== null &&
        valuesEqual(this.$parts(), other.$parts()))
    );
  }

  /** A hash that agrees with `equals`. */
  hashCode(): number {
    return this.$parts() === null ? identityHashCode(this) : hashOf(this.$parts());
  }

  /** The description. */
  toString(): string {
    return this.description();
  }

  /** @internal */
  protected $parts(): readonly unknown[] | null {
    return null;
  }
}

/** A new context that a source has been prepared in. */
export function preparedContext(source: ValueSource, searcher: IndexSearcher): ValueContext {
  const context = ValueSource.newContext(searcher);
  source.createWeight(context, searcher);
  return context;
}

class ValueComparator extends SlotComparator<number> {
  private values!: FunctionValues;

  constructor(
    private readonly source: ValueSource,
    private readonly context: ValueContext,
  ) {
    super();
  }

  setNextReader(segment: AtomicReaderContext): this {
    this.values = this.source.getValues(this.context, segment);
    return this;
  }

  override compareValues(first: number, second: number): number {
    return compareFloats(first, second);
  }

  protected override $read(doc: number): number {
    return this.values.doubleVal(doc);
  }
}

export class ValueSortField extends SortField {
  constructor(
    private readonly valueSource: ValueSource,
    reverse: boolean,
  ) {
    super(valueSource.description(), SortField.Type.REWRITEABLE, reverse);
  }

  override rewrite(searcher: IndexSearcher): SortField {
    const context = preparedContext(this.valueSource, searcher);
    return new SortField(
      this.getField(),
      { newComparator: () => new ValueComparator(this.valueSource, context) },
      this.getReverse(),
    );
  }
}

/** A source of Lucene 4 as one of the core, for the core's functions and typed values. */
export class LoweredSource extends CoreValueSource {
  constructor(private readonly source: ValueSource) {
    super();
  }

  getValues(context: ValueContext, leaf: LeafReaderContext): FunctionValues {
    return this.source.getValues(context, contextOf(leaf));
  }

  description(): string {
    return this.source.description();
  }

  override createWeight(context: ValueContext, searcher: unknown): void {
    this.source.createWeight(context, searcher as IndexSearcher);
  }

  protected override parts(): readonly unknown[] {
    return [this.source];
  }
}

export function lowered(source: ValueSource): CoreValueSource {
  return new LoweredSource(source);
}

/** A source that the modern `ValueSource` of the same name computes. Modern replacement: `ValueSource`. */
export abstract class StockValueSource extends ValueSource {
  private readonly $core: CoreValueSource;

  /** @internal */
  constructor(core: CoreValueSource) {
    super();
    this.$core = core;
  }

  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return this.$core.getValues(context, readerContext.$core);
  }

  description(): string {
    return this.$core.description();
  }

  override createWeight(context: ValueContext, searcher: IndexSearcher): void {
    this.$core.createWeight(context, searcher as never);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$core];
  }
}
