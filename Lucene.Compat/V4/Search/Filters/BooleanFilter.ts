import { Term } from '../../../../Lucene/Index/Term';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { unionOfTerms } from '../../../Common/Queries/TermUnion';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { FixedBitSet } from '../../Util/BitSets';
import { BooleanClause } from '../Queries/BooleanClause';
import { type Filter, filteredDocs, StockFilter } from './Filter';

/** A filter with its role in a `BooleanFilter`. Modern replacement: `BooleanClause`. */
export class FilterClause {
  private readonly $filter: Filter;
  private readonly $occur: BooleanClause.Occur;

  /** Pairs a filter with a role. */
  constructor(filter: Filter, occur: BooleanClause.Occur) {
    this.$filter = filter;
    this.$occur = occur;
  }

  /** The filter. */
  getFilter(): Filter {
    return this.$filter;
  }

  /** The role. */
  getOccur(): BooleanClause.Occur {
    return this.$occur;
  }

  /** The role's sign and the filter. */
  toString(): string {
    return `${this.$occur}${String(this.$filter)}`;
  }
}

/** Combines filters: any optional one, all required ones, and no prohibited one. Modern replacement: `BooleanQuery`. */
export class BooleanFilter extends StockFilter implements Iterable<FilterClause> {
  private readonly $clauses: FilterClause[] = [];

  /** Adds a clause, or a filter in a role. */
  add(...clause: [filterClause: FilterClause] | [filter: Filter, occur: BooleanClause.Occur]): void {
    this.$clauses.push(clause.length === 1 ? clause[0] : new FilterClause(...clause));
  }

  /** The live list of clauses. */
  clauses(): FilterClause[] {
    return this.$clauses;
  }

  /** The clauses. */
  [Symbol.iterator](): Iterator<FilterClause> {
    return this.$clauses.values();
  }

  override toString(): string {
    return `BooleanFilter(${this.$clauses.join(' ')})`;
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    const [required, optional, prohibited] = BooleanClause.Occur.values().map((occur) =>
      this.$clauses
        .filter((clause) => clause.getOccur() === occur)
        .map((clause) => filteredDocs(clause.getFilter(), context, null) ?? DocIdSetIterator.empty()),
    );
    const bits = new FixedBitSet(leafIn(context).maxDoc());
    if (optional.length === 0 && this.$clauses.length > 0) bits.set(0, bits.length());
    for (const docs of optional) bits.or(docs);
    for (const docs of required) bits.and(docs);
    for (const docs of prohibited) bits.andNot(docs);
    return bits.iterator();
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return this.$clauses.map((clause) => [clause.getFilter(), clause.getOccur()]);
  }
}

/** The documents that have any of some terms. Modern replacement: `TermInSetQuery`. */
export class TermsFilter extends StockFilter {
  private readonly $terms: Term[];

  /** Takes terms, or a field and the bytes of terms. */
  constructor(...args: (Term | readonly Term[])[] | [field: string, ...terms: (BytesRef | readonly BytesRef[])[]]) {
    super();
    const [field, ...rest] = args;
    const terms =
      typeof field === 'string'
        ? (rest as BytesRef[]).flat().map((bytes) => new Term(field, bytes))
        : (args as Term[]).flat();
    if (terms.length === 0) throw new IllegalArgumentException('no terms provided');
    this.$terms = terms.sort((a, b) => a.compareTo(b)).filter((term, i) => !term.equals(terms[i - 1]));
  }

  override toString(): string {
    return this.$terms.join(' ');
  }

  /** @internal */
  override $docs(context: AtomicReaderContext): DocIdSetIterator | null {
    return unionOfTerms(leafIn(context), this.$terms);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return this.$terms;
  }
}

/** The documents that have a term. Modern replacement: `TermQuery`. */
export class TermFilter extends TermsFilter {
  private readonly $term: Term;

  /** Creates the filter. */
  constructor(term: Term) {
    super(term);
    this.$term = term;
  }

  /** The term. */
  getTerm(): Term {
    return this.$term;
  }
}
