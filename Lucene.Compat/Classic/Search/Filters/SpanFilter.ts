import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';

/**
 * A filter that also tells where in each document it matched.
 *
 * Modern replacement: `Weight.matches` of `lucene-ts`.
 */
export abstract class SpanFilter extends Filter {
  /** The documents of `reader` that pass, with the positions of their matches. */
  abstract bitSpans(reader: IndexReader): SpanFilterResult;

  override getDocIdSet(reader: IndexReader): DocIdSet | null {
    return this.bitSpans(reader)?.getDocIdSet() ?? null;
  }
}

/**
 * The documents that pass a `SpanFilter`, with the positions of their matches.
 *
 * Modern replacement: `Matches` of `lucene-ts`.
 */
export class SpanFilterResult {
  readonly #docs: DocIdSet;
  readonly #positions: SpanFilterResult.PositionInfo[];

  /** `positions` has an entry for each document of `docIdSet`, in order. */
  constructor(docIdSet: DocIdSet, positions: SpanFilterResult.PositionInfo[]) {
    this.#docs = docIdSet;
    this.#positions = positions;
  }

  /** The matches of each document, in order of document number. */
  getPositions(): SpanFilterResult.PositionInfo[] {
    return this.#positions;
  }

  /** The documents. */
  getDocIdSet(): DocIdSet {
    return this.#docs;
  }
}

/** The classes nested in `SpanFilterResult`. */
export namespace SpanFilterResult {
  /** The matches in one document. Modern replacement: `MatchesIterator` of `lucene-ts`. */
  export class PositionInfo {
    readonly #doc: number;
    readonly #positions: StartEnd[] = [];

    /** Starts without matches. */
    constructor(doc: number) {
      this.#doc = doc;
    }

    /** Adds a match. */
    addPosition(start: number, end: number): void {
      this.#positions.push(new StartEnd(start, end));
    }

    /** The document number. */
    getDoc(): number {
      return this.#doc;
    }

    /** The matches. */
    getPositions(): StartEnd[] {
      return this.#positions;
    }
  }

  /** The positions of one match. Modern replacement: `MatchesIterator` of `lucene-ts`. */
  export class StartEnd {
    readonly #start: number;
    readonly #end: number;

    /** A match from `start` up to `end`. */
    constructor(start: number, end: number) {
      this.#start = start;
      this.#end = end;
    }

    /** The first position. */
    getStart(): number {
      return this.#start;
    }

    /** The position after the last. */
    getEnd(): number {
      return this.#end;
    }
  }
}
