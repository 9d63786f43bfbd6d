import * as models from '../../../Lucene/Search/Similarities/index';
import { PerFieldSimilarityWrapper } from '../../../Lucene/Search/Similarities/PerFieldSimilarityWrapper';
import type { Similarity } from '../../../Lucene/Search/Similarities/Similarity';
import { stringHashCode } from '../../../Lucene/Util/Objects';
import { forked, Random } from '../Random';

function randomModel(random: Random): Similarity {
  const one = <T>(...classes: (new () => T)[]): T => new (random.pick(classes))();
  const normalization = (): models.Normalization =>
    one<models.Normalization>(models.NormalizationH1, models.NormalizationH2, models.NormalizationZ);
  return random.pick<() => Similarity>([
    () => new models.BM25Similarity(),
    () => new models.BM25Similarity(3 * random.nextFloat(), random.nextFloat()),
    () => one<Similarity>(models.ClassicSimilarity, models.BooleanSimilarity),
    () => one<Similarity>(models.AxiomaticF2EXP, models.AxiomaticF2LOG, models.LMDirichletSimilarity),
    () => new models.LMJelinekMercerSimilarity(0.1 + 0.8 * random.nextFloat()),
    () =>
      new models.DFISimilarity(one<models.Independence>(models.IndependenceChiSquared, models.IndependenceSaturated)),
    () =>
      new models.DFRSimilarity(
        one<models.BasicModel>(models.BasicModelG, models.BasicModelIF, models.BasicModelIn, models.BasicModelIne),
        one<models.AfterEffect>(models.AfterEffectB, models.AfterEffectL),
        normalization(),
      ),
    () =>
      new models.IBSimilarity(
        one<models.Distribution>(models.DistributionLL, models.DistributionSPL),
        one<models.Lambda>(models.LambdaDF, models.LambdaTTF),
        normalization(),
      ),
  ])();
}

/** Gives each field a scoring model that the seed decides, to show up code that works only under BM25. */
export class RandomSimilarityProvider extends PerFieldSimilarityWrapper {
  readonly #seed: number;
  readonly #models = new Map<string, Similarity>();

  /** The same seed gives a field the same model, in whatever order fields are met. */
  constructor(random: Random | number) {
    super();
    this.#seed = forked(random).nextInt();
  }

  get(name: string): Similarity {
    let model = this.#models.get(name);
    if (model === undefined)
      this.#models.set(name, (model = randomModel(new Random(this.#seed ^ stringHashCode(name)))));
    return model;
  }

  /** The models chosen so far, by field. */
  override toString(): string {
    return `RandomSimilarityProvider(${[...this.#models].map(([field, model]) => `${field}=${model}`).join(', ')})`;
  }
}
