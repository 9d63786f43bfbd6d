import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { floatToString } from '../Util/JavaNumbers';
import { Explanation } from './Explanation';
import type { Query } from './Query';
import { advanceToMatch } from './Scorer';
import { Weight } from './Weight';

const fround = Math.fround;

/** The base of weights that give every match the same score. */
export abstract class ConstantScoreWeight extends Weight {
  readonly #score: number;

  /** A weight whose matches all get `score`, usually the boost. */
  constructor(query: Query, score: number) {
    super(query);
    this.#score = fround(score);
  }

  /** The score of every match. */
  protected score(): number {
    return this.#score;
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const query = this.getQuery().toString('');
    if (!advanceToMatch(this.scorer(context), doc)) return Explanation.noMatch(`${query} doesn't match id ${doc}`);
    return Explanation.match(this.#score, this.#score === 1 ? query : `${query}^${floatToString(this.#score)}`);
  }
}
