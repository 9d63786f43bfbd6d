import { madeBy } from '../../Util/Origins';

/**
 * In Java, a subclass of a point query prints values through an overload of `toString`. In JavaScript that method
 * hides the one that prints the query, so this gives the query its own back, and returns the subclass's, or null.
 */
export function adoptValuePrinter<Printer>(query: object, base: { prototype: object }): Printer | null {
  const { toString } = query;
  if (toString === base.prototype.toString) return null;
  Object.defineProperty(query, 'toString', { value: base.prototype.toString });
  return madeBy(toString.bind(query), adoptValuePrinter, query, base) as Printer;
}
