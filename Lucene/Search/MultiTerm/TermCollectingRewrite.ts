import type { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { Term } from '../../Index/Term';
import type { BytesRef } from '../../Util/BytesRef';
import { TermStates } from '../Matching/TermStates';
import type { Query } from '../Query';
import { BoostAttribute } from './BoostAttribute';
import type { MultiTermQuery } from './MultiTermQuery';
import { RewriteMethod } from './RewriteMethod';
import { callUnhidden } from '../../Util/Arguments';

/** A matching term with its boost, and where it was found. */
export interface FoundTerm {
  readonly term: Term;
  readonly boost: number;
  readonly states: TermStates;
}

/** The distinct terms that a query has matched so far, over all segments. */
export class FoundTerms {
  private readonly byBytes = new Map<string, FoundTerm>();

  constructor(
    private readonly reader: IndexReader,
    private readonly field: string,
  ) {}

  get size(): number {
    return this.byBytes.size;
  }

  /** Notes the current term of `terms`. Returns it if no earlier segment had it. */
  add(leaf: LeafReaderContext, terms: TermsEnum, boost: number): FoundTerm | null {
    const key = keyOf(callUnhidden(terms, 'term'));
    const known = this.byBytes.get(key);
    const found = known ?? {
      term: new Term(this.field, callUnhidden(terms, 'term')),
      boost,
      states: new TermStates(this.reader.getContext()),
    };
    found.states.register(terms.termState(), leaf.ord, terms.docFreq(), terms.totalTermFreq());
    if (known !== undefined) return null;
    this.byBytes.set(key, found);
    return found;
  }

  remove(found: FoundTerm): void {
    this.byBytes.delete(keyOf(found.term.bytes()));
  }

  inOrder(): FoundTerm[] {
    return [...this.byBytes.values()].sort((a, b) => a.term.bytes().compareTo(b.term.bytes()));
  }
}

function keyOf(term: BytesRef): string {
  let key = '';
  for (let i = 0; i < term.length; i++) key += String.fromCharCode(term.bytes[term.offset + i]);
  return key;
}

/** A rewrite that lists the matching terms and makes a clause of each. `B` collects the clauses. */
export abstract class TermCollectingRewrite<B> extends RewriteMethod {
  /** Starts a new query. */
  protected abstract getTopLevelBuilder(): B;

  /** Adds the clause for one term. `states` saves looking it up again. */
  protected abstract addClause(topLevel: B, term: Term, docFreq: number, boost: number, states: TermStates): void;

  /** Finishes the query. */
  protected abstract build(builder: B): Query;

  /** @internal */
  protected forEachTerm(
    reader: IndexReader,
    query: MultiTermQuery,
    atts: AttributeSource,
    visit: (leaf: LeafReaderContext, terms: TermsEnum, boost: number) => void,
  ): void {
    for (const leaf of reader.leaves()) {
      const all = leaf.reader().terms(query.getField());
      if (all === null) continue;
      const terms = this.getTermsEnum(query, all, atts);
      const boost = terms.attributes().addAttribute(BoostAttribute);
      while (terms.next() != null) visit(leaf, terms, boost.getBoost());
    }
  }
}
