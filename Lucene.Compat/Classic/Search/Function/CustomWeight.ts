import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { IndexReader } from '../../Index/IndexReader';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { coreScorerOf, LoweredWeight } from '../Lowering/LoweredWeight';
import type { Weight } from '../Weight';
import type { CustomScoreQuery } from './CustomScoreQuery';
import { CustomScorer } from './CustomScorer';
import { takesArray } from '../../../Common/takesArray';

const fround = Math.fround;

/** The weight of a `CustomScoreQuery`. As in Lucene, the boost counts twice: in normalising, and in each score. */
export class CustomWeight extends LoweredWeight {
  private readonly strict: boolean;

  constructor(
    private readonly query: CustomScoreQuery,
    private readonly inner: Weight,
    private readonly sources: readonly Weight[],
    private readonly givenAsArray: boolean,
  ) {
    super();
    this.strict = query.isStrict();
  }

  getQuery(): CustomScoreQuery {
    return this.query;
  }

  getValue(): number {
    return this.query.getBoost();
  }

  sumOfSquaredWeights(): number {
    let sum = fround(this.inner.sumOfSquaredWeights());
    for (const source of this.sources) {
      const share = source.sumOfSquaredWeights();
      if (!this.strict) sum = fround(sum + share);
    }
    return fround(sum * fround(this.getValue() * this.getValue()));
  }

  normalize(norm: number): void {
    const boosted = fround(fround(norm) * this.getValue());
    this.inner.normalize(boosted);
    for (const source of this.sources) source.normalize(this.strict ? 1 : boosted);
  }

  coreScorer(reader: IndexReader): CoreScorer | null {
    const inner = coreScorerOf(this.inner, reader);
    if (inner === null) return null;
    const sources = this.sources.map((source) => coreScorerOf(source, reader));
    const formula = this.query.formulaFor(reader);
    return new CustomScorer(
      inner,
      sources,
      formula,
      this.getValue(),
      this.givenAsArray || takesArray(formula.customScore),
    );
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const inner = this.inner.explain(reader, doc);
    if (!inner.isMatch()) return inner;
    const values = this.sources.map((source) => source.explain(reader, doc));
    const formula = this.query.formulaFor(reader);
    const asArray = takesArray(formula.customExplain) || values.length > 1;
    const custom =
      asArray || values.length === 1 ? formula.customExplain(doc, inner, asArray ? values : values[0]) : inner;
    return withDetails(
      new ComplexExplanation(true, this.getValue() * custom.getValue(), `${this.query.toString('')}, product of:`),
      custom,
      new Explanation(this.getValue(), 'queryBoost'),
    );
  }
}
