// Sorted terms are stored in blocks of 32, so that a term's ordinal gives its block.
//   block   the length of the entries (vInt), the entries, then whatever the user of the dictionary attached
//   entry   shared prefix length << 4 | suffix length, where 15 means "plus a vInt", then the suffix
//   index   per block: the first 8 bytes of its first term, zero-padded; its position (48 bits); its length (16 bits,
//           saturating). It is searched where it lies, so nothing is loaded on opening.

export const BLOCK_SHIFT = 5;
export const TERMS_PER_BLOCK = 1 << BLOCK_SHIFT;
export const INDEX_ENTRY_BYTES = 16;
export const LONG_LENGTH = 15;
/** Above Lucene's own limit, to leave room for the longest terms of its old formats. */
export const MAX_TERM_BYTES = 0xffff;
