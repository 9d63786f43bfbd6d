// The contents of the frozen indexes. What they hold is kept beside them, so changing this file does not affect them.
import * as lucene from '../../../Lucene';
import { SeededRandom } from '../../Framework/SeededRandom';
import { type Entry, randomEntry, toDocument } from './Entry';

/** Writes segments of these sizes, in alternating compression, with sparse and dense deletions and with updates. */
export function writeEveryFieldType(directory: lucene.Directory, sizes: number[]): Entry[] {
  const random = new SeededRandom(1);
  const modes = lucene.Lucene912Codec.Mode.values();
  let entries: Entry[] = [];
  sizes.forEach((size, segment) => {
    const codec = new lucene.Lucene912Codec(modes[segment % modes.length]);
    const writer = new lucene.IndexWriter(
      directory,
      new lucene.IndexWriterConfig().setCodec(codec).setMergePolicy(lucene.NoMergePolicy.INSTANCE),
    );
    const added = Array.from({ length: size }, (_, i) =>
      randomEntry(random, `${segment}.${i}`, [0.7, 1, 0.1][segment % 3]),
    );
    for (const entry of added) writer.addDocument(toDocument(entry));
    const deleted = added.filter((_, i) => (segment === 1 ? i % 3 === 1 : i === 1));
    writer.deleteDocuments(deleted.map(({ id }) => new lucene.Term('id', id)));
    if (segment === 0) {
      writer.updateDocValues(
        new lucene.Term('id', added[0].id),
        new lucene.NumericDocValuesField('numeric', 42n),
        new lucene.BinaryDocValuesField('binary', new lucene.BytesRef('updated')),
      );
      added[0] = { ...added[0], numeric: 42n, binary: 'updated' };
    }
    writer.setLiveCommitData([['purpose', 'every field type']]);
    writer.close();
    entries = [...entries, ...added.filter((entry) => !deleted.includes(entry))];
  });
  return entries;
}
