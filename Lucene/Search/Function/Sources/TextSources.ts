import { DocValues } from '../../../Codecs/Api/DocValues/DocValues';
import type { SortedDocValues } from '../../../Codecs/Api/DocValues/SortedDocValues';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { BytesRef } from '../../../Util/BytesRef';
import { SortedSetSelector } from '../../Sorting/SortedSetSelector';
import { SortedSetSortField } from '../../Sorting/SortedSetSortField';
import type { SortField } from '../../Sorting/SortField';
import { ComputedStrings } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';
import { columnFormula, FieldCacheSource } from './FieldSources';

class TermValues extends ComputedStrings {
  private readonly ordOf: (doc: number) => number;

  constructor(
    source: ValueSource,
    private readonly column: SortedDocValues,
  ) {
    const ords = columnFormula(column, () => column.ordValue(), -1);
    const value = (doc: number): string | null =>
      ords.exists(doc) ? column.lookupOrd(ords.value(doc)).utf8ToString() : null;
    super(source, { value, exists: ords.exists, describe: (doc) => `${source.description()}=${value(doc)}` });
    this.ordOf = ords.value;
  }

  override ordVal(doc: number): number {
    return this.ordOf(doc);
  }

  override numOrd(): number {
    return this.column.getValueCount();
  }

  /** The ordinal of a bound, or a point between those of its neighbours. */
  protected override parseBound(text: string): number {
    const found = this.column.lookupTerm(new BytesRef(text));
    return found >= 0 ? found : -found - 1.5;
  }

  protected override rangeValue(doc: number): number {
    return this.ordOf(doc);
  }
}

/** The text of a sorted or binary doc values field. */
export class BytesRefFieldSource extends FieldCacheSource {
  getValues(_context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const binary = readerContext.reader().getBinaryDocValues(this.field);
    if (binary == null) return new TermValues(this, DocValues.getSorted(readerContext.reader(), this.field));
    const texts = columnFormula<string | null>(binary, () => binary.binaryValue().utf8ToString() || null, null);
    return new ComputedStrings(this, { ...texts, describe: (doc) => `${this.description()}=${texts.value(doc)}` });
  }
}

/** One of each document's terms in a sorted set field. */
export class SortedSetFieldSource extends FieldCacheSource {
  /** Which term is picked. */
  protected readonly selector: SortedSetSelector.Type;

  /** Picks by `selector`; by default the least. */
  constructor(field: string, selector: SortedSetSelector.Type = SortedSetSelector.Type.MIN) {
    super(field);
    this.selector = selector;
  }

  getValues(_context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    return new TermValues(
      this,
      SortedSetSelector.wrap(DocValues.getSortedSet(readerContext.reader(), this.field), this.selector),
    );
  }

  override getSortField(reverse: boolean): SortField {
    return new SortedSetSortField(this.field, reverse, this.selector);
  }

  override description(): string {
    return `sortedset(${this.field},selector=${this.selector})`;
  }
}

/** The same text for every document. */
export class LiteralValueSource extends ValueSource {
  /** The text. */
  protected readonly string: string;

  /** A source of `string`. */
  constructor(string: string) {
    super();
    this.string = string;
  }

  /** The text. */
  getValue(): string {
    return this.string;
  }

  getValues(_context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    return new ComputedStrings(this, { value: () => this.string, describe: () => this.string });
  }

  description(): string {
    return `literal(${this.string})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.string];
  }
}
