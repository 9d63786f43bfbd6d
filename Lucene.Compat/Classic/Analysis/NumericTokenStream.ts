import type { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
import type { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import { TypeAttribute } from '../../../Lucene/Analysis/Attributes/TypeAttribute';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';
import { toInt, toLong } from '../../../Lucene/Util/JavaNumbers';
import { NumericUtils } from '../../../Lucene/Util/NumericUtils';
import { checkPrecisionStep, toPrefixCoded, type Width } from '../../Common/PrefixCoding';
import { TokenStream } from './TokenStream';

const DEFAULT_PRECISION_STEP = 4;

/**
 * The terms that `NumericRangeQuery` searches: one number at ever lower precision. Modern replacement: `IntPoint`,
 * `LongPoint`, `FloatPoint` and `DoublePoint`.
 */
export class NumericTokenStream extends TokenStream {
  /** The type of the first token, which is the exact number. */
  static readonly TOKEN_TYPE_FULL_PREC = 'fullPrecNumeric';
  /** The type of the further tokens. */
  static readonly TOKEN_TYPE_LOWER_PREC = 'lowerPrecNumeric';

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #precisionStep: number;
  #value = 0n;
  #width: Width | 0 = 0;
  #shift = 0;

  /** Each token drops `precisionStep` more bits: 4 by default. Set a value before use. */
  constructor(precisionStep?: number);
  /** The same, with a source or factory of attributes. */
  constructor(attributes: AttributeSource | AttributeFactory, precisionStep: number);
  constructor(first?: number | AttributeSource | AttributeFactory, second?: number) {
    super(typeof first === 'object' ? first : undefined);
    this.#precisionStep = checkPrecisionStep((typeof first === 'number' ? first : second) ?? DEFAULT_PRECISION_STEP);
  }

  /** Starts on an int. */
  setIntValue(value: number): this {
    return this.#start(BigInt(toInt(value)), 32);
  }

  /** Starts on a long. */
  setLongValue(value: number | bigint): this {
    return this.#start(toLong(value), 64);
  }

  /** Starts on a float. */
  setFloatValue(value: number): this {
    return this.#start(BigInt(NumericUtils.floatToSortableInt(value)), 32);
  }

  /** Starts on a double. */
  setDoubleValue(value: number): this {
    return this.#start(NumericUtils.doubleToSortableLong(value), 64);
  }

  /** How many more bits each token drops. */
  getPrecisionStep(): number {
    return this.#precisionStep;
  }

  override reset(): void {
    this.#checkedWidth();
    this.#shift = 0;
  }

  override incrementToken(): boolean {
    const width = this.#checkedWidth();
    if (this.#shift >= width) return false;
    const isExact = this.#shift === 0;
    this.clearAttributes();
    this.#term.append(toPrefixCoded(this.#value, width, this.#shift));
    this.#type.setType(isExact ? NumericTokenStream.TOKEN_TYPE_FULL_PREC : NumericTokenStream.TOKEN_TYPE_LOWER_PREC);
    this.#increment.setPositionIncrement(isExact ? 1 : 0);
    this.#shift += this.#precisionStep;
    return true;
  }

  /** The width of the value and the precision step. */
  override toString(): string {
    return `(numeric,valSize=${this.#width},precisionStep=${this.#precisionStep})`;
  }

  #start(value: bigint, width: Width): this {
    this.#value = value;
    this.#width = width;
    this.#shift = 0;
    return this;
  }

  #checkedWidth(): Width {
    if (this.#width === 0) throw new IllegalStateException('call set???Value() before usage');
    return this.#width;
  }
}
