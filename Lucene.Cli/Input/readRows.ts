import { readJson } from './readJson';
import { readTable } from './readTable';
import { MAX_DOCUMENT_LENGTH, readText, tooLong } from './readText';
import { cleanText, type ReadOptions, type Row, type Source } from './Row';

/** Streams the documents of a file. */
export function readRows(source: Source, options: ReadOptions): AsyncIterable<Row> {
  if (source.isTable) return readTable(source, options);
  return source.format === 'text' ? readWhole(source, options) : readJson(source, options);
}

async function* readWhole(source: Source, options: ReadOptions): AsyncGenerator<Row> {
  let text = '';
  for await (const piece of readText(source, options)) {
    if ((text += piece).length > MAX_DOCUMENT_LENGTH) throw tooLong(source, 1);
  }
  const path = { name: 'path', text: source.path.normalize('NFC'), isString: true };
  yield { line: 1, cells: [path, { name: 'body', text: cleanText(text), isString: true }] };
}
