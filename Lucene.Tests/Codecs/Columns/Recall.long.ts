import {
  ByteBuffersDirectory,
  DirectoryReader,
  IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
  KnnFloatVectorField,
  KnnFloatVectorQuery,
  LogDocMergePolicy,
} from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';

function squaredDistance(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

test('recall@10 is at least 0.95 on 50,000 clustered vectors of 128 dimensions, in one segment', () => {
  const random = new SeededRandom(6);
  const around = (center) => center.map((value) => value + random.gaussian());
  const centers = Array.from({ length: 100 }, () => around(new Float32Array(128)));
  const vectors = Array.from({ length: 50_000 }, () => around(random.pick(centers)));
  const directory = new ByteBuffersDirectory();
  // This policy keeps documents in order, so a document's number is its vector's.
  const writer = new IndexWriter(directory, new IndexWriterConfig().setMergePolicy(new LogDocMergePolicy()));
  for (const vector of vectors) writer.addDocument([new KnnFloatVectorField('v', vector)]);
  writer.forceMerge(1);
  writer.close();

  const searcher = new IndexSearcher(DirectoryReader.open(directory));
  let found = 0;
  for (let query = 0; query < 200; query++) {
    const target = around(random.pick(centers));
    const distances = Float64Array.from(vectors, (vector) => squaredDistance(target, vector));
    const tenth = distances.toSorted()[9];
    found += searcher
      .search(new KnnFloatVectorQuery('v', target, 10), 10)
      .scoreDocs.filter(({ doc }) => distances[doc] <= tenth).length;
  }
  console.log(`recall@10: ${found / 2000}`);
  expect(found / 2000).toBeGreaterThanOrEqual(0.95);
}, 600_000);
