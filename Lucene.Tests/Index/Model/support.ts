import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';
import * as lucene from '../../../Lucene';

/** Gives a function that makes folders, which are deleted after each test. */
export function temporaryFolders(): () => string {
  const made: string[] = [];
  afterEach(() => made.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  return () => made[made.push(fs.mkdtempSync(path.join(os.tmpdir(), 'lucene-ts-'))) - 1];
}

export const id = (value: unknown) => new lucene.Term('id', String(value));

export function doc(value: unknown, text = 'grey heron', ...more: lucene.IndexableField[]): lucene.IndexableField[] {
  return [
    new lucene.StringField('id', String(value), lucene.Field.Store.YES),
    new lucene.TextField('body', text, lucene.Field.Store.NO),
    ...more,
  ];
}

export function newWriter(
  directory: lucene.Directory = new lucene.ByteBuffersDirectory(),
  config = new lucene.IndexWriterConfig(),
) {
  return new lucene.IndexWriter(directory, config);
}

export function reading<T>(
  source: lucene.Directory | lucene.IndexWriter,
  read: (reader: lucene.DirectoryReader) => T,
): T {
  const reader = lucene.DirectoryReader.open(source as lucene.Directory);
  try {
    return read(reader);
  } finally {
    reader.close();
  }
}

export function liveIds(source: lucene.Directory | lucene.IndexWriter): string[] {
  return reading(source, (reader) => {
    const live = lucene.MultiBits.getLiveDocs(reader);
    const docs = Array.from({ length: reader.maxDoc() }, (_, number) => number).filter(
      (number) => live?.get(number) ?? true,
    );
    return docs.map((number) => reader.document(number).get('id') as string);
  });
}
