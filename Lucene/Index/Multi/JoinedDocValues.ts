// The doc values of several segments as one column, for MultiDocValues.
import { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import type { DocValuesIterator } from '../../Codecs/Api/DocValues/DocValuesIterator';
import { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { OrdinalMap } from '../../Codecs/Api/DocValues/OrdinalMap';
import { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { BytesRef } from '../../Util/BytesRef';
import { Concatenation, type Stretch } from './Concatenation';

/** The abstract classes differ only in how a value is read, so moving is written once, for any of them. */
function joined<T extends DocValuesIterator>(
  Base: abstract new () => T,
): new (stretches: readonly Stretch<T>[]) => Moving<T> {
  return class extends (Base as abstract new () => DocValuesIterator) {
    readonly parts: Concatenation<T>;

    constructor(stretches: readonly Stretch<T>[]) {
      super();
      this.parts = new Concatenation(stretches);
    }

    docID(): number {
      return this.parts.doc;
    }

    nextDoc(): number {
      return this.parts.nextDoc();
    }

    advance(target: number): number {
      return this.parts.advance(target);
    }

    advanceExact(target: number): boolean {
      return this.parts.advanceExact(target);
    }

    cost(): number {
      return this.parts.cost();
    }
  };
}

interface Moving<T extends DocValuesIterator> {
  readonly parts: Concatenation<T>;
}

export function joinNumeric(stretches: readonly Stretch<NumericDocValues>[]): NumericDocValues {
  return new JoinedNumeric(stretches) as unknown as NumericDocValues;
}

export function joinBinary(stretches: readonly Stretch<BinaryDocValues>[]): BinaryDocValues {
  return new JoinedBinary(stretches) as unknown as BinaryDocValues;
}

export function joinSortedNumeric(stretches: readonly Stretch<SortedNumericDocValues>[]): SortedNumericDocValues {
  return new JoinedSortedNumeric(stretches) as unknown as SortedNumericDocValues;
}

/** `stretches` has every leaf, in the order of `mapping`. */
export function joinSorted(stretches: readonly Stretch<SortedDocValues>[], mapping: OrdinalMap): SortedDocValues {
  return new JoinedSorted(stretches, mapping) as unknown as SortedDocValues;
}

export function joinSortedSet(
  stretches: readonly Stretch<SortedSetDocValues>[],
  mapping: OrdinalMap,
): SortedSetDocValues {
  return new JoinedSortedSet(stretches, mapping) as unknown as SortedSetDocValues;
}

class JoinedNumeric extends joined(NumericDocValues) {
  longValue(): bigint {
    return this.parts.current.iterator.longValue();
  }

  numberValue(): number {
    return this.parts.current.iterator.numberValue();
  }
}

class JoinedBinary extends joined(BinaryDocValues) {
  binaryValue(): BytesRef {
    return this.parts.current.iterator.binaryValue();
  }
}

class JoinedSortedNumeric extends joined(SortedNumericDocValues) {
  nextValue(): bigint {
    return this.parts.current.iterator.nextValue();
  }

  docValueCount(): number {
    return this.parts.current.iterator.docValueCount();
  }
}

function lookUp(
  stretches: readonly Stretch<SortedDocValues | SortedSetDocValues>[],
  mapping: OrdinalMap,
  ord: number,
): BytesRef {
  return stretches[mapping.getFirstSegmentNumber(ord)].iterator.lookupOrd(mapping.getFirstSegmentOrd(ord));
}

class JoinedSorted extends joined(SortedDocValues) {
  constructor(
    private readonly stretches: readonly Stretch<SortedDocValues>[],
    readonly mapping: OrdinalMap,
  ) {
    super(stretches);
  }

  ordValue(): number {
    const { iterator, ord } = this.parts.current;
    return Number(this.mapping.getGlobalOrds(ord).get(iterator.ordValue()));
  }

  lookupOrd(ord: number): BytesRef {
    return lookUp(this.stretches, this.mapping, ord);
  }

  getValueCount(): number {
    return this.mapping.getValueCount();
  }
}

class JoinedSortedSet extends joined(SortedSetDocValues) {
  constructor(
    private readonly stretches: readonly Stretch<SortedSetDocValues>[],
    readonly mapping: OrdinalMap,
  ) {
    super(stretches);
  }

  nextOrd(): number {
    const { iterator, ord } = this.parts.current;
    const local = iterator.nextOrd();
    return local === SortedSetDocValues.NO_MORE_ORDS ? local : Number(this.mapping.getGlobalOrds(ord).get(local));
  }

  docValueCount(): number {
    return this.parts.current.iterator.docValueCount();
  }

  lookupOrd(ord: number): BytesRef {
    return lookUp(this.stretches, this.mapping, ord);
  }

  getValueCount(): number {
    return this.mapping.getValueCount();
  }
}
