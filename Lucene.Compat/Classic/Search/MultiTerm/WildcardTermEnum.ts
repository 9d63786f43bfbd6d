import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import { parseWildcard, WildcardAcceptor } from '../../../../Lucene/Util/Automaton/WildcardAcceptor';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { AcceptedTermEnum, ORDERED_DIFFERENTLY } from './AcceptedTermEnum';
import { FilteredTermEnum } from './FilteredTermEnum';
import { prefixAcceptor } from './TermEnums';

/** The least first byte of a character that takes two UTF-16 units. */
export const PAIR_LEAD = 0xf0;
const UNDECIDED = 0x40000000;

/** The classic `?` stands for a UTF-16 unit, the core's for a character. So terms with a surrogate pair all pass. */
class PairsPass implements TermAcceptor {
  constructor(private readonly pattern: WildcardAcceptor) {}

  step(state: number, byte: number): number {
    if (state === UNDECIDED) return state;
    const next = this.pattern.step(state, byte);
    return next >= 0 && byte >= PAIR_LEAD ? UNDECIDED : next;
  }

  isAccept(state: number): boolean {
    return state === UNDECIDED || this.pattern.isAccept(state);
  }

  nextLiveByte(state: number, byte: number): number {
    if (state === UNDECIDED) return byte < 256 ? byte : -1;
    return this.pattern.nextLiveByte(state, byte);
  }
}

/** Accepts the matches of `pattern`, and no other term without a surrogate pair. Null if there is no such shortcut. */
export function wildcardAcceptor(pattern: string): TermAcceptor | null {
  const acceptor = ORDERED_DIFFERENTLY.test(pattern) ? null : WildcardAcceptor.create(parseWildcard(pattern, false));
  return acceptor !== null && pattern.includes('?') ? new PairsPass(acceptor) : acceptor;
}

/**
 * Walks the terms that match a pattern with `*` and `?`.
 *
 * Modern replacement: `Terms.intersect` with `WildcardQuery.toAutomaton` of `lucene-ts`.
 */
export class WildcardTermEnum extends FilteredTermEnum {
  /** Stands for any run of characters. */
  static readonly WILDCARD_STRING: string = '*';
  /** Stands for one UTF-16 unit. */
  static readonly WILDCARD_CHAR: string = '?';

  readonly #pattern: Term;
  readonly #prefix: string;
  #ended = false;

  /** Starts on the first term that matches the text of `term`. */
  constructor(reader: IndexReader, term: Term) {
    super();
    this.#pattern = term;
    this.#prefix = term.text().split(/[*?]/, 1)[0];
    if (new.target !== WildcardTermEnum || ORDERED_DIFFERENTLY.test(this.#prefix)) {
      this.setEnum(reader.terms(term.createTerm(this.#prefix)));
    } else {
      const acceptor = wildcardAcceptor(term.text()) ?? prefixAcceptor(this.#prefix);
      this.setEnum(new AcceptedTermEnum(reader, term.field(), () => acceptor));
    }
  }

  /** Whether `text` from `textIndex` on matches `pattern` from `patternIndex` on. */
  static wildcardEquals(pattern: string, patternIndex: number, text: string, textIndex: number): boolean {
    // On a mismatch only the latest star needs to take one more unit, so time is at most the product of the lengths.
    let afterStar = -1;
    let starEnd = 0;
    let p = patternIndex;
    for (let t = textIndex; t < text.length;) {
      if (pattern[p] === '*') {
        afterStar = ++p;
        starEnd = t;
      } else if (pattern[p] === '?' || pattern[p] === text[t]) {
        p++;
        t++;
      } else if (afterStar < 0) {
        return false;
      } else {
        p = afterStar;
        t = ++starEnd;
      }
    }
    while (pattern[p] === '*') p++;
    return p >= pattern.length;
  }

  protected termCompare(term: Term): boolean {
    this.#ended = term.field() !== this.#pattern.field() || !term.text().startsWith(this.#prefix);
    const start = this.#prefix.length;
    return !this.#ended && WildcardTermEnum.wildcardEquals(this.#pattern.text(), start, term.text(), start);
  }

  difference(): number {
    return 1;
  }

  endEnum(): boolean {
    return this.#ended;
  }
}
