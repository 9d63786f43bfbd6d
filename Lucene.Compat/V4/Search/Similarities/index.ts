export { BM25Similarity } from './BM25Similarity';
export {
  BasicModel,
  BasicModelBE,
  BasicModelD,
  BasicModelG,
  BasicModelIF,
  BasicModelIn,
  BasicModelIne,
  BasicModelP,
  AfterEffect,
  AfterEffectB,
  AfterEffectL,
  DFRSimilarity,
} from './DFRSimilarity';
export {
  Distribution,
  DistributionLL,
  DistributionSPL,
  Lambda,
  LambdaDF,
  LambdaTTF,
  IBSimilarity,
} from './IBSimilarity';
export { LMSimilarity, LMDirichletSimilarity, LMJelinekMercerSimilarity } from './LMSimilarity';
export { MultiSimilarity, PerFieldSimilarityWrapper } from './MultiSimilarity';
export { Normalization, NormalizationH1, NormalizationH2, NormalizationH3, NormalizationZ } from './Normalization';
export { Similarity, type TermStatisticsList } from './Similarity';
export { BasicStats, SimilarityBase } from './SimilarityBase';
export { TFIDFSimilarity, DefaultSimilarity } from './TFIDFSimilarity';
