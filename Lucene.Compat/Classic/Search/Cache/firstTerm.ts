import { NumberFormatException, RuntimeException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';

/** The least term of a field, trimmed, from which Lucene up to 2.9 guesses the type of all. */
export function firstTerm(reader: IndexReader, field: string): string {
  const terms = reader.terms(new Term(field));
  const term = terms.term();
  terms.close();
  if (term === null) throw new RuntimeException(`no terms in field ${field} - cannot determine type`);
  if (term.field() !== field) throw new RuntimeException(`field "${field}" does not appear to be indexed`);
  return term.text().trim();
}

/** Whether `parse` takes `text` for a number. */
export function parses(parse: (text: string) => unknown, text: string): boolean {
  try {
    parse(text);
    return true;
  } catch (error) {
    if (error instanceof NumberFormatException) return false;
    throw error;
  }
}
