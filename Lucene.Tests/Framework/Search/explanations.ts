import { fail, nearlyEqual } from '../verdicts';
import type { AnyExplanation } from './AnySearcher';

/** Explanations are worked out apart from scores, often in doubles. */
const TOLERANCE = 1e-4;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const max = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));

/** What a step's description says its value is, or null if it names no plain arithmetic. */
function claimedValue(description: string, values: number[]): number | null {
  const tieBreaker = /max plus (\S+) times others of:$/.exec(description)?.[1];
  if (tieBreaker !== undefined) return max(values) + Number(tieBreaker) * (sum(values) - max(values));
  if (description.endsWith('sum of:')) return sum(values);
  if (description.endsWith('product of:')) return values.reduce((a, b) => a * b, 1);
  if (description.endsWith('max of:')) return max(values);
  return values.length === 1 && description.endsWith('result of:') ? values[0] : null;
}

function checkArithmetic(step: AnyExplanation): void {
  const details = (step.getDetails() ?? []).filter((detail) => detail.isMatch() || detail.getValue() === 0);
  if (details.length === 0 || !step.isMatch()) return;
  const description = step.getDescription() ?? '';
  const values = details.map((detail) => detail.getValue());
  const claimed = claimedValue(description.trim(), values);
  if (claimed !== null && !nearlyEqual(claimed, step.getValue(), TOLERANCE)) {
    fail(`the step "${description}" has the value ${step.getValue()}, but its details give ${claimed}:\n${step}`);
  }
  details.forEach(checkArithmetic);
}

export function checkExplanation(doc: number, score: number, deep: boolean, explanation: AnyExplanation): void {
  if (!explanation.isMatch()) fail(`document ${doc} matches, but is explained as no match:\n${explanation}`);
  if (!nearlyEqual(score, explanation.getValue(), TOLERANCE)) {
    fail(`document ${doc} scores ${score}, but is explained as ${explanation.getValue()}:\n${explanation}`);
  }
  if (deep) checkArithmetic(explanation);
}
