import { RuntimeException } from '../../../../Lucene/Util/Exceptions';
import { TermVectorMapper } from './TermVectorMapper';
import type { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

type Positions = Map<number, PositionBasedTermVectorMapper.TVPositionInfo>;

/** Gathers the terms at each position. Modern replacement: a loop over the postings of `TermVectors.get(doc, field)`. */
export class PositionBasedTermVectorMapper extends TermVectorMapper {
  readonly #fields = new Map<string, Positions>();
  #current: Positions = new Map();

  /** A mapper that may do without offsets. */
  constructor(ignoringOffsets = false) {
    super(false, ignoringOffsets);
  }

  setExpectations(field: string, _numTerms: number, _storeOffsets: boolean, storePositions: boolean): void {
    if (!storePositions) throw new RuntimeException('You must store positions in order to use this Mapper');
    this.#fields.set(field, (this.#current = new Map()));
  }

  map(term: string, _frequency: number, offsets: TermVectorOffsetInfo[] | null, positions: Int32Array | null): void {
    positions?.forEach((position, i) => {
      const info =
        this.#current.get(position) ?? new PositionBasedTermVectorMapper.TVPositionInfo(position, offsets !== null);
      this.#current.set(position, info);
      info.getTerms().push(term);
      if (offsets !== null) info.getOffsets()?.push(offsets[i]);
    });
  }

  /** For each field, what stands at each position. */
  getFieldToTerms(): Map<string, Map<number, PositionBasedTermVectorMapper.TVPositionInfo>> {
    return this.#fields;
  }
}

/** The classes nested in `PositionBasedTermVectorMapper`. */
export namespace PositionBasedTermVectorMapper {
  /** The terms at one position. Modern replacement: `PostingsEnum.nextPosition()`. */
  export class TVPositionInfo {
    readonly #position: number;
    readonly #terms: string[] = [];
    readonly #offsets: TermVectorOffsetInfo[] | null;

    /** A position without terms yet. */
    constructor(position: number, storeOffsets: boolean) {
      this.#position = position;
      this.#offsets = storeOffsets ? [] : null;
    }

    /** The position. */
    getPosition(): number {
      return this.#position;
    }

    /** The terms there. */
    getTerms(): string[] {
      return this.#terms;
    }

    /** The offsets of each of those terms, or null. */
    getOffsets(): TermVectorOffsetInfo[] | null {
      return this.#offsets;
    }
  }
}
