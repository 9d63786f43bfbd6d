/** Analyzers by field name: a `Map`, or a plain object. */
export type FieldAnalyzers<A> = ReadonlyMap<string, A> | Readonly<Record<string, A>>;

/** A `Map` is returned as it is, so that later changes to it count. */
export function fieldAnalyzerMap<A>(analyzers: FieldAnalyzers<A> | null | undefined): ReadonlyMap<string, A> {
  if (typeof analyzers?.get === 'function') return analyzers as ReadonlyMap<string, A>;
  return new Map(Object.entries(analyzers ?? {}));
}
