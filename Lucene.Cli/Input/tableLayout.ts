import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { readDate } from '../Schema/dates';
import { readNumber } from '../Schema/numbers';
import { quote, UserError } from '../UserError';
import { cleanText, fieldName, type ReadOptions, type Source } from './Row';

/** In a tie the earlier wins, as commas also turn up in numbers and prose. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 50;

export interface TableRow {
  line: number;
  cells: string[];
}

export interface Layout {
  delimiter: string;
  /** Empty for a column without a name. */
  names: string[];
  /** The line on which the header starts; 0 if there is none. */
  headerLine: number;
}

export function parserOptions(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
}

/** Numbers the rows of a table by the line on which each starts. */
export function rowNumberer(): (record: string[]) => TableRow {
  let next = 1;
  return (record) => {
    const line = next++;
    for (const cell of record) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    return { line, cells: record.map(cleanText) };
  };
}

/** Finds the delimiter and the header from the start of a table. Null if the table is empty. */
export function findLayout(sample: string, source: Source, options: ReadOptions): Layout | null {
  const declared = /^"?sep=(.)"?\n/i.exec(sample)?.[1];
  const usual = source.format === 'tsv' ? '\t' : ',';
  const from = Math.max(options.headerLine ?? 1, declared ? 2 : 1);
  const delimiter = options.delimiter ?? declared ?? guessDelimiter(sample, from) ?? usual;
  if (options.columns)
    return { delimiter, names: options.columns.map(fieldName), headerLine: options.headerLine ?? from - 1 };

  const rows = sampleRows(sample, delimiter, from);
  if (rows.length === 0) {
    if (sample.replace(/^"?sep=.*|[\s,;]/gi, '') === '') return null;
    throw UserError.at(
      source.path,
      from,
      'found no header row here. Check --header-line, and that every quote is closed.',
    );
  }
  const position = options.headerLine ? 0 : headerPosition(rows);
  const { line, cells } = rows[position];
  if (position > 0) options.warn(`${source.path}: took line ${line} as the header, and skipped the text above it.`);
  if (!options.headerLine) refuseData(source, rows[position], rows[position + 1]);

  const names = cells.map(fieldName);
  const repeated = names.find((name, column) => name && names.indexOf(name) < column);
  if (repeated)
    throw UserError.at(
      source.path,
      line,
      `two columns are named ${quote(repeated)}. Rename one, or pass --columns and --header-line.`,
    );
  return { delimiter, names, headerLine: line };
}

/** The first rows that are not empty. The sample may end within a quoted cell, which only ends the list. */
function sampleRows(sample: string, delimiter: string, fromLine: number): TableRow[] {
  const options = { ...parserOptions(delimiter), skip_records_with_error: true, to: fromLine + 4 * SAMPLE_ROWS };
  const rows = (parse(sample, options) as string[][]).map(rowNumberer());
  return rows.filter(({ line, cells }) => line >= fromLine && cells.some(Boolean)).slice(0, SAMPLE_ROWS);
}

/** The delimiter that splits the most rows into the same number of cells. */
function guessDelimiter(sample: string, fromLine: number): string | undefined {
  let best: string | undefined;
  let bestCount = 0;
  for (const delimiter of DELIMITERS.filter((each) => sample.includes(each))) {
    const widths = sampleRows(sample, delimiter, fromLine).map(({ cells }) => cells.length);
    const count = Math.max(
      0,
      ...widths.map((width) => (width > 1 ? widths.filter((each) => each === width).length : 0)),
    );
    if (count > bestCount && count * 3 >= widths.length && (count > 1 || widths[0] > 1))
      [best, bestCount] = [delimiter, count];
  }
  return best;
}

/** A title or a note fills few cells, where a header names all the columns that are in use. */
function headerPosition(rows: TableRow[]): number {
  const filled = rows.map(({ cells }) => cells.filter(Boolean).length);
  const typical = [...filled].sort((a, b) => a - b)[Math.floor(filled.length * 0.75)];
  const isHeader = ({ cells }: TableRow, i: number): boolean =>
    filled[i] >= typical ||
    (filled[i] * 2 > typical && filled[i] > 2) ||
    (cells[0] === '' && filled[i] === typical - 1);
  return rows.findIndex(isHeader);
}

/** Years are common as column names; other numbers and dates above their like mean that the header is missing. */
function refuseData(source: Source, header: TableRow, next: TableRow | undefined): void {
  const isNumber = (text = ''): boolean => (readNumber(text, 'point') ?? readNumber(text, 'comma')) !== null;
  const isDate = (text = ''): boolean => (readDate(text, 'dmy') ?? readDate(text, 'mdy')) !== null;
  const value = header.cells.find((text, column) => {
    const below = next?.cells[column];
    return (isNumber(text) && isNumber(below) && !/^(19|20)\d\d$/.test(text)) || (isDate(text) && isDate(below));
  });
  if (value === undefined) return;
  const remedy = `If the file has no header, name its columns with --columns. If this is the header, pass --header-line ${header.line}.`;
  throw UserError.at(source.path, header.line, `${quote(value)} looks like a value, not a column's name. ${remedy}`);
}
