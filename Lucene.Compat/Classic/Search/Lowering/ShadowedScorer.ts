import type { Collector } from '../Collector';
import { KnownScorer } from './KnownScorer';
import type { BooleanClause } from '../Queries/BooleanClause';
import type { Query } from '../Query';
import type { Scorer } from '../Scorer';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';

/** Gives a collector scores from batches. Only if it asks for more does a real scorer start to follow along. */
export class ShadowedScorer extends KnownScorer {
  private shadow: Scorer | null = null;

  constructor(
    weight: Weight,
    private readonly openShadow: () => Scorer,
  ) {
    super(weight);
  }

  override getSimilarity(): Similarity {
    return this.follow().getSimilarity();
  }

  override freq(): number {
    return this.follow().freq();
  }

  override visitSubScorers(
    parent: Query | null,
    relationship: BooleanClause.Occur,
    visitor: Scorer.ScorerVisitor,
  ): void {
    this.follow().visitSubScorers(parent, relationship, visitor);
  }

  override feed(collector: Collector, docs: Int32Array, scores: Float64Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      this.value = scores[i];
      this.current = docs[i];
      if (this.shadow !== null) this.follow();
      collector.collect(docs[i]);
    }
  }

  private follow(): Scorer {
    const shadow = (this.shadow ??= this.openShadow());
    if (shadow.docID() < this.current) {
      shadow.advance(this.current);
      // Scoring is what moves optional clauses to the document.
      shadow.score();
    }
    return shadow;
  }
}
