import type { Term } from '../../Index/Term';
import { automatonOf } from '../../Util/Automaton/Automata';
import type { Automaton } from '../../Util/Automaton/Automaton';
import { DEFAULT_WORK_LIMIT } from '../../Util/Automaton/Determinize';
import { PrefixAcceptor } from '../../Util/Automaton/PrefixAcceptor';
import type { BytesRef } from '../../Util/BytesRef';
import { madeBy } from '../../Util/Origins';
import { AutomatonQuery, type Shortcut } from './AutomatonQuery';
import type { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';
import { expectTerm } from '../../Util/Arguments';

/** Matches the terms that start with a prefix, as `app*` does in the query syntax. */
export class PrefixQuery extends AutomatonQuery {
  /** Matches the terms that start with `prefix`. */
  constructor(prefix: Term, rewriteMethod?: MultiTermQuery.RewriteMethod) {
    super(expectTerm(prefix), termsWithPrefix(prefix.bytes()), DEFAULT_WORK_LIMIT, true, rewriteMethod);
  }

  /** A binary automaton for the terms that start with `prefix`. */
  static toAutomaton(prefix: BytesRef): Automaton {
    return automatonOf(new PrefixAcceptor(prefix));
  }

  /** The prefix. */
  getPrefix(): Term {
    return this.term;
  }

  override toString(field?: string | null): string {
    return `${fieldPrefix(this.field, field)}${this.term.text()}*`;
  }
}

export function termsWithPrefix(prefix: BytesRef): Shortcut {
  const acceptor = new PrefixAcceptor(prefix);
  return madeBy({ acceptor, toAutomaton: () => automatonOf(acceptor) }, termsWithPrefix, prefix);
}
