import { callUnhidden, expectTerm } from '../../../Lucene/Util/Arguments';
import type { Term } from './Term';
import type { TermEnum } from './TermEnum';

/** The term that `TermDocs.seek` is given, by itself or as the place of an enumeration. */
export function termToSeek(target: Term | TermEnum | null): Term | null {
  if (target == null) return null;
  return typeof target === 'object' && 'term' in target ? callUnhidden(target, 'term') : expectTerm(target);
}
