import type { Term } from '../Index/Term';
import type { ByteRunAutomaton } from '../Util/Automaton/ByteRunAutomaton';
import { BooleanClause } from './Matching/BooleanClause';
import type { Query } from './Query';

/** Walks a tree of queries. Override the calls of interest and pass it to `Query.visit`. */
export class QueryVisitor {
  /** A visitor that ignores everything. */
  static readonly EMPTY_VISITOR: QueryVisitor = new QueryVisitor();

  /** A visitor that adds to `termSet` each term that can cause a match, unless it holds an equal one. */
  static termCollector(termSet: Set<Term>): QueryVisitor {
    return new TermGatherer(termSet);
  }

  /** Called by a query that matches exactly these terms. */
  consumeTerms(_query: Query, ..._terms: Term[]): void {}

  /** Called by a query that matches the terms that an automaton accepts. By default it calls `visitLeaf`. */
  consumeTermsMatching(query: Query, _field: string, _automaton: () => ByteRunAutomaton): void {
    this.visitLeaf(query);
  }

  /** Called by a query that has neither terms nor inner queries. */
  visitLeaf(_query: Query): void {}

  /** Whether queries on `field` are of interest. */
  acceptField(_field: string): boolean {
    return true;
  }

  /** The visitor for the inner queries of `parent`. By default this one, except that prohibited ones are ignored. */
  getSubVisitor(occur: BooleanClause.Occur, _parent: Query): QueryVisitor {
    return occur === BooleanClause.Occur.MUST_NOT ? QueryVisitor.EMPTY_VISITOR : this;
  }
}

function keyOf(term: Term): string {
  return `${term.bytes().toString()}${term.field()}`;
}

class TermGatherer extends QueryVisitor {
  private readonly seen: Set<string>;

  constructor(private readonly found: Set<Term>) {
    super();
    this.seen = new Set(Array.from(found, keyOf));
  }

  override consumeTerms(_query: Query, ...terms: Term[]): void {
    for (const term of terms.flat()) {
      const key = keyOf(term);
      if (!this.seen.has(key)) this.found.add(term);
      this.seen.add(key);
    }
  }
}
