// What Lucene has in its `search` package. The fields are listed in ../Fields/index.ts.
export type { KnnCollector } from '../../Codecs/Api/Vectors/KnnCollector';
export type { VectorScorer } from '../../Codecs/Api/Vectors/VectorScorer';
export { AbstractKnnCollector } from './AbstractKnnCollector';
export { AbstractKnnVectorQuery } from './AbstractKnnVectorQuery';
export { AbstractVectorSimilarityQuery } from './AbstractVectorSimilarityQuery';
export { ByteVectorSimilarityQuery } from './ByteVectorSimilarityQuery';
export { FloatVectorSimilarityQuery } from './FloatVectorSimilarityQuery';
export { KnnByteVectorQuery } from './KnnByteVectorQuery';
export { KnnFloatVectorQuery } from './KnnFloatVectorQuery';
export { KnnVectorQuery } from './KnnVectorQuery';
export { TopKnnCollector } from './TopKnnCollector';
