import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { ValueBlocks } from '../../Codecs/Api/DocValues/DocValuesIterator';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { compareTerms, FieldComparator, type LeafFieldComparator } from './FieldComparator';
import { Pruning } from './Pruning';
import { type SortKeys, SortScreen } from './SortScreen';

const BEFORE_ALL = -1;
const AFTER_ALL = 0x7fffffff;

/** A kept value. Its bytes are looked up only when it meets a value of another segment, or is returned. */
interface Slot {
  source: OrdLeaf;
  ord: number;
  term: BytesRef | null | undefined;
}

function termOf(slot: Slot): BytesRef | null {
  if (slot.term === undefined) slot.term = slot.source.termAt(slot.ord);
  return slot.term;
}

/** Sorts by a sorted doc values field, comparing ordinals within a segment and bytes only between segments. */
export class TermOrdValComparator extends FieldComparator<BytesRef | null> {
  readonly #slots: Slot[] = [];
  readonly #field: string;
  readonly #missingLast: boolean;
  readonly #reverse: boolean;
  #pruning: Pruning;
  #top: BytesRef | null | undefined;

  /** A comparator for `numHits` slots. Documents without a value come first, unless `sortMissingLast`. */
  constructor(_numHits: number, field: string, sortMissingLast: boolean, reverse: boolean, pruning: Pruning) {
    super();
    this.#field = field;
    this.#missingLast = sortMissingLast;
    this.#reverse = reverse;
    this.#pruning = pruning;
  }

  /** The values of one segment. Each call must return a new iterator. */
  protected getSortedDocValues(context: LeafReaderContext, field: string): SortedDocValues {
    return DocValues.getSorted(context.reader(), field);
  }

  compare(slot1: number, slot2: number): number {
    const a = this.#slots[slot1];
    const b = this.#slots[slot2];
    return a.source === b.source ? a.ord - b.ord : this.compareValues(termOf(a), termOf(b));
  }

  override compareValues(first: BytesRef | null, second: BytesRef | null): number {
    return compareTerms(first, second, this.#missingLast);
  }

  setTopValue(value: BytesRef | null): void {
    if (value != null && !(value instanceof BytesRef)) {
      throw new IllegalArgumentException(
        `the value of "${this.#field}" to search after must be a BytesRef or null, got ${String(value)}`,
      );
    }
    this.#top = value ?? null;
  }

  value(slot: number): BytesRef | null {
    return termOf(this.#slots[slot]);
  }

  override disableSkipping(): void {
    this.#pruning = Pruning.NONE;
  }

  getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
    const missing = this.#missingLast ? AFTER_ALL : BEFORE_ALL;
    let screen: SortScreen | null = null;
    if (this.#pruning !== Pruning.NONE) {
      const keys = new OrdKeys(this.getSortedDocValues(context, this.#field), missing);
      screen = new SortScreen(keys, this.#reverse, this.#pruning, context.reader().maxDoc());
    }
    return new OrdLeaf(this.#slots, this.getSortedDocValues(context, this.#field), missing, screen, this.#top);
  }
}

class OrdKeys implements SortKeys {
  readonly blocks: ValueBlocks | null;

  constructor(
    private readonly column: SortedDocValues,
    readonly missingKey: number,
  ) {
    this.blocks = column.valueBlocks();
  }

  readKeys(docs: Int32Array, count: number, keys: Float64Array): void {
    this.column.readOrds(docs, count, keys, this.missingKey);
  }
}

class OrdLeaf implements LeafFieldComparator {
  private bottom = NaN;
  private top = NaN;
  private doc = -1;
  private ord = 0;

  constructor(
    private readonly slots: Slot[],
    private readonly column: SortedDocValues,
    private readonly missing: number,
    private readonly screen: SortScreen | null,
    top: BytesRef | null | undefined,
  ) {
    if (top === undefined) return;
    this.top = this.placeOf(top);
    screen?.setTopKey(this.top);
  }

  termAt(ord: number): BytesRef | null {
    return ord === this.missing ? null : BytesRef.deepCopyOf(this.column.lookupOrd(ord));
  }

  /** The ordinal of `term`, or a point halfway between those of its neighbours if this segment lacks it. */
  private placeOf(term: BytesRef | null): number {
    if (term === null) return this.missing;
    const found = this.column.lookupTerm(term);
    return found >= 0 ? found : -found - 1.5;
  }

  private ordOf(doc: number): number {
    if (doc !== this.doc) this.ord = this.column.advanceExact(doc) ? this.column.ordValue() : this.missing;
    this.doc = doc;
    return this.ord;
  }

  setBottom(slot: number): void {
    const kept = this.slots[slot];
    this.bottom = kept.source === this ? kept.ord : this.placeOf(termOf(kept));
    this.screen?.setBottomKey(this.bottom);
  }

  compareBottom(doc: number): number {
    return Math.sign(this.bottom - this.ordOf(doc));
  }

  compareTop(doc: number): number {
    return Math.sign(this.top - this.ordOf(doc));
  }

  copy(slot: number, doc: number): void {
    this.slots[slot] = { source: this, ord: this.ordOf(doc), term: undefined };
  }

  setScorer(): void {}

  sortScreen(): SortScreen | null {
    return this.screen;
  }
}
