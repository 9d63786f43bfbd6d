export { AfterEffect, AfterEffectB, AfterEffectL } from './AfterEffect';
export { Axiomatic } from './Axiomatic';
export {
  AxiomaticF1EXP,
  AxiomaticF1LOG,
  AxiomaticF2EXP,
  AxiomaticF2LOG,
  AxiomaticF3EXP,
  AxiomaticF3LOG,
  type AxiomaticModel,
} from './AxiomaticModels';
export { BasicModel, BasicModelG, BasicModelIF, BasicModelIn, BasicModelIne } from './BasicModel';
export { BasicStats } from './BasicStats';
export { BM25Similarity } from './BM25Similarity';
export { BooleanSimilarity } from './BooleanSimilarity';
export { ClassicSimilarity } from './ClassicSimilarity';
export { DFISimilarity } from './DFISimilarity';
export { DFRSimilarity } from './DFRSimilarity';
export { Distribution, DistributionLL, DistributionSPL } from './Distribution';
export { IBSimilarity } from './IBSimilarity';
export { Independence, IndependenceChiSquared, IndependenceSaturated, IndependenceStandardized } from './Independence';
export { IndriDirichletSimilarity } from './IndriDirichletSimilarity';
export { Lambda, LambdaDF, LambdaTTF } from './Lambda';
export { LMDirichletSimilarity } from './LMDirichletSimilarity';
export { LMJelinekMercerSimilarity } from './LMJelinekMercerSimilarity';
export { LMSimilarity } from './LMSimilarity';
export { MultiSimilarity } from './MultiSimilarity';
export { Normalization, NormalizationH1, NormalizationH2, NormalizationH3, NormalizationZ } from './Normalization';
export { PerFieldSimilarityWrapper } from './PerFieldSimilarityWrapper';
export { RawTFSimilarity } from './RawTFSimilarity';
export { Similarity } from './Similarity';
export { SimilarityBase } from './SimilarityBase';
export { TFIDFSimilarity } from './TFIDFSimilarity';
