export const APOSTROPHE = '<APOSTROPHE>';
export const ACRONYM = '<ACRONYM>';
export const HOST = '<HOST>';
/** A host name with a full stop after it. */
export const DOTTED_HOST = '<ACRONYM_DEP>';

/**
 * Takes `'s` off a word with an apostrophe and the dots out of an acronym, in `units[start, end)`, and returns the new
 * end. The units may be UTF-16 or UTF-8.
 */
export function tidyClassicTerm(type: string, units: Uint8Array | Uint16Array, start: number, end: number): number {
  if (type === APOSTROPHE) {
    return end - start >= 2 && units[end - 2] === 0x27 && (units[end - 1] | 0x20) === 0x73 ? end - 2 : end;
  }
  if (type !== ACRONYM) return end;
  let kept = start;
  for (let i = start; i < end; i++) if (units[i] !== 0x2e) units[kept++] = units[i];
  return kept;
}
