import { FieldExistsQuery } from './Fields/FieldExistsQuery';

/** An older name of `FieldExistsQuery`, from when each kind of field had its own. */
export class DocValuesFieldExistsQuery extends FieldExistsQuery {}

/** An older name of `FieldExistsQuery`, from when each kind of field had its own. */
export class NormsFieldExistsQuery extends FieldExistsQuery {}

/** An older name of `FieldExistsQuery`, from when each kind of field had its own. */
export class KnnVectorFieldExistsQuery extends FieldExistsQuery {}
