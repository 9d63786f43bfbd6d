import { emitWarning } from '../../Lucene/Util/Platform';

/** Beyond this many different warnings, more would only be noise and memory. */
const MAX_WARNINGS = 1000;
const given = new Set<string>();

/** Tells the developer of a likely mistake that Lucene passes over in silence; each text once per process. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size >= MAX_WARNINGS) return;
  given.add(message);
  emitWarning(message);
}
