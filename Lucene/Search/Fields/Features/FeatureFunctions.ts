// A feature's value is kept as the frequency of its term: the top 16 bits, after the sign, of the float.
import { floatToIntBits, floatToString, intBitsToFloat, MAX_FLOAT } from '../../../Util/JavaNumbers';
import { madeBy } from '../../../Util/Origins';

const { fround, log, pow } = Math;

export function encodeFeature(value: number): number {
  return floatToIntBits(value) >>> 15;
}

export function decodeFeature(freq: number): number {
  return freq > 0xfeff ? MAX_FLOAT : intBitsToFloat(freq << 15);
}

/** Turns a feature's value into a score that rises with it. */
export interface FeatureFunction {
  readonly name: string;
  /** The parameters as `toString` shows them. They tell functions of one name apart. */
  readonly settings: string;
  readonly formula: string;
  readonly parameters: readonly (readonly [value: number, description: string])[];
  score(weight: number, value: number): number;
}

const PIVOT = 'k, pivot feature value that would give a score contribution equal to w/2';

export const LINEAR: FeatureFunction = {
  name: 'Linear',
  settings: '',
  formula: 'w * S',
  parameters: [],
  score: (weight, value) => fround(weight * value),
};

export function logFunction(scalingFactor: number): FeatureFunction {
  const made: FeatureFunction = {
    name: 'Log',
    settings: `(scalingFactor=${floatToString(scalingFactor)})`,
    formula: 'w * log(a + S)',
    parameters: [[scalingFactor, 'a, scaling factor']],
    score: (weight, value) => fround(weight * log(fround(scalingFactor + value))),
  };
  return madeBy(made, logFunction, scalingFactor);
}

export function saturationFunction(pivot: number): FeatureFunction {
  const made: FeatureFunction = {
    name: 'Saturation',
    settings: `(pivot=${floatToString(pivot)})`,
    formula: 'w * S / (S + k)',
    parameters: [[pivot, PIVOT]],
    score: (weight, value) => fround(weight * fround(1 - fround(pivot / fround(value + pivot)))),
  };
  return madeBy(made, saturationFunction, pivot);
}

/** Stands in until rewriting has taken a pivot from the index. */
export const AUTOMATIC_SATURATION: FeatureFunction = { ...saturationFunction(1), settings: '(pivot=null)' };

export function sigmoidFunction(pivot: number, exponent: number): FeatureFunction {
  const midpoint = pow(pivot, exponent);
  const made: FeatureFunction = {
    name: 'Sigmoid',
    settings: `(pivot=${floatToString(pivot)}, a=${floatToString(exponent)})`,
    formula: 'w * S^a / (S^a + k^a)',
    parameters: [
      [pivot, PIVOT],
      [exponent, 'a, exponent, higher values make the function grow slower before k and faster after k'],
    ],
    score: (weight, value) => fround(weight * (1 - midpoint / (pow(value, exponent) + midpoint))),
  };
  return madeBy(made, sigmoidFunction, pivot, exponent);
}
