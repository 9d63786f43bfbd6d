import { PrefixAcceptor } from '../../../../Lucene/Util/Automaton/PrefixAcceptor';
import { RangeAcceptor } from '../../../../Lucene/Util/Automaton/RangeAcceptor';
import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { compareStrings } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import type { Collator } from '../../Util/Collator';
import { AcceptedTermEnum, ORDERED_DIFFERENTLY } from './AcceptedTermEnum';
import { FilteredTermEnum } from './FilteredTermEnum';

/** Accepts at least the terms that start with `prefix`, and just those unless it ends within a surrogate pair. */
export function prefixAcceptor(prefix: string): TermAcceptor {
  return new PrefixAcceptor(new BytesRef(prefix.replace(/[\ud800-\udbff]$/, '')));
}

/** Accepts just the terms of a range, or is null if byte order could differ from UTF-16 order at a bound. */
export function rangeAcceptor(
  lower: string | null,
  upper: string | null,
  includeLower: boolean,
  includeUpper: boolean,
): TermAcceptor | null {
  if (ORDERED_DIFFERENTLY.test(`${lower}${upper}`)) return null;
  const bytesOf = (bound: string | null): BytesRef | null => (bound === null ? null : new BytesRef(bound));
  return new RangeAcceptor(bytesOf(lower), includeLower, bytesOf(upper), includeUpper);
}

/**
 * Walks one term, if the index has it.
 *
 * Modern replacement: `TermsEnum.seekExact` of `lucene-ts`.
 */
export class SingleTermEnum extends FilteredTermEnum {
  readonly #term: Term;
  #ended = false;

  /** Starts on `singleTerm`. */
  constructor(reader: IndexReader, singleTerm: Term) {
    super();
    this.#term = singleTerm;
    this.setEnum(reader.terms(singleTerm));
  }

  difference(): number {
    return 1;
  }

  protected endEnum(): boolean {
    return this.#ended;
  }

  protected termCompare(term: Term): boolean {
    this.#ended = !term.equals(this.#term);
    return !this.#ended;
  }
}

/**
 * Walks the terms that start with a prefix.
 *
 * Modern replacement: `Terms.intersect` of `lucene-ts`.
 */
export class PrefixTermEnum extends FilteredTermEnum {
  readonly #prefix: Term;
  #ended = false;

  /** Starts on the first term with `prefix`. */
  constructor(reader: IndexReader, prefix: Term) {
    super();
    this.#prefix = prefix;
    const prunes = new.target === PrefixTermEnum && !ORDERED_DIFFERENTLY.test(prefix.text());
    const newAcceptor = (): TermAcceptor => prefixAcceptor(prefix.text());
    this.setEnum(prunes ? new AcceptedTermEnum(reader, prefix.field(), newAcceptor) : reader.terms(prefix));
  }

  difference(): number {
    return 1;
  }

  protected endEnum(): boolean {
    return this.#ended;
  }

  /** The prefix. */
  protected getPrefixTerm(): Term {
    return this.#prefix;
  }

  protected termCompare(term: Term): boolean {
    this.#ended = term.field() !== this.#prefix.field() || !term.text().startsWith(this.#prefix.text());
    return !this.#ended;
  }
}

/**
 * Walks the terms between two bounds.
 *
 * Modern replacement: `Terms.intersect` of `lucene-ts`.
 */
export class TermRangeTermEnum extends FilteredTermEnum {
  readonly #field: string;
  readonly #collator: Collator | null;
  readonly #isAboveLower: (text: string) => boolean;
  readonly #isBelowUpper: (text: string) => boolean;
  #ended = false;

  /** A null bound is open. With a `collator`, every term of the field has to be looked at. */
  constructor(
    reader: IndexReader,
    field: string,
    lower: string | null,
    upper: string | null,
    includeLower: boolean,
    includeUpper: boolean,
    collator: Collator | null = null,
  ) {
    super();
    this.#field = field;
    this.#collator = collator;
    const inOrder = (a: string, b: string, orEqual: boolean): boolean =>
      (collator === null ? compareStrings(a, b) : collator.compare(a, b)) < (orEqual ? 1 : 0);
    this.#isAboveLower = (text) => lower == null || inOrder(lower, text, includeLower);
    this.#isBelowUpper = (text) => upper == null || inOrder(text, upper, includeUpper);
    const prunes = new.target === TermRangeTermEnum && collator === null;
    const acceptor = prunes ? rangeAcceptor(lower ?? null, upper ?? null, includeLower, includeUpper) : null;
    if (acceptor !== null) this.setEnum(new AcceptedTermEnum(reader, field, () => acceptor));
    else this.setEnum(reader.terms(new Term(field, collator === null ? (lower ?? '') : '')));
  }

  difference(): number {
    return 1;
  }

  protected endEnum(): boolean {
    return this.#ended;
  }

  protected termCompare(term: Term): boolean {
    const inField = term.field() === this.#field;
    if (inField && this.#isBelowUpper(term.text())) return this.#isAboveLower(term.text());
    this.#ended = !inField || this.#collator === null;
    return false;
  }
}
