import { InvalidArgumentError, Option } from 'commander';
import { ANALYZERS } from './Schema/analyzers';
import { FIELD_KINDS, type FieldKind } from './Schema/Schema';

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) < 2 ** 31) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${2 ** 31 - 1}.`);
  };
}

/** Gathers a repeated or comma-separated option. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((item) => item.trim())];
}

export function analyzerOption(description: string): Option {
  return new Option('-a, --analyzer <name>', description).choices(Object.keys(ANALYZERS));
}

export function typeOption(description: string): Option {
  return new Option('-t, --type <field:type>', `${description}: ${FIELD_KINDS.join(', ')}`).argParser(
    (text, earlier: Map<string, FieldKind> = new Map()) => {
      const colon = text.lastIndexOf(':');
      const kind = FIELD_KINDS.find((each) => each === text.slice(colon + 1));
      if (colon < 1 || !kind)
        throw new InvalidArgumentError(`Write field:type, with one of ${FIELD_KINDS.join(', ')}.`);
      return earlier.set(text.slice(0, colon), kind);
    },
  );
}
