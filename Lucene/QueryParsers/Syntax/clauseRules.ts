import { Operator } from '../Operator';

/** The operator before a clause, with the numbers that `addClause` is given. */
export enum Conjunction {
  NONE = 0,
  AND = 1,
  OR = 2,
}

/** The sign on a clause, with the numbers that `addClause` is given. */
export enum Modifier {
  NONE = 0,
  PROHIBITED = 10,
  REQUIRED = 11,
}

/** What an operator makes of the clause before it, unless that is prohibited. Null leaves it as it is. */
export function occurBefore(conjunction: Conjunction, operator: Operator): 'MUST' | 'SHOULD' | null {
  if (conjunction === Conjunction.AND) return 'MUST';
  return conjunction === Conjunction.OR && operator === Operator.AND ? 'SHOULD' : null;
}

/** How a clause occurs. With AND as the default, `OR` outweighs even a `+`. */
export function occurOf(
  conjunction: Conjunction,
  modifier: Modifier,
  operator: Operator,
): 'MUST' | 'SHOULD' | 'MUST_NOT' {
  if (modifier === Modifier.PROHIBITED) return 'MUST_NOT';
  if (operator === Operator.AND) return conjunction === Conjunction.OR ? 'SHOULD' : 'MUST';
  return modifier === Modifier.REQUIRED || conjunction === Conjunction.AND ? 'MUST' : 'SHOULD';
}

/** The message for a pattern that starts with a wildcard. */
export const LEADING_WILDCARD = "'*' or '?' not allowed as first character in WildcardQuery";
/** The message for a prefix that starts with a star. */
export const LEADING_STAR = "'*' not allowed as first character in PrefixQuery";
/** The message for a number after `~` that is out of range. */
export const BAD_SIMILARITY = 'Minimum similarity for a FuzzyQuery has to be between 0.0f and 1.0f !';
