import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';

/** How deep the queries of the old APIs may nest. Every pass over a query recurses, so the stack sets the bound. */
export const MAX_NESTING = 512;

let depth = 0;

/** Runs one level of a recursive pass over a query. */
export function nested<T>(pass: () => T): T {
  if (depth >= MAX_NESTING) {
    throw new IllegalArgumentException(
      `The query is nested more than ${MAX_NESTING} levels deep, or contains itself; put more clauses on each level`,
    );
  }
  depth++;
  try {
    return pass();
  } finally {
    depth--;
  }
}
