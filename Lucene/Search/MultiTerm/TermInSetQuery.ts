import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { Term } from '../../Index/Term';
import { Automata } from '../../Util/Automaton/Automata';
import { ByteRunAutomaton } from '../../Util/Automaton/ByteRunAutomaton';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { QueryVisitor } from '../QueryVisitor';
import { FilteredTermsEnum } from './FilteredTermsEnum';
import { MultiTermQuery } from './MultiTermQuery';

function sortedCopies(given: unknown[]): BytesRef[] {
  const [first] = given;
  const isCollection = given.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first;
  const terms = Array.from(isCollection ? (first as Iterable<unknown>) : given, (term) => {
    if (term instanceof BytesRef) return BytesRef.deepCopyOf(term);
    throw new IllegalArgumentException(
      `a term must be a BytesRef, got ${String(term)}; wrap text in new BytesRef(text)`,
    );
  });
  return terms.sort((a, b) => a.compareTo(b)).filter((term, i) => i === 0 || !term.bytesEquals(terms[i - 1]));
}

/** Matches any of a set of terms in one field, with a constant score. It counts as one clause, however large. */
export class TermInSetQuery extends MultiTermQuery {
  private readonly $terms: BytesRef[];
  private readonly $hash: number;

  /** Matches any of `terms`. */
  constructor(field: string, terms: Iterable<BytesRef>);
  /** Matches any of `terms`. */
  constructor(field: string, ...terms: BytesRef[]);
  /** Matches any of `terms`, rewritten in the given way. */
  constructor(rewriteMethod: MultiTermQuery.RewriteMethod, field: string, terms: Iterable<BytesRef>);
  /** Matches any of `terms`, rewritten in the given way. */
  constructor(rewriteMethod: MultiTermQuery.RewriteMethod, field: string, ...terms: BytesRef[]);
  constructor(...args: unknown[]) {
    const method =
      args[0] instanceof MultiTermQuery.RewriteMethod ? (args.shift() as MultiTermQuery.RewriteMethod) : undefined;
    super(args.shift() as string, method);
    this.$terms = sortedCopies(args);
    this.$hash = hashOf(this.field, this.$terms);
  }

  override getTermsCount(): number {
    return this.$terms.length;
  }

  /** The terms in order: `next()` gives null after the last. */
  getBytesRefIterator(): { next(): BytesRef | null } {
    const terms = this.$terms.values();
    return { next: () => terms.next().value ?? null };
  }

  getTermsEnum(terms: Terms, _atts?: AttributeSource): TermsEnum {
    return new ListedTermsEnum(terms.iterator(), this.$terms);
  }

  visit(visitor: QueryVisitor): void {
    const terms = this.$terms;
    if (terms.length === 0 || !visitor.acceptField(this.field)) return;
    if (terms.length === 1) visitor.consumeTerms(this, new Term(this.field, terms[0]));
    else
      visitor.consumeTermsMatching(
        this,
        this.field,
        () => new ByteRunAutomaton(Automata.makeBinaryStringUnion(terms), true),
      );
  }

  toString(_field?: string | null): string {
    return `${this.field}:(${this.$terms.map((term) => Term.toString(term)).join(' ')})`;
  }

  override equals(other: unknown): boolean {
    return (
      super.equals(other) && (other as this).$hash === this.$hash && valuesEqual(this.$terms, (other as this).$terms)
    );
  }

  override hashCode(): number {
    return this.$hash;
  }

  /** An estimate of the memory held. */
  ramBytesUsed(): number {
    return this.$terms.reduce((sum, term) => sum + 128 + term.length, 128);
  }
}

/** The dictionary and the sorted list take turns to skip ahead. */
class ListedTermsEnum extends FilteredTermsEnum {
  private index = 0;

  constructor(
    dictionary: TermsEnum,
    private readonly wanted: readonly BytesRef[],
  ) {
    super(dictionary);
  }

  protected accept(term: BytesRef): FilteredTermsEnum.AcceptStatus {
    const { wanted } = this;
    let order = -1;
    while (this.index < wanted.length && (order = wanted[this.index].compareTo(term)) < 0) this.index++;
    if (order !== 0) return FilteredTermsEnum.AcceptStatus.NO_AND_SEEK;
    this.index++;
    return FilteredTermsEnum.AcceptStatus.YES_AND_SEEK;
  }

  protected override nextSeekTerm(): BytesRef | null {
    return this.wanted[this.index] ?? null;
  }
}
