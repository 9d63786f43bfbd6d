import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { quote, UserError } from '../UserError';
import { MAX_DOCUMENT_LENGTH, readText, tooLong } from './readText';
import { type Cell, fieldName, type ReadOptions, type Row, type Source } from './Row';
import { findLayout, type Layout, parserOptions, rowNumberer, type TableRow } from './tableLayout';

const SAMPLE_LENGTH = 1 << 18;
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|totale|итого|合计):?$/i;

/** Reads CSV and TSV: a document per row, and a field per column. */
export async function* readTable(source: Source, options: ReadOptions): AsyncGenerator<Row> {
  let sample = '';
  for await (const piece of readText(source, { ...options, advance: undefined })) {
    if ((sample += piece).length > SAMPLE_LENGTH) break;
  }
  const layout = findLayout(sample, source, options);
  if (!layout) return;
  source.delimiter = layout.delimiter;

  const numbered = rowNumberer();
  let lastLine = 0;
  let last: Row | undefined;
  const parser = parse({
    ...parserOptions(layout.delimiter),
    max_record_size: MAX_DOCUMENT_LENGTH,
    on_record: (record) => {
      const row = numbered(record as string[]);
      lastLine = row.line + (record as string[]).join('').split('\n').length - 1;
      return row as never;
    },
  });
  // An error of either stream surfaces in the loop below.
  pipeline(Readable.from(readText(source, options)), parser, () => {});
  try {
    for await (const row of parser as AsyncIterable<TableRow>) {
      const isHeaderAgain = row.cells.length > 1 && row.cells.every((text, i) => fieldName(text) === layout.names[i]);
      const hasData = row.cells.some((text) => text && text !== '```');
      if (row.line > layout.headerLine && hasData && !isHeaderAgain) yield (last = rowOf(row, layout, source));
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE') throw tooLong(source, lastLine + 1);
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quote is never closed. Write a quote within a cell as "".'
        : error.message;
    throw UserError.at(source.path, lastLine + 1, `cannot read this row. ${cause}`);
  }
  if (last && TOTAL.test(last.cells[0]?.text ?? '')) {
    options.warn(
      `${source.path}, line ${last.line}: this looks like a row of totals, but it is indexed like any other.`,
    );
  }
}

function rowOf({ line, cells: texts }: TableRow, { names, delimiter, headerLine }: Layout, source: Source): Row {
  const cells: Cell[] = [];
  texts.forEach((text, column) => {
    // Data frames write their row labels under an empty name.
    const name = names[column] || (column === 0 ? 'row' : '');
    // Spreadsheets keep leading zeros by a formula.
    const literal = /^="(.*)"$/.exec(text)?.[1];
    if (!(literal ?? text)) return;
    if (!name) {
      const remedy = `Quote cells that contain ${quote(delimiter)}, or pass --delimiter, --header-line or --columns.`;
      const header = headerLine ? `the header on line ${headerLine}` : '--columns';
      throw UserError.at(
        source.path,
        line,
        `${quote(text)} is in column ${column + 1}, which ${header} does not name. ${remedy}`,
      );
    }
    cells.push({ name, text: literal ?? text, isString: literal !== undefined });
  });
  return { line, cells };
}
