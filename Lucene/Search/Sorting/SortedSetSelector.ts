import { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { JavaEnum } from '../../Util/JavaEnum';

/** Picks one of a document's several terms. */
export class SortedSetSelector {
  /** A column of the picked terms. */
  static wrap(sortedSet: SortedSetDocValues, selector: SortedSetSelector.Type): SortedDocValues {
    return sortedSet.singleton() ?? new PickedTerms(sortedSet, selector);
  }
}

/** The classes nested in `SortedSetSelector`. */
export namespace SortedSetSelector {
  /** Which term is picked. */
  export class Type extends JavaEnum {
    /** The least. */
    static readonly MIN: Type = new Type('MIN');
    /** The greatest. */
    static readonly MAX: Type = new Type('MAX');
    /** The middle one; of two, the lesser. */
    static readonly MIDDLE_MIN: Type = new Type('MIDDLE_MIN');
    /** The middle one; of two, the greater. */
    static readonly MIDDLE_MAX: Type = new Type('MIDDLE_MAX');
  }
}

function pickedIndex(selector: SortedSetSelector.Type, count: number): number {
  const { MIN, MAX, MIDDLE_MIN } = SortedSetSelector.Type;
  return selector === MIN ? 0 : selector === MAX ? count - 1 : selector === MIDDLE_MIN ? (count - 1) >> 1 : count >> 1;
}

class PickedTerms extends SortedDocValues {
  private ord = -1;

  constructor(
    private readonly source: SortedSetDocValues,
    private readonly selector: SortedSetSelector.Type,
  ) {
    super();
  }

  private arriveAt(doc: number): number {
    if (doc === NO_MORE_DOCS) return doc;
    for (let left = pickedIndex(this.selector, this.source.docValueCount()); left >= 0; left--) {
      this.ord = this.source.nextOrd();
    }
    return doc;
  }

  docID(): number {
    return this.source.docID();
  }

  nextDoc(): number {
    return this.arriveAt(this.source.nextDoc());
  }

  advance(target: number): number {
    return this.arriveAt(this.source.advance(target));
  }

  advanceExact(target: number): boolean {
    return this.source.advanceExact(target) && this.arriveAt(target) === target;
  }

  cost(): number {
    return this.source.cost();
  }

  ordValue(): number {
    return this.ord;
  }

  lookupOrd(ord: number): BytesRef {
    return this.source.lookupOrd(ord);
  }

  override lookupTerm(key: BytesRef): number {
    return this.source.lookupTerm(key);
  }

  getValueCount(): number {
    return this.source.getValueCount();
  }
}
