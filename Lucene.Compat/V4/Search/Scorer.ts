import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { DocsEnum } from '../Index/DocsEnum';
import type { Collector } from './Collectors/Collector';
import type { Weight } from './Weight';

/** Walks a query's matches in one segment, and scores them. Modern replacement: `Scorer`, which has an iterator instead of being one. */
export abstract class Scorer extends DocsEnum {
  /** The weight that made this scorer. */
  protected readonly weight: Weight;

  /** Creates a scorer of a weight. */
  constructor(weight: Weight | null) {
    super();
    this.weight = weight as Weight;
  }

  /** The score of the current document. */
  abstract score(): number;

  /** The weight that made this scorer. */
  getWeight(): Weight {
    return this.weight;
  }

  /** The scorers that this one combines. */
  getChildren(): Scorer.ChildScorer[] {
    return [];
  }
}

export namespace Scorer {
  /** A scorer within another. Modern replacement: `Scorable.ChildScorable`. */
  export class ChildScorer {
    /** Pairs a scorer with its role. */
    constructor(
      /** The inner scorer. */
      readonly child: Scorer,
      /** Its role, such as `MUST`. */
      readonly relationship: string,
    ) {}
  }
}

/** Hands a segment's matches to a collector. Modern replacement: `BulkScorer`, which also takes the live documents. */
export abstract class BulkScorer {
  /** Collects the matches below `max`, or all, and tells whether more may follow. `max` is always given to an override. */
  abstract score(collector: Collector, max?: number): boolean;
}

/** Collects from a scorer, one document at a time. */
export class IteratingBulkScorer extends BulkScorer {
  constructor(private readonly scorer: Scorer) {
    super();
  }

  score(collector: Collector, max: number = NO_MORE_DOCS): boolean {
    const { scorer } = this;
    collector.setScorer(scorer);
    let doc = scorer.docID() < 0 ? scorer.nextDoc() : scorer.docID();
    for (; doc < max; doc = scorer.nextDoc()) collector.collect(doc);
    return doc !== NO_MORE_DOCS;
  }
}

/** Stands in for a scorer whose score is known already. */
export class FixedScorer extends Scorer {
  doc = -1;
  value = NaN;

  score(): number {
    return this.value;
  }

  docID(): number {
    return this.doc;
  }

  cost(): number {
    return 1;
  }

  freq(): never {
    throw new UnsupportedOperationException('This scorer only knows the score');
  }

  nextDoc(): never {
    throw new UnsupportedOperationException('A collector may not move its scorer');
  }

  advance(): never {
    return this.nextDoc();
  }
}

/** Computes each document's score only once. Modern replacement: `ScoreCachingWrappingScorer` of `lucene-ts`. */
export class ScoreCachingWrappingScorer extends Scorer {
  readonly #scorer: Scorer;
  #doc = -1;
  #score = 0;

  /** Wraps a scorer. */
  constructor(scorer: Scorer) {
    super(scorer.getWeight());
    this.#scorer = scorer;
  }

  score(): number {
    if (this.#doc !== this.docID()) {
      this.#score = this.#scorer.score();
      this.#doc = this.docID();
    }
    return this.#score;
  }

  docID(): number {
    return this.#scorer.docID();
  }

  nextDoc(): number {
    return this.#scorer.nextDoc();
  }

  advance(target: number): number {
    return this.#scorer.advance(target);
  }

  freq(): number {
    return this.#scorer.freq();
  }

  cost(): number {
    return this.#scorer.cost();
  }

  override getChildren(): Scorer.ChildScorer[] {
    return [new Scorer.ChildScorer(this.#scorer, 'CACHED')];
  }
}
