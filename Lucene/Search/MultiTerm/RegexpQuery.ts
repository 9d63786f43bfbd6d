import type { Term } from '../../Index/Term';
import type { AutomatonProvider } from '../../Util/Automaton/AutomatonProvider';
import { DEFAULT_WORK_LIMIT } from '../../Util/Automaton/Determinize';
import { RegExp } from '../../Util/Automaton/RegExp';
import { AutomatonQuery } from './AutomatonQuery';
import type { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';
import { expectTerm } from '../../Util/Arguments';

type Settings = [
  matchFlags?: number,
  provider?: AutomatonProvider,
  workLimit?: number,
  rewriteMethod?: MultiTermQuery.RewriteMethod,
];

/** Spreads the arguments after the syntax flags over the places they have in the longest constructor. */
function settingsOf(args: unknown[]): Settings {
  if (args.length <= 1) return [0, undefined, args[0]] as Settings;
  if (args.length > 2) return args as Settings;
  return (typeof args[0] === 'number' ? [args[0], undefined, args[1]] : [0, args[0], args[1]]) as Settings;
}

/** Matches the terms that fit a regular expression as a whole. `RegExp` defines the syntax. */
export class RegexpQuery extends AutomatonQuery {
  /** Knows no named automata. */
  static readonly DEFAULT_PROVIDER: AutomatonProvider = { getAutomaton: () => null };

  private readonly $flags: [syntax: number, match: number | undefined];

  /** The text of `term` is the expression. All optional syntax is on by default. */
  constructor(term: Term, syntaxFlags?: number, determinizeWorkLimit?: number);
  /** With match flags, such as `RegExp.ASCII_CASE_INSENSITIVE`. */
  constructor(term: Term, syntaxFlags: number, matchFlags: number, determinizeWorkLimit: number);
  /** With the automata that `<name>` refers to. */
  constructor(term: Term, syntaxFlags: number, provider: AutomatonProvider, determinizeWorkLimit: number);
  /** With every setting. */
  constructor(
    term: Term,
    syntaxFlags: number,
    matchFlags: number,
    provider: AutomatonProvider,
    determinizeWorkLimit: number,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  );
  constructor(term: Term, syntaxFlags: number = RegExp.ALL, ...rest: unknown[]) {
    const [matchFlags, provider = null, workLimit = DEFAULT_WORK_LIMIT, rewriteMethod] = settingsOf(rest);
    const automaton = new RegExp(expectTerm(term).text(), syntaxFlags, matchFlags).toAutomaton(provider, workLimit);
    super(term, automaton, workLimit, false, rewriteMethod);
    this.$flags = [syntaxFlags, matchFlags];
  }

  /** The field and the expression. */
  getRegexp(): Term {
    return this.term;
  }

  override toString(field?: string | null): string {
    return `${fieldPrefix(this.field, field)}/${this.term.text()}/`;
  }
}
