/** The most documents that an index can hold. */
export const MAX_DOCS = 0x7fffffff - 128;

/** The limits in force. Tests lower them, because the real ones take hours to reach. */
export const IndexLimits = { maxDocs: MAX_DOCS, maxFields: 1_000_000 };
