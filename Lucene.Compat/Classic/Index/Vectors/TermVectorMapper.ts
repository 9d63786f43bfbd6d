import type { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

/** Receives the terms of a term vector one by one. Modern replacement: a loop over `TermVectors.get(doc, field)`. */
export abstract class TermVectorMapper {
  readonly #ignoringPositions: boolean;
  readonly #ignoringOffsets: boolean;

  /** A mapper that may do without positions or offsets. */
  constructor(ignoringPositions = false, ignoringOffsets = false) {
    this.#ignoringPositions = ignoringPositions;
    this.#ignoringOffsets = ignoringOffsets;
  }

  /** Announces the vector of a field. */
  abstract setExpectations(field: string, numTerms: number, storeOffsets: boolean, storePositions: boolean): void;

  /** Takes a term. Offsets and positions are null if they are not stored or are ignored. */
  abstract map(
    term: string,
    frequency: number,
    offsets: TermVectorOffsetInfo[] | null,
    positions: Int32Array | null,
  ): void;

  /** Whether positions are left unread. */
  isIgnoringPositions(): boolean {
    return this.#ignoringPositions;
  }

  /** Whether offsets are left unread. */
  isIgnoringOffsets(): boolean {
    return this.#ignoringOffsets;
  }

  /** Announces the document, numbered within its segment. */
  setDocumentNumber(_documentNumber: number): void {}
}
