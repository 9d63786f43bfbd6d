import { IllegalArgumentException } from '../../Util/Exceptions';

/** Boosts by field name. */
export type FieldBoosts = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

/** The boosts as a map. A map is kept as it is, so later changes to it count. */
export function boostMap(boosts: FieldBoosts): ReadonlyMap<string, number> {
  return Symbol.iterator in boosts ? (boosts as ReadonlyMap<string, number>) : new Map(Object.entries(boosts));
}

/** Checks the arguments of the static `MultiFieldQueryParser.parse`, and returns the query string for each field. */
export function textPerField(
  queries: string | readonly string[],
  fields: readonly string[],
  flags: readonly unknown[] | null,
): readonly string[] {
  const texts = typeof queries === 'string' ? fields.map(() => queries) : queries;
  if (texts.length === fields.length && (flags ?? fields).length === fields.length) return texts;
  if (flags === null) throw new IllegalArgumentException('queries.length != fields.length');
  if (typeof queries === 'string') throw new IllegalArgumentException('fields.length != flags.length');
  throw new IllegalArgumentException('queries, fields, and flags array have have different length');
}
