import {
  Document,
  Field,
  IndexWriter,
  RAMDirectory,
  Term,
  TermQuery,
  WhitespaceAnalyzer,
} from '../../../../Lucene.Compat/Classic';

export function seeded(seed: number) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return { next, below: (limit: number) => Math.floor(next() * limit) };
}

/** An index with a `body` and an `id` per text, in segments of `segmentSize`. */
export function indexOf(texts: string[], segmentSize = 1000, boostOf = (_doc: number) => 1) {
  const directory = new RAMDirectory();
  const writer = new IndexWriter(directory, new WhitespaceAnalyzer(), true);
  writer.setMergeFactor(100);
  texts.forEach((text, i) => {
    const doc = new Document();
    doc.setBoost(boostOf(i));
    doc.add(new Field('id', String(i), Field.Store.YES, Field.Index.UN_TOKENIZED));
    doc.add(new Field('body', text, Field.Store.NO, Field.Index.TOKENIZED));
    writer.addDocument(doc);
    if ((i + 1) % segmentSize === 0) writer.commit();
  });
  writer.close();
  return directory;
}

export const term = (text: string) => new TermQuery(new Term('body', text));
