/** A term of either era. */
export interface FieldText {
  field(): string;
  text(): string;
}

/** `field:` as a query prints it: nothing for the default field. */
export function fieldPrefix(field: string, defaultField: string | null | undefined): string {
  return field === (defaultField === undefined ? '' : defaultField) ? '' : `${field}:`;
}

/** A term as a query prints it. */
export function termText(term: FieldText, defaultField: string | null | undefined): string {
  return fieldPrefix(term.field(), defaultField) + term.text();
}

/** Adds those of `terms` to `set` that have no equal in it, as a Java set would. */
export function addTerms<T extends FieldText>(set: Set<T>, terms: Iterable<T>): void {
  let known = keysBySet.get(set);
  if (known?.size !== set.size) keysBySet.set(set, (known = new Map([...set].map((term) => [keyOf(term), term]))));
  for (const term of terms) {
    const key = keyOf(term);
    const equal = known.get(key);
    if (equal !== undefined && set.has(equal as T)) continue;
    known.set(key, term);
    set.add(term);
  }
}

/** Keeps extraction from a query of many clauses linear. */
const keysBySet = new WeakMap<Set<FieldText>, Map<string, FieldText>>();

/** A string that only equal terms share. */
export function keyOf(term: FieldText): string {
  return `${term.field().length}:${term.field()}${term.text()}`;
}
