import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FieldComparator, type LeafFieldComparator } from './FieldComparator';
import { Pruning } from './Pruning';
import { type SortKeys, SortScreen } from './SortScreen';

/** Sorts by document number. */
export class DocComparator extends FieldComparator<number> {
  readonly #docs: number[] = [];
  readonly #reverse: boolean;
  readonly #pruning: Pruning;
  #top: number | null = null;

  /** A comparator for `numHits` slots. */
  constructor(_numHits: number, reverse: boolean, pruning: Pruning) {
    super();
    this.#reverse = reverse;
    this.#pruning = pruning;
  }

  compare(slot1: number, slot2: number): number {
    return this.#docs[slot1] - this.#docs[slot2];
  }

  setTopValue(value: number): void {
    this.#top = value;
  }

  value(slot: number): number {
    return this.#docs[slot];
  }

  getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
    const screened = this.#pruning !== Pruning.NONE;
    return new DocLeaf(this.#docs, context, this.#top, screened ? this.#reverse : null);
  }
}

/** Keys are document numbers within the segment, so the next competitive document is known outright. */
class DocScreen extends SortScreen {
  protected override skipFrom(target: number): number {
    const [low, high] = this.sign > 0 ? [this.first, this.last] : [-this.last, -this.first];
    const doc = Math.max(target, Math.ceil(low));
    return doc > high || doc >= this.cost() ? NO_MORE_DOCS : doc;
  }
}

const DOC_KEYS: SortKeys = {
  missingKey: NaN,
  blocks: null,
  readKeys: (docs, count, keys) => keys.set(docs.subarray(0, count)),
};

class DocLeaf implements LeafFieldComparator {
  private readonly screen: SortScreen | null;
  private readonly docBase: number;
  private bottom = 0;

  constructor(
    private readonly docs: number[],
    context: LeafReaderContext,
    private readonly top: number | null,
    reverse: boolean | null,
  ) {
    this.docBase = context.docBase;
    this.screen =
      reverse === null ? null : new DocScreen(DOC_KEYS, reverse, Pruning.GREATER_THAN, context.reader().maxDoc());
    if (top !== null) this.screen?.setTopKey(top - this.docBase);
  }

  setBottom(slot: number): void {
    this.bottom = this.docs[slot] - this.docBase;
    this.screen?.setBottomKey(this.bottom);
  }

  compareBottom(doc: number): number {
    return this.bottom - doc;
  }

  compareTop(doc: number): number {
    return (this.top as number) - this.docBase - doc;
  }

  copy(slot: number, doc: number): void {
    this.docs[slot] = this.docBase + doc;
  }

  setScorer(): void {}

  sortScreen(): SortScreen | null {
    return this.screen;
  }
}
