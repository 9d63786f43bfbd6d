import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { IllegalStateException } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { Explanation } from '../Explanation';
import { SortedDocsIterator } from '../Fields/SortedDocsIterator';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreDoc } from '../ScoreDoc';
import type { ScoreMode } from '../ScoreMode';
import { Scorer } from '../Scorer';
import { Weight } from '../Weight';

const fround = Math.fround;

/** Replays hits that are sorted by document. */
export class KnownHitsScorer extends Scorer {
  private readonly docs: SortedDocsIterator;
  private readonly best: number;

  constructor(
    weight: Weight,
    private readonly hits: readonly ScoreDoc[],
    docBase: number,
    private readonly boost: number,
  ) {
    super(weight);
    const docs = new Int32Array(hits.length);
    let best = 0;
    for (let i = 0; i < docs.length; i++) {
      docs[i] = hits[i].doc - docBase;
      best = Math.max(best, hits[i].score);
    }
    this.docs = new SortedDocsIterator(docs);
    this.best = best;
  }

  iterator(): DocIdSetIterator {
    return this.docs;
  }

  docID(): number {
    return this.docs.docID();
  }

  score(): number {
    return fround(this.hits[this.docs.index].score * this.boost);
  }

  getMaxScore(): number {
    return fround(this.best * this.boost);
  }
}

class KnownHitsWeight extends Weight {
  constructor(
    private readonly query: KnownHitsQuery,
    private readonly boost: number,
  ) {
    super(query);
  }

  private hitsIn(context: LeafReaderContext): ScoreDoc[] {
    const end = context.docBase + context.reader().maxDoc();
    return this.query.hits.filter(({ doc }) => doc >= context.docBase && doc < end);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const hits = this.hitsIn(context);
    return hits.length === 0 ? null : new KnownHitsScorer(this, hits, context.docBase, this.boost);
  }

  override count(context: LeafReaderContext): number {
    return this.hitsIn(context).length;
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const { hits, k } = this.query;
    const hit = hits.find((known) => known.doc === context.docBase + doc);
    return hit
      ? Explanation.match(fround(hit.score * this.boost), `within top ${k}`)
      : Explanation.noMatch(`not in top ${k}`);
  }

  isCacheable(): boolean {
    return false;
  }
}

/** What a search for nearest vectors is rewritten to: its hits in one reader. */
export class KnownHitsQuery extends Query {
  constructor(
    readonly k: number,
    readonly hits: ScoreDoc[],
    private readonly reader: IndexReader,
  ) {
    super();
    hits.sort((a, b) => a.doc - b.doc);
  }

  override createWeight(searcher: IndexSearcher, _scoreMode: ScoreMode, boost: number): Weight {
    if (searcher.getIndexReader() !== this.reader)
      throw new IllegalStateException('This DocAndScore query was created by a different reader');
    return new KnownHitsWeight(this, fround(boost));
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(): string {
    return `DocAndScore[${this.k}]`;
  }

  private contents(): number[] {
    return this.hits.flatMap(({ doc, score }) => [doc, score]);
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.reader === this.reader && valuesEqual(this.contents(), other.contents());
  }

  hashCode(): number {
    return hashOf(this.contents());
  }
}
