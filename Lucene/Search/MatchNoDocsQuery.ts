import { Explanation } from './Explanation';
import type { IndexSearcher } from './IndexSearcher';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import type { ScoreMode } from './ScoreMode';
import { Weight } from './Weight';

/** Matches no document. */
export class MatchNoDocsQuery extends Query {
  private readonly $reason: string;

  /** `reason` shows in `toString` and in explanations. */
  constructor(reason = '') {
    super();
    this.$reason = reason;
  }

  override createWeight(_searcher: IndexSearcher, _scoreMode: ScoreMode, _boost: number): Weight {
    return new EmptyWeight(this, this.$reason);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    return `MatchNoDocsQuery("${this.$reason}")`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other);
  }

  hashCode(): number {
    return this.classHash();
  }
}

class EmptyWeight extends Weight {
  constructor(
    query: Query,
    private readonly reason: string,
  ) {
    super(query);
  }

  explain(): Explanation {
    return Explanation.noMatch(this.reason);
  }

  scorer(): null {
    return null;
  }

  override count(): number {
    return 0;
  }

  isCacheable(): boolean {
    return true;
  }
}
