import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { MAX_FLOAT } from '../../Util/JavaNumbers';
import { Scorer } from '../Scorer';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { DocumentTest } from './DocumentTest';
import type { FunctionValues } from './FunctionValues';

/** Tries every document of a segment, and scores those that match by their value. */
export abstract class ValueSourceScorer extends Scorer {
  /** The values of the segment. */
  protected readonly values: FunctionValues;
  readonly #check: TwoPhaseIterator;
  readonly #docs: DocIdSetIterator;

  /** A scorer over `values`. */
  constructor(weight: Weight, context: LeafReaderContext, values: FunctionValues) {
    super(weight);
    this.values = values;
    this.#check = new DocumentTest(
      context.reader().maxDoc(),
      (doc) => this.matches(doc),
      () => this.matchCost(),
    );
    this.#docs = TwoPhaseIterator.asDocIdSetIterator(this.#check);
  }

  /** Whether `doc` matches. */
  abstract matches(doc: number): boolean;

  /** The rough number of simple operations in `matches`. */
  protected matchCost(): number {
    return 5 + this.values.cost();
  }

  iterator(): DocIdSetIterator {
    return this.#docs;
  }

  override twoPhaseIterator(): TwoPhaseIterator {
    return this.#check;
  }

  docID(): number {
    return this.#docs.docID();
  }

  score(): number {
    const value = Math.fround(this.values.floatVal(this.docID()));
    return value > -Infinity ? value : -MAX_FLOAT;
  }

  getMaxScore(_upTo: number): number {
    return Infinity;
  }
}

export class TestingScorer extends ValueSourceScorer {
  constructor(
    weight: Weight,
    context: LeafReaderContext,
    values: FunctionValues,
    private readonly test: (doc: number) => boolean,
  ) {
    super(weight, context, values);
  }

  matches(doc: number): boolean {
    return this.test(doc);
  }
}
