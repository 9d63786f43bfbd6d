/** The most documents that an index can hold. */
export const MAX_DOCS = 0x7fffffff - 128;
/** The greatest position of a token. */
export const MAX_POSITION = 0x7fffffff - 128;
/** The most bytes in a term. */
export const MAX_TERM_LENGTH = 32766;

/** The limits in force. Tests lower them, because the real ones take long to reach. */
export const IndexLimits = { maxDocs: MAX_DOCS, maxFields: 1_000_000 };
