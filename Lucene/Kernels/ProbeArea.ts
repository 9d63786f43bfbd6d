// The layout of the scratch area of the probe kernels, as byte offsets. The candidates come first.

/** The most candidates of one probe. They are followed by one `NO_MORE_DOCS`. */
export const MAX_CANDIDATES = 1024;
const COLUMN_BYTES = 4 * MAX_CANDIDATES + 64;
/** For each hit, its index among the candidates. */
export const HIT_INDEXES = COLUMN_BYTES;
/** For each hit, its frequency. */
export const HIT_FREQS = 2 * COLUMN_BYTES;
/** The tail is the kernels' own. */
export const PROBE_AREA_BYTES = 3 * COLUMN_BYTES + 64 + 16384;
