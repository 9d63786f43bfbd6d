import type { Term } from '../../Index/Term';
import type { Automaton } from '../../Util/Automaton/Automaton';
import { DEFAULT_WORK_LIMIT } from '../../Util/Automaton/Determinize';
import { parseWildcard, WildcardAcceptor } from '../../Util/Automaton/WildcardAcceptor';
import { wildcardAutomaton } from '../../Util/Automaton/WildcardAutomaton';
import { madeBy } from '../../Util/Origins';
import { AutomatonQuery, type Shortcut } from './AutomatonQuery';
import type { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';
import { expectTerm } from '../../Util/Arguments';

export function termsLike(pattern: string, workLimit: number): Automaton | Shortcut {
  const parts = parseWildcard(pattern);
  // A lone `*` also takes terms that are not text, and a caller who lowers the work limit wants it enforced.
  const general = pattern !== '*' && parts.some((part) => part < 0) && workLimit >= DEFAULT_WORK_LIMIT;
  const acceptor = general ? WildcardAcceptor.create(parts) : null;
  if (acceptor === null) return wildcardAutomaton(parts);
  return madeBy({ acceptor, toAutomaton: () => wildcardAutomaton(parts) }, termsLike, pattern, workLimit);
}

/** Matches the terms that fit a pattern with `*` and `?`. A pattern that starts with one reads the whole dictionary. */
export class WildcardQuery extends AutomatonQuery {
  /** Stands for any run of characters. */
  static readonly WILDCARD_STRING: string = '*';
  /** Stands for any one character. */
  static readonly WILDCARD_CHAR: string = '?';
  /** Makes the next character an ordinary one. */
  static readonly WILDCARD_ESCAPE: string = '\\';

  /** The text of `term` is the pattern. */
  constructor(
    term: Term,
    determinizeWorkLimit: number = DEFAULT_WORK_LIMIT,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  ) {
    super(expectTerm(term), termsLike(term.text(), determinizeWorkLimit), determinizeWorkLimit, false, rewriteMethod);
  }

  /** The automaton for a pattern. */
  static toAutomaton(pattern: Term): Automaton {
    return wildcardAutomaton(parseWildcard(pattern.text()));
  }

  /** The pattern. */
  getTerm(): Term {
    return this.term;
  }

  override toString(field?: string | null): string {
    return fieldPrefix(this.field, field) + this.term.text();
  }
}
