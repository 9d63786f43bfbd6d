import { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../../Lucene/Search/TwoPhaseIterator';
import type { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import type { IndexReader } from '../../Index/IndexReader';
import { ComplexExplanation } from '../ComplexExplanation';
import { Explanation, withDetails } from '../Explanation';
import { coreScorerOf, LoweredWeight } from '../Lowering/LoweredWeight';
import type { Weight } from '../Weight';
import type { CustomScoreProvider } from './CustomScoreProvider';
import type { CustomScoreQuery } from './CustomScoreQuery';
import { takesArray } from './takesArray';
import { ValueScorer } from './ValueSourceQuery';

const fround = Math.fround;

/** What scores a segment: a provider, or a query that overrides the methods of Lucene 2. */
export type Formula = Pick<CustomScoreProvider, 'customScore' | 'customExplain'>;

function valueAt(scorer: CoreScorer | null, doc: number): number {
  if (scorer instanceof ValueScorer) return scorer.scoreOf(doc);
  if (scorer === null) return 0;
  return (scorer.docID() < doc ? scorer.iterator().advance(doc) : scorer.docID()) === doc ? scorer.score() : 0;
}

class CustomScorer extends CoreScorer {
  private readonly values: number[] | null;

  constructor(
    private readonly inner: CoreScorer,
    private readonly sources: readonly (CoreScorer | null)[],
    private readonly formula: Formula,
    private readonly boost: number,
    asArray: boolean,
  ) {
    super(NO_WEIGHT);
    const values = sources.map(() => 0);
    // An override for one value that gets an array of one all the same can still calculate with it.
    if (values.length <= 1) Object.defineProperty(values, 'valueOf', { value: () => values[0] ?? 1 });
    this.values = asArray ? values : null;
  }

  iterator(): DocIdSetIterator {
    return this.inner.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.inner.twoPhaseIterator();
  }

  docID(): number {
    return this.inner.docID();
  }

  score(): number {
    const { sources, values } = this;
    const doc = this.inner.docID();
    if (values !== null) for (let i = 0; i < values.length; i++) values[i] = valueAt(sources[i], doc);
    const given = values ?? (sources.length === 0 ? 1 : valueAt(sources[0], doc));
    return fround(this.boost * fround(this.formula.customScore(doc, this.inner.score(), given)));
  }

  getMaxScore(): number {
    return Infinity;
  }
}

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
