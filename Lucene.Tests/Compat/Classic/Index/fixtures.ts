import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';
import {
  Document,
  Field,
  IndexReader,
  IndexWriter,
  NumericField,
  RAMDirectory,
  WhitespaceAnalyzer,
} from 'lucene-ts/compat';

export const keyword = (name, value) => new Field(name, String(value), Field.Store.YES, Field.Index.NOT_ANALYZED);
export const text = (name, value) => new Field(name, value, Field.Store.YES, Field.Index.ANALYZED);
export const number = (name) => new NumericField(name, Field.Store.YES, true);
export const writerOn = (directory) =>
  new IndexWriter(directory, new WhitespaceAnalyzer(), IndexWriter.MaxFieldLength.UNLIMITED);
export const docsOf = (top) => top.scoreDocs.map((hit) => hit.doc);

export function document(...fields) {
  const doc = new Document();
  for (const field of fields) doc.add(field);
  return doc;
}

/** An index with a segment for each list of documents. */
export function build(...segments) {
  const directory = new RAMDirectory();
  const writer = writerOn(directory);
  for (const docs of segments) {
    writer.addDocuments(docs);
    writer.commit();
  }
  writer.close();
  return directory;
}

export const readerOf = (...segments) => IndexReader.open(build(...segments));

export function inFolder(use) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lucene-ts-'));
  try {
    use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The warnings that `action` emits. */
export function warningsOf(action) {
  const spy = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    action();
    return spy.mock.calls.map(([message]) => message);
  } finally {
    spy.mockRestore();
  }
}
