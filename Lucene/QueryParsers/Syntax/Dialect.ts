/** The kinds of token, in the order in which error messages list them. */
export enum Kind {
  EOF,
  AND,
  OR,
  NOT,
  PLUS,
  MINUS,
  BAREOPER,
  LPAREN,
  RPAREN,
  COLON,
  STAR,
  CARAT,
  QUOTED,
  TERM,
  FUZZY_SLOP,
  PREFIXTERM,
  WILDTERM,
  REGEXPTERM,
  RANGEIN_START,
  RANGEEX_START,
  NUMBER,
  RANGE_TO,
  RANGEIN_END,
  RANGEEX_END,
  RANGE_QUOTED,
  RANGE_GOOP,
}

/**
 * The major version of Lucene whose syntax is read. Version 4 added regular expressions, half-open ranges, and
 * edit counts after `~`. By 9, `TO` is required, `^` and `~` come in either order, and neighbouring words are analyzed
 * together.
 */
export type Dialect = 3 | 4 | 9;
