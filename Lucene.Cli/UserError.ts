import { IOException } from '../Lucene/Util/Exceptions';

export const ExitCode = { DONE: 0, PROBLEMS_FOUND: 1, BAD_INPUT: 2, STORAGE: 3, BUG: 70 } as const;

/** A mistake in the arguments or the input. Its message names the cause and the remedy, and is all that is shown. */
export class UserError extends Error {
  static at(file: string, line: number, problem: string): UserError {
    return new UserError(`${file}, line ${line}: ${problem}`);
  }
}

export function exitCodeOf(error: Error): number {
  if (error instanceof UserError) return ExitCode.BAD_INPUT;
  if (error instanceof IOException || 'syscall' in error) return ExitCode.STORAGE;
  const isRefusal = /^(IllegalArgumentException|ParseException|TooMany\w+|TooComplex\w+|FuzzyTermsException)$/;
  return isRefusal.test(error.name) ? ExitCode.BAD_INPUT : ExitCode.BUG;
}

/** A value as a message shows it: quoted, and short. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
}
