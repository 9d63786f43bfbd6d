import { KnnFloatVectorField } from './KnnFloatVectorField';

/**
 * The earlier name of `KnnFloatVectorField`.
 * @deprecated Use `KnnFloatVectorField`.
 */
export class KnnVectorField extends KnnFloatVectorField {}
