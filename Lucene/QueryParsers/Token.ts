/** A piece of a query string. */
export interface Token {
  /** The text, as it was written. */
  readonly image: string;
  /** Where it starts in the query string. */
  readonly beginColumn: number;
  /** Where it ends. */
  readonly endColumn: number;
}
