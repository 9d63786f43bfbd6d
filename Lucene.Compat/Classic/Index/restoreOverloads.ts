import { NEUTRAL_CLASSIC_NORM } from '../../../Lucene/Codecs/Norms/FieldNorms';
import type { IndexReader } from './IndexReader';
import type { Term } from './Term';

/** The form of `norms` that fills an array, given the result of the other form. */
export function copyNorms(norms: Uint8Array | null, maxDoc: number, bytes: Uint8Array, offset = 0): Uint8Array {
  if (norms == null) bytes.fill(NEUTRAL_CLASSIC_NORM, offset, offset + maxDoc);
  else bytes.set(norms, offset);
  return bytes;
}

/**
 * A Java subclass may override `termDocs()` alone, but here that also hides `termDocs(term)`. Where a subclass has
 * defined only the short form of a method, this derives the long one from it.
 */
export function restoreOverloads(reader: IndexReader): void {
  const define = (name: string, value: unknown): unknown =>
    Object.defineProperty(reader, name, { value, writable: true, configurable: true });
  for (const name of ['termDocs', 'termPositions'] as const) {
    const open = reader[name];
    if (open?.length !== 0) continue;
    define(name, (term?: Term | null) => {
      const postings = open.call(reader, term as Term);
      if (term !== undefined) postings.seek(term);
      return postings;
    });
  }
  const { terms, norms } = reader;
  if (terms?.length === 0) {
    define('terms', (from?: Term) => {
      const all = terms.call(reader, from);
      if (from != null && (all.term()?.compareTo(from) ?? -1) < 0) all.skipTo(from);
      return all;
    });
  }
  if (norms?.length === 1) {
    define('norms', (field: string, bytes?: Uint8Array, offset?: number) =>
      bytes === undefined
        ? norms.call(reader, field)
        : copyNorms(norms.call(reader, field), reader.maxDoc(), bytes, offset),
    );
  }
}
