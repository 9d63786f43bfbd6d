/** The values of `kind` in the tokens of `QueryParser`. Modern replacement: the factory methods of the core's `QueryParser`. */
export abstract class QueryParserConstants {
  /** The end of the text. */
  static readonly EOF: number = 0;
  /** `AND` or `&&`. */
  static readonly AND: number = 8;
  /** `OR` or `||`. */
  static readonly OR: number = 9;
  /** `NOT` or `!`. */
  static readonly NOT: number = 10;
  /** `+`. */
  static readonly PLUS: number = 11;
  /** `-`. */
  static readonly MINUS: number = 12;
  /** A sign before white space. */
  static readonly BAREOPER: number = 13;
  /** `(`. */
  static readonly LPAREN: number = 14;
  /** `)`. */
  static readonly RPAREN: number = 15;
  /** `:`. */
  static readonly COLON: number = 16;
  /** `*` by itself. */
  static readonly STAR: number = 17;
  /** `^`. */
  static readonly CARAT: number = 18;
  /** A phrase. */
  static readonly QUOTED: number = 19;
  /** A word. */
  static readonly TERM: number = 20;
  /** `~`, with its number. */
  static readonly FUZZY_SLOP: number = 21;
  /** A word that ends in `*`. */
  static readonly PREFIXTERM: number = 22;
  /** A word with other wildcards. */
  static readonly WILDTERM: number = 23;
  /** `[`. */
  static readonly RANGEIN_START: number = 24;
  /** `{`. */
  static readonly RANGEEX_START: number = 25;
  /** The number after `^`. */
  static readonly NUMBER: number = 26;
  /** `TO` in square brackets. */
  static readonly RANGEIN_TO: number = 27;
  /** `]`. */
  static readonly RANGEIN_END: number = 28;
  /** A quoted bound in square brackets. */
  static readonly RANGEIN_QUOTED: number = 29;
  /** A plain bound in square brackets. */
  static readonly RANGEIN_GOOP: number = 30;
  /** `TO` in braces. */
  static readonly RANGEEX_TO: number = 31;
  /** `}`. */
  static readonly RANGEEX_END: number = 32;
  /** A quoted bound in braces. */
  static readonly RANGEEX_QUOTED: number = 33;
  /** A plain bound in braces. */
  static readonly RANGEEX_GOOP: number = 34;
}
