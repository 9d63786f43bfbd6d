import { TermVectorEntry, type TermVectorEntryComparator } from './TermVectorEntry';
import { TermVectorMapper } from './TermVectorMapper';
import type { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

/** As in a Java `TreeSet`, only the first of the entries that compare as equal stays. */
function sortedSet(entries: Iterable<TermVectorEntry>, order: TermVectorEntryComparator): Set<TermVectorEntry> {
  const sorted = [...entries].sort((a, b) => order.compare(a, b));
  return new Set(sorted.filter((entry, i) => i === 0 || order.compare(sorted[i - 1], entry) !== 0));
}

/** Gathers the terms of each field in a chosen order. Modern replacement: a loop over `TermVectors.get(doc)`. */
export class FieldSortedTermVectorMapper extends TermVectorMapper {
  readonly #comparator: TermVectorEntryComparator;
  readonly #fields = new Map<string, TermVectorEntry[]>();
  #field = '';

  /** Sorts by `comparator`. */
  constructor(comparator: TermVectorEntryComparator);
  /** Sorts by `comparator`, and may do without positions or offsets. */
  constructor(ignoringPositions: boolean, ignoringOffsets: boolean, comparator: TermVectorEntryComparator);
  constructor(
    first: boolean | TermVectorEntryComparator,
    ignoringOffsets?: boolean,
    comparator?: TermVectorEntryComparator,
  ) {
    super(first === true, ignoringOffsets);
    this.#comparator = comparator ?? (first as TermVectorEntryComparator);
  }

  setExpectations(field: string, _numTerms: number, _storeOffsets: boolean, _storePositions: boolean): void {
    this.#fields.set((this.#field = field), []);
  }

  map(term: string, frequency: number, offsets: TermVectorOffsetInfo[] | null, positions: Int32Array | null): void {
    this.#fields.get(this.#field)?.push(new TermVectorEntry(this.#field, term, frequency, offsets, positions));
  }

  /** The sorted entries of each field. */
  getFieldToTerms(): Map<string, Set<TermVectorEntry>> {
    return new Map(Array.from(this.#fields, ([field, entries]) => [field, sortedSet(entries, this.#comparator)]));
  }

  /** The order of the entries. */
  getComparator(): TermVectorEntryComparator {
    return this.#comparator;
  }
}

/** Gathers the terms of all fields as if they were one. Modern replacement: a loop over `TermVectors.get(doc)`. */
export class SortedTermVectorMapper extends TermVectorMapper {
  /** The field name of every entry. */
  static readonly ALL: string = '_ALL_';

  readonly #comparator: TermVectorEntryComparator;
  readonly #entries = new Map<string, TermVectorEntry>();

  /** Sorts by `comparator`. */
  constructor(comparator: TermVectorEntryComparator);
  /** Sorts by `comparator`, and may do without positions or offsets. */
  constructor(ignoringPositions: boolean, ignoringOffsets: boolean, comparator: TermVectorEntryComparator);
  constructor(
    first: boolean | TermVectorEntryComparator,
    ignoringOffsets?: boolean,
    comparator?: TermVectorEntryComparator,
  ) {
    super(first === true, ignoringOffsets);
    this.#comparator = comparator ?? (first as TermVectorEntryComparator);
  }

  setExpectations(_field: string, _numTerms: number, _storeOffsets: boolean, _storePositions: boolean): void {}

  map(term: string, frequency: number, offsets: TermVectorOffsetInfo[] | null, positions: Int32Array | null): void {
    const known = this.#entries.get(term);
    if (known !== undefined) {
      const [knownOffsets, knownPositions] = [known.getOffsets(), known.getPositions()];
      frequency += known.getFrequency();
      if (knownOffsets !== null) offsets = [...knownOffsets, ...(offsets ?? [])];
      if (knownPositions !== null) positions = Int32Array.from([...knownPositions, ...(positions ?? [])]);
    }
    this.#entries.set(term, new TermVectorEntry(SortedTermVectorMapper.ALL, term, frequency, offsets, positions));
  }

  /** The entries, sorted. */
  getTermVectorEntrySet(): Set<TermVectorEntry> {
    return sortedSet(this.#entries.values(), this.#comparator);
  }
}
