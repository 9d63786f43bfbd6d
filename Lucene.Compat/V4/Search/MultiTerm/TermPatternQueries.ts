import type { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import type { Term } from '../../../../Lucene/Index/Term';
import { AutomatonQuery as CoreAutomatonQuery } from '../../../../Lucene/Search/MultiTerm/AutomatonQuery';
import { PrefixQuery as CorePrefixQuery } from '../../../../Lucene/Search/MultiTerm/PrefixQuery';
import { RegexpQuery as CoreRegexpQuery } from '../../../../Lucene/Search/MultiTerm/RegexpQuery';
import { TermRangeQuery as CoreTermRangeQuery } from '../../../../Lucene/Search/MultiTerm/TermRangeQuery';
import { WildcardQuery as CoreWildcardQuery } from '../../../../Lucene/Search/MultiTerm/WildcardQuery';
import type { Automaton } from '../../../../Lucene/Util/Automaton/Automaton';
import type { AutomatonProvider } from '../../../../Lucene/Util/Automaton/AutomatonProvider';
import { DEFAULT_WORK_LIMIT } from '../../../../Lucene/Util/Automaton/Determinize';
import { RegExp as CoreRegExp } from '../../../../Lucene/Util/Automaton/RegExp';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { coreTerms, type Terms } from '../../Index/Terms';
import { LiftedTermsEnum, type TermsEnum } from '../../Index/TermsEnum';
import type { Bounds } from '../Cache/FieldCacheFilters';
import { MultiTermQuery, MultiTermQueryWrapperFilter } from './MultiTermQuery';

/** A query whose terms a query of the modern core enumerates. Modern replacement: `AutomatonQuery`. */
export abstract class PatternQuery extends MultiTermQuery {
  /** @internal */
  protected readonly $pattern: CoreAutomatonQuery;

  /** @internal */
  constructor(pattern: CoreAutomatonQuery) {
    super(pattern.getField());
    this.$pattern = pattern;
  }

  protected getTermsEnum(terms: Terms, _atts?: AttributeSource): TermsEnum {
    return new LiftedTermsEnum(this.$pattern.getTermsEnum(coreTerms(terms)), terms.$core);
  }

  toString(field?: string | null): string {
    return this.$pattern.toString(field) + boostSuffix(this.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.$pattern];
  }
}

/** The terms that start with a prefix. Modern replacement: `PrefixQuery` of `lucene-ts`. */
export class PrefixQuery extends PatternQuery {
  /** Creates the query. */
  constructor(prefix: Term) {
    super(new CorePrefixQuery(prefix));
  }

  /** The prefix. */
  getPrefix(): Term {
    return (this.$pattern as CorePrefixQuery).getPrefix();
  }
}

/** The terms within a range of byte order. Modern replacement: `TermRangeQuery` of `lucene-ts`. */
export class TermRangeQuery extends PatternQuery {
  /** @internal */
  declare protected readonly $pattern: CoreTermRangeQuery;

  /** Creates the query. */
  constructor(field: string, ...range: Bounds<BytesRef>) {
    super(new CoreTermRangeQuery(field, ...range));
  }

  /** A range given as text. */
  static newStringRange(field: string, ...range: Bounds<string>): TermRangeQuery {
    return new TermRangeQuery(field, ...asBytes(range));
  }

  /** The lower bound, or null. */
  getLowerTerm(): BytesRef | null {
    return this.$pattern.getLowerTerm();
  }

  /** The upper bound, or null. */
  getUpperTerm(): BytesRef | null {
    return this.$pattern.getUpperTerm();
  }

  /** Whether the lower bound matches. */
  includesLower(): boolean {
    return this.$pattern.includesLower();
  }

  /** Whether the upper bound matches. */
  includesUpper(): boolean {
    return this.$pattern.includesUpper();
  }
}

function asBytes([lower, upper, ...ends]: Bounds<string>): Bounds<BytesRef> {
  return [lower == null ? null : new BytesRef(lower), upper == null ? null : new BytesRef(upper), ...ends];
}

/** The terms that an automaton accepts. Modern replacement: `AutomatonQuery` of `lucene-ts`. */
export class AutomatonQuery extends PatternQuery {
  /** The field, and a text that stands for the automaton. */
  protected readonly term: Term;

  /** Creates the query. */
  constructor(term: Term, automaton: Automaton, maxDeterminizedStates?: number);
  /** @internal */
  constructor(term: Term, pattern: CoreAutomatonQuery);
  constructor(term: Term, source: Automaton | CoreAutomatonQuery, maxDeterminizedStates?: number) {
    super(source instanceof CoreAutomatonQuery ? source : new CoreAutomatonQuery(term, source, maxDeterminizedStates));
    this.term = term;
  }

  /** The automaton. */
  getAutomaton(): Automaton {
    return this.$pattern.getAutomaton();
  }
}

/** The terms that fit a pattern with `*` and `?`. Modern replacement: `WildcardQuery` of `lucene-ts`. */
export class WildcardQuery extends AutomatonQuery {
  /** Stands for any characters. */
  static readonly WILDCARD_STRING: string = '*';
  /** Stands for one character. */
  static readonly WILDCARD_CHAR: string = '?';
  /** Makes the next character stand for itself. */
  static readonly WILDCARD_ESCAPE: string = '\\';

  /** Creates the query. */
  constructor(term: Term, maxDeterminizedStates?: number) {
    super(term, new CoreWildcardQuery(term, maxDeterminizedStates));
  }

  /** The automaton of a pattern. */
  static toAutomaton(pattern: Term): Automaton {
    return CoreWildcardQuery.toAutomaton(pattern);
  }

  /** The pattern. */
  getTerm(): Term {
    return this.term;
  }
}

/** The terms that fit a regular expression in Lucene's syntax. Modern replacement: `RegexpQuery` of `lucene-ts`. */
export class RegexpQuery extends AutomatonQuery {
  /** Creates the query, with the syntax flags of `RegExp`, a source of named automata, and a limit on the work. */
  constructor(
    term: Term,
    flags: number = CoreRegExp.ALL,
    ...rest: [maxDeterminizedStates?: number] | [provider: AutomatonProvider, maxDeterminizedStates?: number]
  ) {
    const [provider, limit = DEFAULT_WORK_LIMIT] = (
      typeof rest[0] === 'object' ? rest : [CoreRegexpQuery.DEFAULT_PROVIDER, ...rest]
    ) as [AutomatonProvider, number?];
    super(term, new CoreRegexpQuery(term, flags, provider, limit));
  }
}

/** The documents with a term that starts with a prefix. Modern replacement: `PrefixQuery`. */
export class PrefixFilter extends MultiTermQueryWrapperFilter<PrefixQuery> {
  /** Creates the filter. */
  constructor(prefix: Term) {
    super(new PrefixQuery(prefix));
  }

  /** The prefix. */
  getPrefix(): Term {
    return this.query.getPrefix();
  }

  override toString(): string {
    return `PrefixFilter(${this.getPrefix().toString()})`;
  }
}

/** The documents with a term in a range. Modern replacement: `TermRangeQuery`. */
export class TermRangeFilter extends MultiTermQueryWrapperFilter<TermRangeQuery> {
  /** Creates the filter. */
  constructor(fieldName: string, ...range: Bounds<BytesRef>) {
    super(new TermRangeQuery(fieldName, ...range));
  }

  /** A range given as text. */
  static newStringRange(field: string, ...range: Bounds<string>): TermRangeFilter {
    return new TermRangeFilter(field, ...asBytes(range));
  }

  /** The terms up to and with this one. */
  static Less(fieldName: string, upperTerm: BytesRef): TermRangeFilter {
    return new TermRangeFilter(fieldName, null, upperTerm, false, true);
  }

  /** The terms from this one on. */
  static More(fieldName: string, lowerTerm: BytesRef): TermRangeFilter {
    return new TermRangeFilter(fieldName, lowerTerm, null, true, false);
  }

  /** The lower bound, or null. */
  getLowerTerm(): BytesRef | null {
    return this.query.getLowerTerm();
  }

  /** The upper bound, or null. */
  getUpperTerm(): BytesRef | null {
    return this.query.getUpperTerm();
  }

  /** Whether the lower bound passes. */
  includesLower(): boolean {
    return this.query.includesLower();
  }

  /** Whether the upper bound passes. */
  includesUpper(): boolean {
    return this.query.includesUpper();
  }
}
