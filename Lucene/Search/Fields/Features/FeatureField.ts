import type { Analyzer } from '../../../Analysis/Analyzer';
import { CharTermAttribute } from '../../../Analysis/Attributes/CharTermAttribute';
import { TermFrequencyAttribute } from '../../../Analysis/Attributes/TermFrequencyAttribute';
import { TokenStream } from '../../../Analysis/TokenStream';
import { Field } from '../../../Documents/Field';
import { frozenType } from '../../../Documents/FieldType';
import { IndexOptions } from '../../../Documents/IndexOptions';
import { StringField } from '../../../Documents/StringField';
import { Term } from '../../../Index/Term';
import { IllegalArgumentException } from '../../../Util/Exceptions';
import { floatToString } from '../../../Util/JavaNumbers';
import { BoostQuery } from '../../BoostQuery';
import type { DoubleValuesSource } from '../../Function/ValuesSources';
import type { Query } from '../../Query';
import type { SortField } from '../../Sorting/SortField';
import * as functions from './FeatureFunctions';
import { FeatureQuery } from './FeatureQuery';
import { FeatureDoubleValuesSource, FeatureSortField } from './FeatureValues';

const fround = Math.fround;
const TYPE = frozenType((type) => type.setIndexOptions(IndexOptions.DOCS_AND_FREQS), StringField.TYPE_NOT_STORED);

class FeatureToken extends TokenStream {
  feature = '';
  freq = 1;
  private pending = false;
  private readonly term = this.addAttribute(CharTermAttribute);
  private readonly frequency = this.addAttribute(TermFrequencyAttribute);

  override reset(): void {
    this.pending = true;
  }

  incrementToken(): boolean {
    if (!this.pending) return false;
    this.pending = false;
    this.clearAttributes();
    this.term.append(this.feature);
    this.frequency.setTermFrequency(this.freq);
    return true;
  }
}

function positive(name: string, value: number): number {
  const float = fround(value);
  if (float > 0 && float < Infinity) return float;
  throw new IllegalArgumentException(`${name} must be > 0, got: ${floatToString(value)}`);
}

function weighted(field: string, feature: string, weight: number, curve: functions.FeatureFunction): Query {
  if (!(weight > 0 && weight <= 64))
    throw new IllegalArgumentException(`weight must be in (0, 64.0], got: ${floatToString(weight)}`);
  const query = new FeatureQuery(field, feature, curve);
  return weight === 1 ? query : new BoostQuery(query, weight);
}

/** A named, positive number, such as a page rank, that adds to scores. It keeps nine significant bits. */
export class FeatureField extends Field {
  private $value = 0;

  /** One feature of a document. A field may hold many, each once. */
  constructor(fieldName: string, featureName: string, featureValue: number) {
    super(fieldName, featureName, TYPE);
    this.setFeatureValue(featureValue);
  }

  /** Scores `weight * value`. */
  static newLinearQuery(fieldName: string, featureName: string, weight: number): Query {
    return weighted(fieldName, featureName, weight, functions.LINEAR);
  }

  /** Scores `weight * log(scalingFactor + value)`. */
  static newLogQuery(fieldName: string, featureName: string, weight: number, scalingFactor: number): Query {
    if (!(scalingFactor >= 1 && fround(scalingFactor) < Infinity)) {
      throw new IllegalArgumentException(`scalingFactor must be >= 1, got: ${floatToString(scalingFactor)}`);
    }
    return weighted(fieldName, featureName, weight, functions.logFunction(fround(scalingFactor)));
  }

  /** Scores `weight * value / (value + pivot)`. The default pivot is about the geometric mean of the indexed values. */
  static newSaturationQuery(fieldName: string, featureName: string, weight = 1, pivot?: number): Query {
    const curve =
      pivot == null ? functions.AUTOMATIC_SATURATION : functions.saturationFunction(positive('pivot', pivot));
    return weighted(fieldName, featureName, weight, curve);
  }

  /** Scores `weight * value^exp / (value^exp + pivot^exp)`. */
  static newSigmoidQuery(fieldName: string, featureName: string, weight: number, pivot: number, exp: number): Query {
    return weighted(
      fieldName,
      featureName,
      weight,
      functions.sigmoidFunction(positive('pivot', pivot), positive('exp', exp)),
    );
  }

  /** Sorts by a feature, highest first. A document without it counts as 0. */
  static newFeatureSort(field: string, featureName: string): SortField {
    return new FeatureSortField(new Term(field, featureName));
  }

  /** The values of a feature, for scoring functions. */
  static newDoubleValues(field: string, featureName: string): DoubleValuesSource {
    return new FeatureDoubleValuesSource(new Term(field, featureName));
  }

  /** The value, as a float. */
  getFeatureValue(): number {
    return this.$value;
  }

  /** Replaces the value. */
  setFeatureValue(featureValue: number): void {
    const value = fround(featureValue);
    if (value >= 2 ** -126 && value < Infinity) {
      this.$value = value;
      return;
    }
    const got = `got: ${floatToString(value)} for feature ${this.stringValue()} on field ${this.name()}`;
    throw new IllegalArgumentException(
      Number.isFinite(value)
        ? `featureValue must be a positive normal float, ${got} which is less than the minimum positive normal float: 1.17549435E-38`
        : `featureValue must be finite, ${got}`,
    );
  }

  override tokenStream(_analyzer: Analyzer, reuse: TokenStream | null): TokenStream {
    const token = reuse instanceof FeatureToken ? reuse : new FeatureToken();
    token.feature = this.fieldsData as string;
    token.freq = functions.encodeFeature(this.$value);
    return token;
  }
}
