import { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { Term } from '../../../../Lucene/Index/Term';
import { BoostAttribute } from '../../../../Lucene/Search/MultiTerm/BoostAttribute';
import { MaxNonCompetitiveBoostAttribute } from '../../../../Lucene/Search/MultiTerm/MaxNonCompetitiveBoostAttribute';
import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf, identityHashCode, valuesEqual } from '../../../../Lucene/Util/Objects';
import { OrderedQueue } from '../../../../Lucene/Util/PriorityQueue';
import type { IndexReader } from '../../Index/IndexReader';
import { TermContext } from '../../Index/TermContext';
import type { Terms } from '../../Index/Terms';
import type { TermsEnum } from '../../Index/TermsEnum';
import { BooleanClause } from '../Queries/BooleanClause';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { TermQuery } from '../Queries/TermQuery';
import { boosted, type Query } from '../Query';
import type { MultiTermQuery } from './MultiTermQuery';

/** Turns a query of many terms into basic queries, as `MultiTermQuery.RewriteMethod` does in the modern API too. Modern replacement: `MultiTermQuery.RewriteMethod`. */
export abstract class RewriteMethod {
  /** The query to run in place of this one. */
  abstract rewrite(reader: IndexReader, query: MultiTermQuery): Query;

  /** The query's terms among those of one segment. */
  protected getTermsEnum(query: MultiTermQuery, terms: Terms, atts: AttributeSource): TermsEnum {
    return query['getTermsEnum'](terms, atts);
  }

  /** Whether the other rewrites alike. */
  equals(other: unknown): boolean {
    return (
      this === other ||
      (other instanceof RewriteMethod &&
        other.constructor === this.constructor &&
        this.$parts() !== null &&
        valuesEqual(this.$parts(), other.$parts()))
    );
  }

  /** A hash that agrees with `equals`. */
  hashCode(): number {
    return this.$parts() === null ? identityHashCode(this) : hashOf(this.$parts());
  }

  /** @internal */
  protected $parts(): readonly unknown[] | null {
    return null;
  }
}

/** A term that a query matches, with its boost and where it is. */
interface Expansion {
  readonly term: Term;
  readonly boost: number;
  readonly context: TermContext;
}

/** The base of the rewrites that make a clause of each term. Modern replacement: `TermCollectingRewrite`. */
export abstract class TermCollectingRewrite<Q extends Query> extends RewriteMethod {
  /** An empty query to add the clauses to. */
  protected abstract getTopLevelQuery(): Q;

  /** Adds the clause of one term. */
  protected abstract addClause(topLevel: Q, term: Term, docCount: number, boost: number, states: TermContext): void;

  /**
   * The query of the best `limit` terms, or null if `goOn`, which is asked after each term of each segment, gives up.
   * @internal
   */
  protected $expand(
    reader: IndexReader,
    query: MultiTermQuery,
    limit: number,
    goOn?: (terms: number, docFreq: number) => boolean,
  ): Q | null {
    const found = new Map<string, Expansion>();
    const kept = new OrderedQueue<Expansion>(
      Math.max(0, limit),
      (a, b) => (a.boost - b.boost || b.term.compareTo(a.term)) < 0,
    );
    const atts = new AttributeSource();
    const bar = atts.addAttribute(MaxNonCompetitiveBoostAttribute);
    for (const leaf of reader.leaves()) {
      const all = leaf.reader().terms(query.getField());
      if (all === null) continue;
      const terms = this.getTermsEnum(query, all, atts);
      const boost = terms.attributes().addAttribute(BoostAttribute);
      for (let bytes = terms.next(); bytes != null; bytes = terms.next()) {
        const key = bytes.toString();
        const known = found.get(key);
        const entry = known ?? {
          term: new Term(query.getField(), bytes),
          boost: boost.getBoost(),
          context: new TermContext(reader.getContext()),
        };
        entry.context.register(terms.termState(), leaf.ord, terms.docFreq(), terms.totalTermFreq());
        if (known === undefined) {
          found.set(key, entry);
          const dropped = kept.insertWithOverflow(entry);
          if (dropped !== null) found.delete(dropped.term.bytes().toString());
          const worst = kept.size() === limit ? kept.top() : null;
          if (worst !== null) {
            bar.setMaxNonCompetitiveBoost(worst.boost);
            bar.setCompetitiveTerm(worst.term.bytes());
          }
        }
        if (goOn?.(found.size, terms.docFreq()) === false) return null;
      }
    }
    const topLevel = this.getTopLevelQuery();
    for (const { term, boost, context } of [...kept].sort((a, b) => a.term.compareTo(b.term)))
      this.addClause(topLevel, term, context.docFreq(), Math.fround(query.getBoost() * boost), context);
    return topLevel;
  }
}

/** Makes a clause of every term. Modern replacement: `ScoringRewrite` of `lucene-ts`. */
export abstract class ScoringRewrite<Q extends Query> extends TermCollectingRewrite<Q> {
  /** A scored clause for each term. */
  static readonly SCORING_BOOLEAN_QUERY_REWRITE: ScoringRewrite<BooleanQuery> =
    new (class extends ScoringRewrite<BooleanQuery> {
      protected getTopLevelQuery(): BooleanQuery {
        return new BooleanQuery(true);
      }

      protected addClause(
        topLevel: BooleanQuery,
        term: Term,
        _docCount: number,
        boost: number,
        states: TermContext,
      ): void {
        topLevel.add(boosted(new TermQuery(term, states), boost), BooleanClause.Occur.SHOULD);
      }

      protected checkMaxClauseCount(count: number): void {
        if (count > BooleanQuery.getMaxClauseCount()) throw new BooleanQuery.TooManyClauses();
      }
    })();
  /** A clause for each term, and one score for all. */
  static readonly CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE: RewriteMethod = new (class extends RewriteMethod {
    rewrite(reader: IndexReader, query: MultiTermQuery): Query {
      return boosted(
        new ConstantScoreQuery(ScoringRewrite.SCORING_BOOLEAN_QUERY_REWRITE.rewrite(reader, query)),
        query.getBoost(),
      );
    }
  })();

  /** Throws if this many terms are too many. */
  protected abstract checkMaxClauseCount(count: number): void;

  rewrite(reader: IndexReader, query: MultiTermQuery): Q {
    return this.$expand(reader, query, MAX_INT, (count) => (this.checkMaxClauseCount(count), true)) as Q;
  }
}

/** Makes a clause of the terms with the greatest boosts. Modern replacement: `TopTermsRewrite` of `lucene-ts`. */
export abstract class TopTermsRewrite<Q extends Query> extends TermCollectingRewrite<Q> {
  private readonly $size: number;

  /** Keeps at most so many terms. */
  constructor(size: number) {
    super();
    this.$size = size;
  }

  /** How many terms are kept at most. */
  getSize(): number {
    return this.$size;
  }

  /** How many clauses the query can take. */
  protected abstract getMaxSize(): number;

  rewrite(reader: IndexReader, query: MultiTermQuery): Q {
    return this.$expand(reader, query, Math.min(this.$size, this.getMaxSize())) as Q;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$size];
  }
}
