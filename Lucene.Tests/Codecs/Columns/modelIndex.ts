import {
  ByteBuffersDirectory,
  DirectoryReader,
  Field,
  FilterLeafReader,
  IndexWriter,
  IndexWriterConfig,
  NoMergePolicy,
  StoredField,
  StringField,
  Term,
  WhitespaceAnalyzer,
} from 'lucene-ts';
import type { SeededRandom } from '../../Framework/SeededRandom';

function openWriter(directory, configure) {
  const config = new IndexWriterConfig(new WhitespaceAnalyzer());
  configure(config);
  return new IndexWriter(directory, config);
}

/**
 * Indexes `count` documents in a few segments and deletes some. Then shows `check` each leaf, with the model's number
 * for each of its documents: as flushed, as merged, and as copied to an index that numbers its fields differently.
 */
export function checkEveryStage(random: SeededRandom, count, fieldsOf, check, configure = (_config) => {}) {
  const show = (directory) => {
    const reader = DirectoryReader.open(directory);
    expect(reader.numDocs()).toBe(count - deleted.size);
    for (const context of reader.leaves()) {
      const leaf = context.reader();
      const stored = leaf.storedFields();
      check(
        leaf,
        Array.from({ length: leaf.maxDoc() }, (_, doc) => Number(stored.document(doc, ['id']).get('id'))),
      );
    }
    return reader;
  };

  const directory = new ByteBuffersDirectory();
  const flusher = openWriter(directory, (config) => configure(config.setMergePolicy(NoMergePolicy.INSTANCE)));
  const cuts = [3, count >> 2, count >> 1];
  for (let id = 0; id < count; id++) {
    flusher.addDocument([new StringField('id', String(id), Field.Store.YES), ...fieldsOf(id)]);
    if (cuts.includes(id)) flusher.commit();
  }
  // The last and largest segment keeps all its documents, so that merging takes the fast paths too.
  const deleted = new Set(Array.from({ length: count >> 3 }, () => random.between(0, count >> 1)));
  for (const id of deleted) flusher.deleteDocuments(new Term('id', String(id)));
  flusher.close();
  const flushed = show(directory);

  const other = new ByteBuffersDirectory();
  const copier = openWriter(other, configure);
  copier.addDocument([new StringField('first', 'x', Field.Store.NO), new StoredField('second', 1)]);
  copier.deleteDocuments(new Term('first', 'x'));
  class Opaque extends FilterLeafReader {
    getCoreCacheHelper() {
      return null;
    }
    getReaderCacheHelper() {
      return null;
    }
  }
  copier.addIndexes(...flushed.leaves().map((context) => new Opaque(context.reader())));
  copier.close();
  flushed.close();
  show(other).close();

  const merger = openWriter(directory, configure);
  merger.forceMerge(1);
  merger.close();
  show(directory).close();
}

/** Compares quickly, and lets jest explain a mismatch. */
export function expectSame(actual, expected) {
  if (String(actual) !== String(expected)) expect(String(actual)).toBe(String(expected));
}
