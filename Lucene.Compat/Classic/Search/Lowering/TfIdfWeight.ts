import { NormEncoding } from '../../../../Lucene/Codecs/Api/NormEncoding';
import { LeafSimScorer } from '../../../../Lucene/Search/Bulk/LeafSimScorer';
import type { IndexReader } from '../../Index/IndexReader';
import { TfIdfScorer } from '../../../Common/Scoring/TfIdfScorer';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { DefaultSimilarity } from '../DefaultSimilarity';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { LoweredWeight } from './LoweredWeight';
import type { Query } from '../Query';
import { Similarity } from '../Similarity';

const fround = Math.fround;

let stockNorms: Float32Array | undefined;

function decodesAsStock(similarity: Similarity): boolean {
  return similarity.decodeNormValue === Similarity.prototype.decodeNormValue;
}

/** The factor of each unsigned norm byte. */
export function normTableOf(similarity: Similarity): Float32Array {
  if (decodesAsStock(similarity)) return (stockNorms ??= Similarity.getNormDecoder());
  return Float32Array.from({ length: 256 }, (_, norm) => similarity.decodeNormValue((norm << 24) >> 24));
}

/** What a weight knows about its match in one document, and how Lucene 3.6 words it for that kind of query. */
export interface MatchDescription {
  /** What follows `fieldWeight(`. */
  readonly subject: string;
  readonly freq: number;
  /** What goes within `tf(...)`. */
  readonly frequency: string;
  /** The description of the idf, if not what the similarity says. */
  readonly idf?: string;
  /** Whether the line of the field weight leaves out `(MATCH)`. */
  readonly isPlain?: boolean;
}

/** The weight of a term, phrase or span: a match scores `tf * (idf * boost * queryNorm * idf) * norm`. */
export abstract class TfIdfWeight extends LoweredWeight {
  protected readonly idf: number;
  private queryNorm = 0;
  private queryWeight = 0;
  private value = 0;
  private formula: TfIdfScorer | null = null;

  constructor(
    private readonly query: Query,
    protected readonly field: string,
    protected readonly similarity: Similarity,
    protected readonly idfExplanation: Explanation.IDFExplanation,
  ) {
    super();
    this.idf = fround(idfExplanation.getIdf());
  }

  getQuery(): Query {
    return this.query;
  }

  getValue(): number {
    return this.value;
  }

  sumOfSquaredWeights(): number {
    this.queryWeight = fround(this.idf * this.query.getBoost());
    return fround(this.queryWeight * this.queryWeight);
  }

  normalize(norm: number): void {
    this.queryNorm = fround(norm);
    this.queryWeight = fround(this.queryWeight * this.queryNorm);
    this.value = fround(this.queryWeight * this.idf);
    this.formula = null;
  }

  /** @internal */
  override similarityInUse(): Similarity {
    return this.similarity;
  }

  override toString(): string {
    return `weight(${this.query.toString('')})`;
  }

  /** Whether the score is positive, and rises with both the frequency and the norm. */
  protected isMonotonic(): boolean {
    const { similarity, value } = this;
    return (
      value > 0 && value < Infinity && similarity.tf === DefaultSimilarity.prototype.tf && decodesAsStock(similarity)
    );
  }

  /** Turns a frequency in a document of `reader` into its score. */
  simScorer(reader: IndexReader): LeafSimScorer {
    const leaf = reader.coreLeaf();
    // A field without norms gets the byte that means 1, but only in the stock encoding.
    const formula =
      !decodesAsStock(this.similarity) && leaf.getNormValues(this.field) === null
        ? this.formulaWith(new Float32Array(256).fill(1))
        : (this.formula ??= this.formulaWith(normTableOf(this.similarity)));
    return new LeafSimScorer(formula, leaf, this.field, true, NormEncoding.CLASSIC);
  }

  private formulaWith(norms: Float32Array): TfIdfScorer {
    return new TfIdfScorer(
      this.value,
      norms,
      this.similarity.tf === DefaultSimilarity.prototype.tf ? null : this.similarity,
    );
  }

  /** The product of the query's and the field's weight, or just the latter if the former is 1. */
  explainMatch(reader: IndexReader, doc: number, match: MatchDescription): Explanation {
    const text = this.query.toString('');
    const boost = this.query.getBoost();
    const idf = new Explanation(this.idf, match.idf ?? this.idfExplanation.explain());
    const tf = new Explanation(this.similarity.tf(match.freq), `tf(${match.frequency})`);
    const norms = reader.norms(this.field);
    const factor = norms === null ? 1 : this.similarity.decodeNormValue((norms[doc] << 24) >> 24);
    const norm = new Explanation(factor, `fieldNorm(field=${this.field}, doc=${doc})`);
    const fieldWeight = withDetails(
      new ComplexExplanation(
        match.isPlain ? null : tf.isMatch(),
        fround(tf.getValue() * this.idf) * norm.getValue(),
        `fieldWeight(${match.subject} in ${doc}), product of:`,
      ),
      tf,
      idf,
      norm,
    );
    const queryWeight = withDetails(
      new Explanation(fround(boost * this.idf) * this.queryNorm, `queryWeight(${text}), product of:`),
      ...(boost === 1 ? [] : [new Explanation(boost, 'boost')]),
      idf,
      new Explanation(this.queryNorm, 'queryNorm'),
    );
    if (queryWeight.getValue() === 1 && !match.isPlain) return fieldWeight;
    const value = queryWeight.getValue() * fieldWeight.getValue();
    return withDetails(
      new ComplexExplanation(tf.isMatch(), value, `weight(${text} in ${doc}), product of:`),
      queryWeight,
      fieldWeight,
    );
  }
}
