/** What a writer does when documents disagree about how a field is indexed. */
export interface SchemaPolicy {
  /**
   * Whether such a document is refused. If not, the lowest index options win, and any part of a field may be missing
   * from any document. Doc values, points and vectors must still agree where two documents both have them.
   */
  readonly strict: boolean;
  /** Whether a field keeps its norms as soon as one document has them, or loses them as soon as one omits them. */
  readonly normsWin: boolean;
  /** Whether a new segment starts from what the index has agreed on so far, or from its own documents alone. */
  readonly remembers: boolean;
}

export const STRICT_SCHEMA: SchemaPolicy = { strict: true, normsWin: true, remembers: false };
export const LUCENE_4_SCHEMA: SchemaPolicy = { strict: false, normsWin: false, remembers: false };
export const LUCENE_3_SCHEMA: SchemaPolicy = { strict: false, normsWin: true, remembers: true };
