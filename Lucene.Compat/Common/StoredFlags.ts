// The bits that the old APIs keep with a stored value. They are part of the index format.

/** Set on every value that an old API stored; without it the other bits say nothing. */
export const FLAGS_KNOWN = 1;
/** The value went through the analyzer. */
export const WAS_TOKENIZED = 2;
/** The value was stored with `Store.COMPRESS`. */
export const WAS_COMPRESSED = 4;
