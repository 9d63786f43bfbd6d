export { BM25Similarity } from './BM25Similarity';
export { Similarity } from './Similarity';
