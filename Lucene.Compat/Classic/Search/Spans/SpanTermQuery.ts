import { hashOf } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { addTerms, termText } from '../../../Common/Queries/termText';
import { SpanQuery } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';
import { TermSpans } from './TermSpans';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

/** Matches each occurrence of a term as a span. Modern replacement: the core's `SpanTermQuery`. */
export class SpanTermQuery extends SpanQuery {
  /** The term. */
  protected term: Term;

  /** Matches `term`. */
  constructor(term: Term) {
    super();
    this.term = expectTerm(term);
  }

  /** The term. */
  getTerm(): Term {
    return this.term;
  }

  getField(): string {
    return this.term.field();
  }

  getSpans(reader: IndexReader): Spans {
    return new TermSpans(reader.termPositions(this.term), this.term);
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, [this.term]);
  }

  toString(field?: string | null): string {
    return termText(this.term, field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.term.equals((other as this).term);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.term);
  }
}
