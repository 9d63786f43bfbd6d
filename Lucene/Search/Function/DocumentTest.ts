import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { TwoPhaseIterator } from '../TwoPhaseIterator';

/** Every document of a segment is a candidate, and a function decides which match. */
export class DocumentTest extends TwoPhaseIterator {
  constructor(
    maxDoc: number,
    private readonly test: (doc: number) => boolean,
    private readonly costOfTest: () => number,
  ) {
    super(DocIdSetIterator.all(maxDoc));
  }

  matches(): boolean {
    return this.test(this.approximation().docID());
  }

  matchCost(): number {
    return this.costOfTest();
  }
}
