import { Document } from '../Documents/Document';
import { Field } from '../Documents/Field';
import { FieldType } from '../Documents/FieldType';
import { IndexOptions } from '../Documents/IndexOptions';
import { StringField } from '../Documents/StringField';
import { DirectoryReader } from '../Index/DirectoryReader';
import { IndexWriter } from '../Index/IndexWriter';
import { IndexWriterConfig } from '../Index/IndexWriterConfig';
import { Term } from '../Index/Term';
import { BoostQuery } from '../Search/BoostQuery';
import { IndexSearcher } from '../Search/IndexSearcher';
import { Occur } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import type { Directory } from '../Store/Directory';

export const WORD_FIELD = 'word';

export interface Gram {
  field: string;
  text: string;
  boost: number;
}

/** The n-grams of a word in two sizes that suit its length. The first and last of each size come once more. */
export function gramsOf(word: string): Gram[] {
  const smallest = word.length > 5 ? 3 : word.length === 5 ? 2 : 1;
  return [smallest, smallest + 1]
    .filter((size) => size <= word.length)
    .flatMap((size) => [
      { field: `start${size}`, text: word.slice(0, size), boost: 2 },
      { field: `end${size}`, text: word.slice(-size), boost: 1 },
      ...Array.from({ length: word.length - size + 1 }, (_, at) => ({
        field: `gram${size}`,
        text: word.slice(at, at + size),
        boost: 1,
      })),
    ]);
}

/** The index of a `SpellChecker`. The old APIs override how it is written and searched, to rank as they did. */
export class GramIndex {
  protected reader: DirectoryReader;

  constructor(protected readonly directory: Directory) {
    if (!DirectoryReader.indexExists(directory)) new IndexWriter(directory, new IndexWriterConfig()).close();
    this.reader = DirectoryReader.open(directory);
  }

  has(word: string): boolean {
    return this.reader.docFreq(new Term(WORD_FIELD, word)) > 0;
  }

  search(grams: Gram[], count: number): string[] {
    const builder = new BooleanQuery.Builder();
    for (const { field, text, boost } of grams)
      builder.add(new BoostQuery(new TermQuery(new Term(field, text)), boost), Occur.SHOULD);
    return this.wordsOf(new IndexSearcher(this.reader).search(builder.build(), count).scoreDocs);
  }

  add(words: Iterable<string>, config: object | null, fullMerge: boolean): void {
    const counted = new FieldType(StringField.TYPE_NOT_STORED);
    counted.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    this.configure(counted);
    counted.freeze();
    this.write(this.writerConfig(config), (writer) => {
      for (const word of words) {
        const doc = new Document();
        doc.add(new StringField(WORD_FIELD, word, Field.Store.YES));
        for (const { field, text } of gramsOf(word))
          doc.add(new Field(field, text, field.startsWith('gram') ? counted : StringField.TYPE_NOT_STORED));
        writer.addDocument(doc);
      }
      if (fullMerge) writer.forceMerge(1);
    });
  }

  clear(): void {
    this.write(new IndexWriterConfig(), (writer) => writer.deleteAll());
  }

  close(): void {
    this.reader.close();
  }

  protected configure(_gramType: FieldType): void {}

  protected writerConfig(given: object | null): IndexWriterConfig {
    return given instanceof IndexWriterConfig ? given : new IndexWriterConfig();
  }

  protected wordsOf(hits: readonly { doc: number }[]): string[] {
    const stored = this.reader.storedFields();
    return hits.map(({ doc }) => stored.document(doc).get(WORD_FIELD) as string);
  }

  private write(config: IndexWriterConfig, change: (writer: IndexWriter) => unknown): void {
    const writer = new IndexWriter(this.directory, config);
    try {
      change(writer);
    } catch (error) {
      writer.rollback();
      throw error;
    }
    writer.close();
    const previous = this.reader;
    this.reader = DirectoryReader.open(this.directory);
    previous.close();
  }
}
