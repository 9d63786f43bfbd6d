import type { Similarity } from '../Similarity';

/** The number of parameters of `scorePayload` in Lucene 2.3 and 2.4. */
const OLD_ARITY = 4;

/** Calls `similarity.scorePayload` in the form that it was written for. */
export function scorePayload(
  similarity: Similarity,
  docId: number,
  field: string,
  start: number,
  end: number,
  payload: Uint8Array | null,
  offset: number,
  length: number,
): number {
  return Math.fround(
    similarity.scorePayload.length === OLD_ARITY
      ? similarity.scorePayload(field, payload, offset, length)
      : similarity.scorePayload(docId, field, start, end, payload, offset, length),
  );
}
