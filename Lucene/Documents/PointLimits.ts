/** The most bytes in one dimension of a point. */
export const MAX_POINT_BYTES = 16;
/** The most dimensions of a point. */
export const MAX_POINT_DIMENSIONS = 16;
/** The most dimensions that a tree splits on. */
export const MAX_POINT_INDEX_DIMENSIONS = 8;
