// The pieces that the explanations and parameter checks of several models share.
import { IllegalArgumentException } from '../../Util/Exceptions';
import { floatToString } from '../../Util/JavaNumbers';
import { Explanation } from '../Explanation';
import type { BasicStats } from './BasicStats';

export function log2(x: number): number {
  return Math.log(x) / Math.LN2;
}

/** A step whose value is rounded to a float. */
export function factor(value: number, description: string, ...details: Explanation[]): Explanation {
  return Explanation.match(Math.fround(value), description, details);
}

/** The boost as a step, unless it is 1. */
export function boostFactors(stats: BasicStats, description: string): Explanation[] {
  return stats.getBoost() === 1 ? [] : [factor(stats.getBoost(), description)];
}

export const DOC_FREQ = 'n, number of documents containing term';
export const DOC_COUNT = 'N, total number of documents with field';
export const FREQ = 'freq, number of occurrences of term in the document';
export const LENGTH = 'dl, length of field';
export const TFN = 'tfn, normalized term frequency';

/** A parameter as a float, once `isValid` has accepted it. */
export function parameter(name: string, value: number, isValid: (value: number) => boolean, rule: string): number {
  const rounded = Math.fround(value);
  if (isValid(rounded)) return rounded;
  throw new IllegalArgumentException(`illegal ${name} value: ${floatToString(rounded)}, must be ${rule}`);
}

export function nonNegative(name: string, value: number): number {
  return parameter(name, value, (x) => x >= 0 && x < Infinity, 'a non-negative finite value');
}

export function fraction(name: string, value: number): number {
  return parameter(name, value, (x) => x >= 0 && x <= 1, 'between 0 and 1');
}
