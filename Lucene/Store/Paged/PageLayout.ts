// A paged file is: header, data, section table, one CRC-32 per page, footer.
//   header  MAGIC, format version (ints)
//   table   count, then the name, position and length of each section; part of the paged data
//   footer  table position, length of the paged data (48 bits each), CRC-32 of the page CRCs and those two, ~MAGIC

/** "LTSP" */
export const MAGIC = 0x5053544c;
/** The version of the index format that this release writes. */
export const FORMAT_VERSION = 1;
export const HEADER_BYTES = 8;
export const FOOTER_BYTES = 20;

export const PAGE_SHIFT = 15;
export const PAGE_BYTES = 1 << PAGE_SHIFT;
/** A page is cached and checksummed with this many bytes of the next one, so no read up to this size is ever split. */
export const CONTIGUOUS_BYTES = 4096;
export const FRAME_BYTES = PAGE_BYTES + CONTIGUOUS_BYTES;
