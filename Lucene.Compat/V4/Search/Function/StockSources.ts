import {
  ConstValueSource as CoreConstValueSource,
  DoubleConstValueSource as CoreDoubleConstValueSource,
} from '../../../../Lucene/Search/Function/Sources/Constants';
import {
  DocFreqValueSource as CoreDocFreqValueSource,
  MaxDocValueSource as CoreMaxDocValueSource,
  NumDocsValueSource as CoreNumDocsValueSource,
  SumTotalTermFreqValueSource as CoreSumTotalTermFreqValueSource,
  TermFreqValueSource as CoreTermFreqValueSource,
  TotalTermFreqValueSource as CoreTotalTermFreqValueSource,
} from '../../../../Lucene/Search/Function/Sources/IndexSources';
import { IfFunction as CoreIfFunction } from '../../../../Lucene/Search/Function/Sources/Logic';
import {
  LinearFloatFunction as CoreLinearFloatFunction,
  RangeMapFloatFunction as CoreRangeMapFloatFunction,
  ReciprocalFloatFunction as CoreReciprocalFloatFunction,
  ScaleFloatFunction as CoreScaleFloatFunction,
} from '../../../../Lucene/Search/Function/Sources/Mappings';
import { DefFunction as CoreDefFunction } from '../../../../Lucene/Search/Function/Sources/MultiFunction';
import { LiteralValueSource as CoreLiteralValueSource } from '../../../../Lucene/Search/Function/Sources/TextSources';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { lowered, StockValueSource, ValueSource } from './ValueSource';

/** One float for all documents. Modern replacement: `ConstValueSource` of `lucene-ts`. */
export class ConstValueSource extends StockValueSource {
  /** Creates the source. */
  constructor(constant: number) {
    super(new CoreConstValueSource(constant));
  }
}

/** One double for all documents. Modern replacement: `DoubleConstValueSource` of `lucene-ts`. */
export class DoubleConstValueSource extends StockValueSource {
  /** Creates the source. */
  constructor(constant: number) {
    super(new CoreDoubleConstValueSource(constant));
  }
}

/** One text for all documents. Modern replacement: `LiteralValueSource` of `lucene-ts`. */
export class LiteralValueSource extends StockValueSource {
  /** Creates the source. */
  constructor(text: string) {
    super(new CoreLiteralValueSource(text));
  }
}

/** `slope * x + intercept`. Modern replacement: `LinearFloatFunction` of `lucene-ts`. */
export class LinearFloatFunction extends StockValueSource {
  /** Creates the source. */
  constructor(source: ValueSource, slope: number, intercept: number) {
    super(new CoreLinearFloatFunction(lowered(source), slope, intercept));
  }
}

/** `a / (m * x + b)`. Modern replacement: `ReciprocalFloatFunction` of `lucene-ts`. */
export class ReciprocalFloatFunction extends StockValueSource {
  /** Creates the source. */
  constructor(source: ValueSource, m: number, a: number, b: number) {
    super(new CoreReciprocalFloatFunction(lowered(source), m, a, b));
  }
}

/** The values stretched to run from `min` to `max`. Modern replacement: `ScaleFloatFunction` of `lucene-ts`. */
export class ScaleFloatFunction extends StockValueSource {
  /** Creates the source. */
  constructor(source: ValueSource, min: number, max: number) {
    super(new CoreScaleFloatFunction(lowered(source), min, max));
  }
}

/** `target` for values from `min` to `max`, and else `def` or the value itself. Modern replacement: `RangeMapFloatFunction` of `lucene-ts`. */
export class RangeMapFloatFunction extends StockValueSource {
  /** Creates the source. */
  constructor(
    source: ValueSource,
    min: number,
    max: number,
    target: ValueSource | number,
    def: ValueSource | number | null,
  ) {
    super(
      new CoreRangeMapFloatFunction(
        lowered(source),
        min,
        max,
        target instanceof ValueSource ? lowered(target) : target,
        def instanceof ValueSource ? lowered(def) : def,
      ),
    );
  }
}

/** One of two sources, as a third says. Modern replacement: `IfFunction` of `lucene-ts`. */
export class IfFunction extends StockValueSource {
  /** Creates the source. */
  constructor(ifSource: ValueSource, trueSource: ValueSource, falseSource: ValueSource) {
    super(new CoreIfFunction(lowered(ifSource), lowered(trueSource), lowered(falseSource)));
  }
}

/** The first source that has a value. Modern replacement: `DefFunction` of `lucene-ts`. */
export class DefFunction extends StockValueSource {
  /** Creates the source. */
  constructor(sources: readonly ValueSource[]) {
    super(new CoreDefFunction(sources.map(lowered)));
  }
}

/** The number of documents, deleted ones included. Modern replacement: `MaxDocValueSource` of `lucene-ts`. */
export class MaxDocValueSource extends StockValueSource {
  /** Creates the source. */
  constructor() {
    super(new CoreMaxDocValueSource());
  }
}

/** The number of live documents. Modern replacement: `NumDocsValueSource` of `lucene-ts`. */
export class NumDocsValueSource extends StockValueSource {
  /** Creates the source. */
  constructor() {
    super(new CoreNumDocsValueSource());
  }
}

/** How many documents have a term. Modern replacement: `DocFreqValueSource` of `lucene-ts`. */
export class DocFreqValueSource extends StockValueSource {
  /** Creates the source; `field` and `val` only name it. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(new CoreDocFreqValueSource(field, val, indexedField, indexedBytes));
  }
}

/** How often a term occurs in the document. Modern replacement: `TermFreqValueSource` of `lucene-ts`. */
export class TermFreqValueSource extends StockValueSource {
  /** Creates the source; `field` and `val` only name it. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(new CoreTermFreqValueSource(field, val, indexedField, indexedBytes));
  }
}

/** How often a term occurs in the index. Modern replacement: `TotalTermFreqValueSource` of `lucene-ts`. */
export class TotalTermFreqValueSource extends StockValueSource {
  /** Creates the source; `field` and `val` only name it. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(new CoreTotalTermFreqValueSource(field, val, indexedField, indexedBytes));
  }
}

/** The number of a field's tokens in the index. Modern replacement: `SumTotalTermFreqValueSource` of `lucene-ts`. */
export class SumTotalTermFreqValueSource extends StockValueSource {
  /** Creates the source. */
  constructor(indexedField: string) {
    super(new CoreSumTotalTermFreqValueSource(indexedField));
  }
}
