import {
  BoolDocValues as CoreBoolDocValues,
  DoubleDocValues as CoreDoubleDocValues,
  FloatDocValues as CoreFloatDocValues,
  IntDocValues as CoreIntDocValues,
  LongDocValues as CoreLongDocValues,
  StrDocValues as CoreStrDocValues,
} from '../../../../Lucene/Search/Function/TypedValues';
import { lowered, type ValueSource } from './ValueSource';

/** Values that are floats, from which the other types follow. Modern replacement: `FloatDocValues` of `lucene-ts`. */
export abstract class FloatDocValues extends CoreFloatDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}

/** Values that are doubles, from which the other types follow. Modern replacement: `DoubleDocValues` of `lucene-ts`. */
export abstract class DoubleDocValues extends CoreDoubleDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}

/** Values that are ints, from which the other types follow. Modern replacement: `IntDocValues` of `lucene-ts`. */
export abstract class IntDocValues extends CoreIntDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}

/** Values that are longs, from which the other types follow. Modern replacement: `LongDocValues` of `lucene-ts`. */
export abstract class LongDocValues extends CoreLongDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}

/** Values that are Booleans, from which the other types follow. Modern replacement: `BoolDocValues` of `lucene-ts`. */
export abstract class BoolDocValues extends CoreBoolDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}

/** Values that are texts, from which the other types follow. Modern replacement: `StrDocValues` of `lucene-ts`. */
export abstract class StrDocValues extends CoreStrDocValues {
  /** Creates the values of a source. */
  constructor(vs: ValueSource) {
    super(lowered(vs));
  }
}
