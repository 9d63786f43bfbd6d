import { KnnFloatVectorQuery } from './KnnFloatVectorQuery';

/**
 * The earlier name of `KnnFloatVectorQuery`.
 * @deprecated Use `KnnFloatVectorQuery`.
 */
export class KnnVectorQuery extends KnnFloatVectorQuery {}
