import { Explanation } from '../../../Common/Results/Explanation';
import type { CollectionStatistics, TermStatistics } from '../Statistics';
import { smoothedShare } from './Normalization';
import { addFactors, BasicStats, SimilarityBase } from './SimilarityBase';

const { fround, log } = Math;

/** The base of the language models. Modern replacement: `LMSimilarity` of `lucene-ts`. */
export abstract class LMSimilarity extends SimilarityBase {
  /** Creates the model. */
  constructor(
    /** How likely a term is in the whole index. */
    protected readonly collectionModel: LMSimilarity.CollectionModel = new LMSimilarity.DefaultCollectionModel(),
  ) {
    super();
  }

  /** The name and parameters of the smoothing. */
  abstract getName(): string;

  protected override newStats(field: string, queryBoost: number): BasicStats {
    return new LMSimilarity.LMStats(field, queryBoost);
  }

  protected override fillBasicStats(
    stats: BasicStats,
    collectionStats: CollectionStatistics,
    termStats: TermStatistics,
  ): void {
    super.fillBasicStats(stats, collectionStats, termStats);
    (stats as LMSimilarity.LMStats).setCollectionProbability(this.collectionModel.computeProbability(stats));
  }

  protected override explain(expl: Explanation, stats: BasicStats, _doc: number, _freq: number, _docLen: number): void {
    expl.addDetail(new Explanation(probabilityIn(stats), 'collection probability'));
  }

  toString(): string {
    return [`LM ${this.getName()}`, this.collectionModel.getName()].filter(Boolean).join(' - ');
  }
}

export namespace LMSimilarity {
  /** How likely a term is in the whole index, like the modern interface of this name. */
  export interface CollectionModel {
    /** The probability. */
    computeProbability(stats: BasicStats): number;

    /** The model's name, or null. */
    getName(): string | null;
  }

  /** The term's share of all tokens. Modern replacement: `DefaultCollectionModel` of `lucene-ts`. */
  export class DefaultCollectionModel implements CollectionModel {
    /** The probability. */
    computeProbability(stats: BasicStats): number {
      return smoothedShare(stats.getTotalTermFreq(), stats.getNumberOfFieldTokens());
    }

    /** Null: the default goes unnamed. */
    getName(): string | null {
      return null;
    }
  }

  /** Statistics with the term's probability. Modern replacement: `LMStats` of `lucene-ts`. */
  export class LMStats extends BasicStats {
    private $probability = 0;

    /** How likely the term is in the whole index. */
    getCollectionProbability(): number {
      return this.$probability;
    }

    /** Sets how likely the term is in the whole index. */
    setCollectionProbability(probability: number): void {
      this.$probability = fround(probability);
    }
  }
}

function probabilityIn(stats: BasicStats): number {
  return (stats as LMSimilarity.LMStats).getCollectionProbability();
}

/** A language model with a Dirichlet prior. Modern replacement: `LMDirichletSimilarity` of `lucene-ts`. */
export class LMDirichletSimilarity extends LMSimilarity {
  private readonly $mu: number;

  /** Creates the model; `mu` is 2000 unless given. */
  constructor(...args: [mu?: number] | [collectionModel: LMSimilarity.CollectionModel, mu?: number]) {
    super(typeof args[0] === 'object' ? args[0] : undefined);
    this.$mu = fround((typeof args[0] === 'object' ? args[1] : args[0]) ?? 2000);
  }

  /** The weight of the prior. */
  getMu(): number {
    return this.$mu;
  }

  getName(): string {
    return `Dirichlet(${this.$mu.toFixed(6)})`;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const [term, document] = this.$parts(stats, freq, docLen);
    return Math.max(0, fround(stats.getTotalBoost() * fround(term + document))) || 0;
  }

  protected override explain(expl: Explanation, stats: BasicStats, doc: number, freq: number, docLen: number): void {
    const [term, document] = this.$parts(stats, freq, docLen);
    addFactors(
      expl,
      stats,
      new Explanation(this.$mu, 'mu'),
      new Explanation(term, 'term weight'),
      new Explanation(document, 'document norm'),
    );
    super.explain(expl, stats, doc, freq, docLen);
  }

  private $parts(stats: BasicStats, freq: number, docLen: number): [term: number, document: number] {
    return [
      log(fround(1 + fround(freq / fround(this.$mu * probabilityIn(stats))))),
      log(fround(this.$mu / fround(docLen + this.$mu))),
    ];
  }
}

/** A language model mixed with that of the index. Modern replacement: `LMJelinekMercerSimilarity` of `lucene-ts`. */
export class LMJelinekMercerSimilarity extends LMSimilarity {
  private readonly $lambda: number;

  /** Creates the model. */
  constructor(...args: [lambda: number] | [collectionModel: LMSimilarity.CollectionModel, lambda: number]) {
    super(args.length === 2 ? args[0] : undefined);
    this.$lambda = fround(args.at(-1) as number);
  }

  /** The share of the index's model. */
  getLambda(): number {
    return this.$lambda;
  }

  getName(): string {
    return `Jelinek-Mercer(${this.$lambda.toFixed(6)})`;
  }

  protected score(stats: BasicStats, freq: number, docLen: number): number {
    const own = fround(fround(fround(1 - this.$lambda) * freq) / docLen);
    return fround(
      stats.getTotalBoost() * fround(log(fround(1 + fround(own / fround(this.$lambda * probabilityIn(stats)))))),
    );
  }

  protected override explain(expl: Explanation, stats: BasicStats, doc: number, freq: number, docLen: number): void {
    addFactors(expl, stats, new Explanation(this.$lambda, 'lambda'));
    super.explain(expl, stats, doc, freq, docLen);
  }
}
