import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { Term } from '../../Index/Term';
import { Automaton } from '../../Util/Automaton/Automaton';
import { CompiledAutomaton } from '../../Util/Automaton/CompiledAutomaton';
import { DEFAULT_WORK_LIMIT } from '../../Util/Automaton/Determinize';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import { hashOf } from '../../Util/Objects';
import type { QueryVisitor } from '../QueryVisitor';
import { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';

/** A set of terms that can be searched without building its automaton, which is then built only if someone asks. */
export interface Shortcut {
  readonly acceptor: TermAcceptor;
  toAutomaton(): Automaton;
}

/** Matches the terms that an automaton accepts. */
export class AutomatonQuery extends MultiTermQuery {
  /** The field, and the pattern if there is one. */
  protected readonly term: Term;
  /** Whether the automaton's labels are bytes rather than code points. */
  protected readonly automatonIsBinary: boolean;
  private readonly $source: Automaton | Shortcut;
  private readonly $workLimit: number;
  private $compiled: CompiledAutomaton | null = null;

  /** Searches the field of `term`, whose text is not used. */
  constructor(
    term: Term,
    automaton: Automaton,
    determinizeWorkLimit?: number,
    isBinary?: boolean,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  );
  /** @internal */
  constructor(
    term: Term,
    source: Automaton | Shortcut,
    determinizeWorkLimit: number,
    isBinary: boolean,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  );
  constructor(
    term: Term,
    source: Automaton | Shortcut,
    determinizeWorkLimit: number = DEFAULT_WORK_LIMIT,
    isBinary = false,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  ) {
    super(term.field(), rewriteMethod);
    this.term = term;
    this.automatonIsBinary = isBinary;
    this.$source = source;
    this.$workLimit = determinizeWorkLimit;
    if (source instanceof Automaton) this.$compile();
  }

  private $compile(): CompiledAutomaton {
    return (this.$compiled ??= new CompiledAutomaton(
      this.automaton,
      null,
      true,
      this.$workLimit,
      this.automatonIsBinary,
    ));
  }

  /** The automaton. */
  protected get automaton(): Automaton {
    return this.$source instanceof Automaton ? this.$source : this.$source.toAutomaton();
  }

  /** The automaton in compiled form. */
  protected get compiled(): CompiledAutomaton {
    return this.$compile();
  }

  /** The automaton. */
  getAutomaton(): Automaton {
    return this.automaton;
  }

  /** Whether the automaton's labels are bytes rather than code points. */
  isAutomatonBinary(): boolean {
    return this.automatonIsBinary;
  }

  getTermsEnum(terms: Terms, _atts?: AttributeSource): TermsEnum {
    return terms.intersectAcceptor((this.$source instanceof Automaton ? this.$compile() : this.$source).acceptor);
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.field)) return;
    const known = this.$source instanceof Automaton ? this.$compile() : null;
    if (known?.term != null) visitor.consumeTerms(this, new Term(this.field, known.term));
    else if (known?.type !== CompiledAutomaton.AUTOMATON_TYPE.NONE) {
      visitor.consumeTermsMatching(this, this.field, () => this.$compile().acceptor);
    }
  }

  toString(field?: string | null): string {
    return `${fieldPrefix(this.field, field)}${this.constructor.name} {\n${this.automaton.toDot()}}`;
  }

  override equals(other: unknown): boolean {
    if (!super.equals(other) || !this.term.equals((other as this).term)) return false;
    // A shortcut follows from the term and from what the subclass compares.
    return !(this.$source instanceof Automaton) || this.$compile().equals((other as this).$compile());
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.term);
  }

  /** An estimate of the memory held. */
  ramBytesUsed(): number {
    return 256 + this.term.bytes().length + (this.$compiled?.ramBytesUsed() ?? 0);
  }
}
