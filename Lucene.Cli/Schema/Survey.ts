import type { ReadOptions, Row, Source } from '../Input/Row';
import { quote, UserError } from '../UserError';
import { ColumnProfile, type Readings } from './ColumnProfile';
import type { DateOrder } from './dates';
import type { DecimalMark } from './numbers';
import type { FieldKind } from './Schema';

/** How one column of one file writes its numbers and dates. */
export interface Notation {
  mark: DecimalMark;
  order: DateOrder;
}

/** A first pass over the files, which decides each field's type before anything is written. */
export class Survey {
  readonly #files = new Map<Source, Map<string, ColumnProfile>>();

  constructor(readonly options: ReadOptions & { decimal?: DecimalMark; dateOrder?: DateOrder }) {}

  see(source: Source, { cells, line }: Row): void {
    if (!this.#files.has(source)) this.#files.set(source, new Map());
    const columns = this.#files.get(source)!;
    for (const cell of cells) {
      if (!columns.has(cell.name)) {
        const { decimal, dateOrder } = this.options;
        const marks: DecimalMark[] = !source.isTable ? ['point'] : decimal ? [decimal] : ['point', 'comma'];
        columns.set(cell.name, new ColumnProfile(marks, dateOrder ? [dateOrder] : ['dmy', 'mdy']));
      }
      columns.get(cell.name)!.see(cell, line);
    }
  }

  /** Adds the fields that `kinds` lacks. */
  decideKinds(kinds: Map<string, FieldKind>): void {
    const byField = new Map<string, [Source, ColumnProfile][]>();
    for (const [source, columns] of this.#files) {
      for (const [name, profile] of columns) {
        if (!byField.has(name)) byField.set(name, []);
        if (profile.values > 0) byField.get(name)!.push([source, profile]);
      }
    }
    for (const [name, uses] of byField) {
      if (kinds.has(name)) continue;
      kinds.set(name, name === 'path' ? 'keyword' : kindOf(uses.map(([, profile]) => profile)));
      if (kinds.get(name) === 'text') this.#warnIfNearlyTyped(name, uses);
    }
  }

  /** Throws if a file leaves open how to read a column of numbers or dates. */
  notations(source: Source, kinds: Map<string, FieldKind>): Map<string, Notation> {
    const columns = [...(this.#files.get(source) ?? [])];
    const dates = columns.filter(([name]) => kinds.get(name) === 'date');
    const numbers = columns.filter(([name]) => !['date', 'text', 'keyword'].includes(kinds.get(name)!));
    const fileOrder = agreedWay(dates.map(([, profile]) => profile.dates));
    const fileMark = agreedWay(numbers.map(([, profile]) => profile.numbers));

    const notations = new Map<string, Notation>();
    for (const [name, { dates: readings }] of dates) {
      const order = choose(
        source,
        name,
        readings,
        fileOrder,
        'have the day or the month first. Pass --date-order dmy or mdy',
      );
      notations.set(name, { mark: 'point', order });
    }
    for (const [name, { numbers: readings }] of numbers) {
      // Where commas separate the columns, a point is the decimal mark.
      const implied = source.delimiter === ',' && readings.contested?.text.includes('.') ? 'point' : undefined;
      const mark = choose(
        source,
        name,
        readings,
        fileMark ?? implied,
        'have a decimal mark or a thousands separator. Pass --decimal point or comma',
      );
      notations.set(name, { mark, order: 'dmy' });
    }
    return notations;
  }

  #warnIfNearlyTyped(name: string, uses: [Source, ColumnProfile][]): void {
    const values = uses.reduce((sum, [, profile]) => sum + profile.values, 0);
    if (values > 0 && uses.every(([, { numbers }]) => !numbers.misfit) && !/id$/.test(name)) {
      const problem = `${quote(name)} has numbers in quotes, so it is indexed as text, without ranges`;
      return this.options.warn(
        `${uses[0][0].path}: ${problem}. For numbers, pass --type ${name}:double in a new index.`,
      );
    }
    if (uses.reduce((sum, [, profile]) => sum + profile.nearlyTyped, 0) * 2 <= values) return;
    for (const [source, { numbers, dates }] of uses) {
      if (!numbers.misfit || !dates.misfit) continue;
      const { line, text } = numbers.misfit.line > dates.misfit.line ? numbers.misfit : dates.misfit;
      const problem = `${quote(text)} is not a plain number or a full date like the rest, so ${quote(name)} is indexed as text`;
      return this.options.warn(
        `${source.path}, line ${line}: ${problem}, without ranges. To confirm, pass --type ${name}:text.`,
      );
    }
  }
}

function kindOf(profiles: ColumnProfile[]): FieldKind {
  const some = (test: (profile: ColumnProfile) => unknown): boolean => profiles.some(test);
  if (profiles.length > 0 && !some(({ dates }) => dates.misfit)) return 'date';
  if (some(({ numbers }) => numbers.misfit) || !some(({ hasNumber }) => hasNumber)) return 'text';
  if (!some(({ needsLong }) => needsLong) || some(({ hasFraction }) => hasFraction)) return 'double';
  return some(({ exceedsLong }) => exceedsLong) ? 'keyword' : 'long';
}

/** The one way that the file's unambiguous columns use, if there is one. */
function agreedWay<Way extends string>(columns: Readings<Way>[]): Way | undefined {
  const proven = new Set(columns.filter(({ ways }) => ways.length === 1).map(({ ways }) => ways[0]));
  return proven.size === 1 ? [...proven][0] : undefined;
}

function choose<Way extends string>(
  source: Source,
  name: string,
  readings: Readings<Way>,
  fileWay: Way | undefined,
  doubt: string,
): Way {
  const { ways, contested, misfit } = readings;
  if (misfit) {
    const remedy = 'Correct it, or give the field another type with --type in a new index.';
    throw UserError.at(
      source.path,
      misfit.line,
      `${quote(misfit.text)} does not fit the other values or the type of ${quote(name)}. ${remedy}`,
    );
  }
  if (ways.length === 1 || !contested) return ways[0];
  if (fileWay) return fileWay;
  throw UserError.at(source.path, contested.line, `${quote(contested.text)} in ${quote(name)} may ${doubt}.`);
}
