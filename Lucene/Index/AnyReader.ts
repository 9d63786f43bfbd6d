import type { IndexReader } from './IndexReader';

/** An `IndexReader` of any of the APIs. */
export interface AnyReader {
  /** One more than the greatest document number. */
  maxDoc(): number;
}

/** The readers of Compat have a modern one inside. */
export function toCoreReader(reader: AnyReader): IndexReader {
  const { getCoreReader, $core } = reader as { getCoreReader?(): IndexReader; $core?: IndexReader };
  return getCoreReader?.call(reader) ?? $core ?? (reader as IndexReader);
}
