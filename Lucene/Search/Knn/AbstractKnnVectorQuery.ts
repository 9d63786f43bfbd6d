import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { QueryTimeout } from '../../Index/QueryTimeout';
import type { Bits } from '../../Util/Bits';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { MAX_INT } from '../../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { searcherOf } from '../Rewriting';
import { TopDocs } from '../TopDocs';
import { TotalHits } from '../TotalHits';
import type { Weight } from '../Weight';
import { KnownHitsQuery } from './KnownHits';
import { TopKnnCollector } from './TopKnnCollector';
import { acceptedDocs, compareAll, filterWeight, scorerOf, vectorsOf } from './VectorTarget';

/** About how many vectors a search compares for each candidate that it keeps. */
const VISITS_PER_CANDIDATE = 8;

/** The base of the queries that match the `k` documents whose vectors are nearest a target. */
export abstract class AbstractKnnVectorQuery extends Query {
  /** The field that is searched. */
  protected readonly field: string;
  /** The number of documents to find. */
  protected readonly k: number;
  /** The vector to find neighbours of. */
  protected readonly target: Float32Array | Int8Array;
  private readonly $filter: Query | null;

  /** Only documents that match `filter`, if there is one, are candidates. */
  constructor(field: string, target: Float32Array | Int8Array, k: number, filter: Query | null) {
    super();
    this.field = requireNonNull(field, 'field');
    if (!(k >= 1 && Number.isInteger(k))) throw new IllegalArgumentException(`k must be at least 1, got: ${k}`);
    this.k = k;
    this.target = target;
    this.$filter = filter;
  }

  /** The field that is searched. */
  getField(): string {
    return this.field;
  }

  /** The number of documents to find. */
  getK(): number {
    return this.k;
  }

  /** The query that candidates must match, or null. */
  getFilter(): Query | null {
    return this.$filter;
  }

  /** Does the search, and returns a query for its hits. */
  override rewrite(source: IndexSearcher | IndexReader): Query {
    const searcher = searcherOf(source);
    const reader = searcher.getIndexReader();
    const filter = filterWeight(searcher, this.$filter);
    const perLeaf = reader.leaves().map((context) => {
      const found = this.$searchLeaf(context, filter, searcher.getTimeout());
      for (const hit of found.scoreDocs) hit.doc += context.docBase;
      return found;
    });
    const hits = this.mergeLeafResults(perLeaf).scoreDocs;
    return hits.length === 0 ? new MatchNoDocsQuery() : new KnownHitsQuery(this.k, hits, reader);
  }

  private $searchLeaf(context: LeafReaderContext, filter: Weight | null, timeout: QueryTimeout | null): TopDocs {
    const reader = context.reader();
    const size = vectorsOf(reader, this.field, this.target)?.size() ?? 0;
    if (size === 0) return new TopDocs(new TotalHits(0, TotalHits.Relation.EQUAL_TO), []);
    const filtered = filter === null ? null : acceptedDocs(filter, context);
    const accepted = filtered ?? reader.getLiveDocs();
    const count = filtered?.cardinality() ?? reader.numDocs();
    // The fewer documents are accepted, the further a graph search must wander to fill its beam.
    const visits = (VISITS_PER_CANDIDATE * this.$beamWidth(context) * reader.maxDoc()) / count;
    if (visits < Math.min(count, size)) {
      const found = this.approximateSearch(context, accepted, filtered === null ? MAX_INT : count + 1, timeout);
      if (timeout?.shouldExit()) return found;
      if (found.totalHits.relation === TotalHits.Relation.EQUAL_TO && found.scoreDocs.length >= this.k) return found;
    }
    if (accepted === null) return this.exactSearch(context, DocIdSetIterator.all(reader.maxDoc()), timeout);
    return this.exactSearch(context, new BitSetIterator(filtered ?? FixedBitSet.copyOf(accepted), count), timeout);
  }

  private $beamWidth(context: LeafReaderContext): number {
    return Math.max(this.k, vectorsOf(context.reader(), this.field, this.target)?.beamWidth() ?? 0);
  }

  /** Searches a segment's graph, and gives up after `visitedLimit` comparisons or at the timeout. */
  protected approximateSearch(
    context: LeafReaderContext,
    acceptDocs: Bits | null,
    visitedLimit: number,
    queryTimeout: QueryTimeout | null = null,
  ): TopDocs {
    const collector = new TopKnnCollector(this.$beamWidth(context), visitedLimit).until(queryTimeout);
    context.reader().searchNearestVectors(this.field, this.target, collector, acceptDocs);
    return collector.bestDocs(this.k);
  }

  /** Compares the target with the vector of each of the given documents of a segment, until the timeout. */
  protected exactSearch(
    context: LeafReaderContext,
    acceptIterator: DocIdSetIterator,
    queryTimeout: QueryTimeout | null = null,
  ): TopDocs {
    const collector = new TopKnnCollector(this.k, MAX_INT).until(queryTimeout);
    const scorer = scorerOf(context.reader(), this.field, this.target);
    if (scorer !== null) compareAll(scorer, acceptIterator, collector);
    return collector.topDocs();
  }

  /** Picks the hits of the query from those of each segment. */
  protected mergeLeafResults(perLeafResults: TopDocs[]): TopDocs {
    return perLeafResults.length === 1 ? perLeafResults[0] : TopDocs.merge(this.k, perLeafResults);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.field)) visitor.visitLeaf(this);
  }

  private $identity(): unknown[] {
    return [this.field, this.k, this.target, this.$filter];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$identity(), other.$identity());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$identity());
  }
}
