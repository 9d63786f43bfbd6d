import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { QueryTimeout } from '../../Index/QueryTimeout';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { MAX_INT, nextFloatDown } from '../../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { ScoreDoc } from '../ScoreDoc';
import type { ScoreMode } from '../ScoreMode';
import { advanceToMatch, type Scorer } from '../Scorer';
import type { TopDocs } from '../TopDocs';
import { Weight } from '../Weight';
import { AbstractKnnCollector, resultsOf } from './AbstractKnnCollector';
import { KnownHitsScorer } from './KnownHits';
import { acceptedDocs, compareAll, filterWeight, scorerOf, type Target } from './VectorTarget';

const fround = Math.fround;

interface Settings {
  readonly field: string;
  readonly target: Target;
  readonly traversal: number;
  readonly threshold: number;
  readonly filter: Query | null;
}

/** Climbs toward the target until the traversal similarity is reached, and then explores all that is above it. */
class ThresholdCollector extends AbstractKnnCollector {
  private readonly hits: ScoreDoc[] = [];
  private best = -Infinity;

  constructor(
    private readonly settings: Settings,
    visitLimit: number,
  ) {
    super(1, visitLimit);
  }

  collect(docId: number, similarity: number): boolean {
    if (similarity >= this.settings.threshold) this.hits.push(new ScoreDoc(docId, similarity));
    if (similarity <= this.best) return false;
    this.best = similarity;
    return true;
  }

  minCompetitiveSimilarity(): number {
    return Math.min(nextFloatDown(this.settings.traversal), this.best);
  }

  numCollected(): number {
    return this.hits.length;
  }

  topDocs(): TopDocs {
    return resultsOf(
      this,
      this.hits.sort((a, b) => a.doc - b.doc),
    );
  }
}

class ThresholdWeight extends Weight {
  constructor(
    query: Query,
    private readonly settings: Settings,
    private readonly filter: Weight | null,
    private readonly boost: number,
    private readonly timeout: QueryTimeout | null,
  ) {
    super(query);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const { field, target } = this.settings;
    const reader = context.reader();
    const vectors = scorerOf(reader, field, target);
    if (vectors === null) return null;
    const filtered = this.filter === null ? null : acceptedDocs(this.filter, context);
    let collector = new ThresholdCollector(this.settings, filtered?.cardinality() ?? MAX_INT).until(this.timeout);
    reader.searchNearestVectors(field, target, collector, filtered ?? reader.getLiveDocs());
    if (filtered !== null && collector.earlyTerminated() && !this.timeout?.shouldExit()) {
      collector = new ThresholdCollector(this.settings, MAX_INT).until(this.timeout);
      compareAll(vectors, new BitSetIterator(filtered, 0), collector);
    }
    return collector.numCollected() === 0
      ? null
      : new KnownHitsScorer(this, collector.topDocs().scoreDocs, 0, this.boost);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const { field, target, threshold } = this.settings;
    if (this.filter !== null && !advanceToMatch(this.filter.scorer(context), doc)) {
      return Explanation.noMatch('Doc does not match the filter');
    }
    const vectors = scorerOf(context.reader(), field, target);
    if (vectors === null) return Explanation.noMatch('Not indexed as the correct vector field');
    if (vectors.iterator().advance(doc) !== doc) return Explanation.noMatch('No vector found for doc');
    const score = vectors.score();
    return score >= threshold
      ? Explanation.match(fround(this.boost * score), 'Score above threshold')
      : Explanation.noMatch('Score below threshold');
  }

  isCacheable(): boolean {
    return false;
  }
}

/** The base of the queries that match all documents whose vectors are similar enough to a target. */
export abstract class AbstractVectorSimilarityQuery extends Query {
  private readonly $settings: Settings;

  /** `rest` is the result similarity, a filter, or both. Without the former, `similarity` serves for both purposes. */
  constructor(
    field: string,
    target: Float32Array | Int8Array,
    similarity: number,
    rest: readonly (number | Query | null | undefined)[],
  ) {
    super();
    const [threshold, filter] = (typeof rest[0] === 'number' ? rest : [similarity, ...rest]) as [number, Query?];
    if (!(similarity <= threshold))
      throw new IllegalArgumentException('traversalSimilarity should be <= resultSimilarity');
    requireNonNull(field, 'field');
    this.$settings = {
      field,
      target,
      traversal: fround(similarity),
      threshold: fround(threshold),
      filter: filter ?? null,
    };
  }

  override createWeight(searcher: IndexSearcher, _scoreMode: ScoreMode, boost: number): Weight {
    return new ThresholdWeight(
      this,
      this.$settings,
      filterWeight(searcher, this.$settings.filter),
      fround(boost),
      searcher.getTimeout(),
    );
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.$settings.field)) visitor.visitLeaf(this);
  }

  /** Like Lucene, this prints the default field and not its own. */
  toString(field?: string | null): string {
    const { target, traversal, threshold, filter } = this.$settings;
    const first = target.BYTES_PER_ELEMENT === 1 ? target[0] : target[0].toFixed(6);
    const similarities = `traversalSimilarity=${traversal.toFixed(6)} resultSimilarity=${threshold.toFixed(6)}`;
    return `${this.constructor.name}[field=${field ?? ''} target=[${first}...] ${similarities} filter=${filter}]`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(Object.values(this.$settings), Object.values(other.$settings));
  }

  hashCode(): number {
    return hashOf(this.classHash(), Object.values(this.$settings));
  }
}
