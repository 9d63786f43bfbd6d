import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { Term } from '../../Index/Term';
import type { Automaton } from '../../Util/Automaton/Automaton';
import { CompiledAutomaton } from '../../Util/Automaton/CompiledAutomaton';
import { MAX_EDITS } from '../../Util/Automaton/EditBands';
import { LevenshteinAutomata } from '../../Util/Automaton/LevenshteinAutomata';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { QueryVisitor } from '../QueryVisitor';
import { checkFuzziness, FuzzyTermsEnum } from './FuzzyTermsEnum';
import { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';
import { expectTerm } from '../../Util/Arguments';

/** Matches the terms within two edits, or fewer, of a term. Closer terms score higher. */
export class FuzzyQuery extends MultiTermQuery {
  /** The edits allowed by default. */
  static readonly defaultMaxEdits: number = MAX_EDITS;
  /** The number of characters that must match exactly by default. */
  static readonly defaultPrefixLength: number = 0;
  /** The number of terms kept by default. */
  static readonly defaultMaxExpansions: number = 50;
  /** Whether swapping two neighbours is one edit by default. */
  static readonly defaultTranspositions: boolean = true;

  private readonly $term: Term;
  private readonly $maxEdits: number;
  private readonly $prefixLength: number;
  private readonly $maxExpansions: number;
  private readonly $transpositions: boolean;

  /** The first `prefixLength` characters must match exactly, and the `maxExpansions` closest terms are searched. */
  constructor(
    term: Term,
    maxEdits: number = FuzzyQuery.defaultMaxEdits,
    prefixLength: number = FuzzyQuery.defaultPrefixLength,
    maxExpansions: number = FuzzyQuery.defaultMaxExpansions,
    transpositions: boolean = FuzzyQuery.defaultTranspositions,
    rewriteMethod: MultiTermQuery.RewriteMethod = FuzzyQuery.defaultRewriteMethod(maxExpansions),
  ) {
    super(expectTerm(term).field(), rewriteMethod);
    checkFuzziness(maxEdits, prefixLength);
    if (!(maxExpansions > 0)) throw new IllegalArgumentException('maxExpansions must be positive.');
    this.$term = term;
    this.$maxEdits = maxEdits;
    this.$prefixLength = prefixLength;
    this.$maxExpansions = maxExpansions;
    this.$transpositions = transpositions;
  }

  /** The rewrite method that a fuzzy query has by default. */
  static defaultRewriteMethod(maxExpansions: number): MultiTermQuery.RewriteMethod {
    return new MultiTermQuery.TopTermsBlendedFreqScoringRewrite(maxExpansions);
  }

  /** The edits that an old minimum similarity allows for a term of `termLen` characters. From 1 up, it is the edits. */
  static floatToEdits(minimumSimilarity: number, termLen: number): number {
    const similarity = Math.fround(minimumSimilarity);
    if (similarity === 0) return 0;
    return Math.min(similarity >= 1 ? similarity : (1 - similarity) * termLen, MAX_EDITS) | 0;
  }

  /** An automaton for the terms that such a query matches. */
  static getFuzzyAutomaton(
    term: string,
    maxEdits: number,
    prefixLength: number,
    transpositions: boolean,
  ): CompiledAutomaton {
    checkFuzziness(maxEdits, prefixLength);
    const characters = [...term];
    const rest = new LevenshteinAutomata(characters.slice(prefixLength).join(''), transpositions);
    const automaton = rest.toAutomaton(maxEdits, characters.slice(0, prefixLength).join('')) as Automaton;
    return new CompiledAutomaton(automaton, true, false);
  }

  /** The term that others are compared with. */
  getTerm(): Term {
    return this.$term;
  }

  /** The edits allowed. */
  getMaxEdits(): number {
    return this.$maxEdits;
  }

  /** The number of leading characters that must match exactly. */
  getPrefixLength(): number {
    return this.$prefixLength;
  }

  /** Whether swapping two neighbours is one edit. */
  getTranspositions(): boolean {
    return this.$transpositions;
  }

  /** An automaton for the terms that match. */
  getAutomata(): CompiledAutomaton {
    return FuzzyQuery.getFuzzyAutomaton(this.$term.text(), this.$maxEdits, this.$prefixLength, this.$transpositions);
  }

  getTermsEnum(terms: Terms, atts?: AttributeSource): TermsEnum {
    return new FuzzyTermsEnum(terms, this.$term, this.$maxEdits, this.$prefixLength, this.$transpositions, atts);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.field))
      visitor.consumeTermsMatching(this, this.field, () => this.getAutomata().acceptor);
  }

  toString(field?: string | null): string {
    return `${fieldPrefix(this.field, field)}${this.$term.text()}~${this.$maxEdits}`;
  }

  private $identity(): unknown[] {
    return [this.$term, this.$maxEdits, this.$prefixLength, this.$maxExpansions, this.$transpositions];
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.$identity(), (other as this).$identity());
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$identity());
  }
}
