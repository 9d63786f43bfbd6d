import {
  ByteBuffersDirectory,
  FloatVectorSimilarityQuery,
  DirectoryReader,
  IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
  IntPoint,
  IOContext,
  KnnByteVectorField,
  KnnByteVectorQuery,
  KnnFloatVectorField,
  KnnFloatVectorQuery,
  PageCache,
  TopKnnCollector,
  VectorSimilarityFunction,
  VectorUtil,
} from 'lucene-ts';
import { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { FieldInfos } from '../../../Lucene/Codecs/Api/FieldInfos';
import { FieldVectorsWriter } from '../../../Lucene/Codecs/Vectors/FieldVectorsWriter';
import { VectorShape } from '../../../Lucene/Codecs/Vectors/VectorShape';
import { VectorsReader } from '../../../Lucene/Codecs/Vectors/VectorsReader';
import { PagedFile } from '../../../Lucene/Store/Paged/PagedFile';
import { PagedOutput } from '../../../Lucene/Store/Paged/PagedOutput';
import { SeededRandom } from '../../Framework/SeededRandom';
import { checkEveryStage, expectSame } from './modelIndex';

const COUNT = 2000;
const random = new SeededRandom(5);
const floats = () => VectorUtil.l2normalize(new Float32Array(10).map(() => random.gaussian()));
const bytes = () => new Int8Array(10).map(() => random.between(-128, 127));
const { COSINE, DOT_PRODUCT, EUCLIDEAN, MAXIMUM_INNER_PRODUCT } = VectorSimilarityFunction;

test.each([
  ['float', EUCLIDEAN, floats, KnnFloatVectorField, KnnFloatVectorQuery],
  ['float', DOT_PRODUCT, floats, KnnFloatVectorField, KnnFloatVectorQuery],
  ['byte', COSINE, bytes, KnnByteVectorField, KnnByteVectorQuery],
  ['byte', MAXIMUM_INNER_PRODUCT, bytes, KnnByteVectorField, KnnByteVectorQuery],
])('%s vectors by %s agree with brute force', (kind, similarity, make: () => never, Type, Query) => {
  const model = Array.from({ length: COUNT }, () => (random.fraction() < 0.9 ? make() : null));
  const fieldsOf = (id) => [new IntPoint('n', id % 10), ...(model[id] ? [new Type('v', model[id], similarity)] : [])];
  checkEveryStage(random, COUNT, fieldsOf, (leaf, ids) => {
    const values = kind === 'float' ? leaf.getFloatVectorValues('v') : leaf.getByteVectorValues('v');
    ids.forEach((id, doc) => model[id] && expectSame([values.nextDoc(), values.vectorValue()], [doc, model[id]]));
    const searcher = new IndexSearcher(leaf);
    let [found, wanted] = [0, 0];
    for (const most of [9, 9, 9, 7, 7, 0]) {
      const target = make();
      const scores = new Map<number, number>();
      ids.forEach(
        (id, doc) =>
          model[id] &&
          id % 10 <= most &&
          (leaf.getLiveDocs()?.get(doc) ?? true) &&
          scores.set(doc, similarity.compare(target, model[id])),
      );
      const best = [...scores.keys()].sort((a, b) => scores.get(b) - scores.get(a)).slice(0, 10);
      const hits = searcher.search(
        new Query('v', target, 10, most === 9 ? null : IntPoint.newRangeQuery('n', 0, most)),
        99,
      ).scoreDocs;
      expect(hits).toHaveLength(best.length);
      for (const { doc, score } of hits) expect(score / scores.get(doc)).toBeCloseTo(1, 5);
      found += hits.filter(({ doc }) => best.includes(doc)).length;
      wanted += best.length;
      if (kind === 'float' && most === 9) {
        const similar = searcher.count(new FloatVectorSimilarityQuery('v', target, 0, 0.7));
        expectSame(similar, [...scores.values()].filter((score) => score >= 0.7).length);
      }
    }
    expect(found).toBeGreaterThanOrEqual(0.95 * wanted);
  });
});

test('many equal vectors neither hide the others nor each other', () => {
  const common = floats();
  const model = Array.from({ length: COUNT }, (_, id) => (id % 10 === 0 ? floats() : common));
  checkEveryStage(
    random,
    COUNT,
    (id) => [new KnnFloatVectorField('v', model[id])],
    (leaf, ids) => {
      const nearest = (target, k) => leaf.searchNearestVectors('v', target, k, null, 1e9).scoreDocs;
      expect(nearest(common, COUNT)).toHaveLength(ids.length);
      const rare = ids.filter((id) => id % 10 === 0);
      expect(rare.filter((id) => nearest(model[id], 40)[0].score === 1).length).toBeGreaterThanOrEqual(
        0.95 * rare.length,
      );
    },
  );
});

test('a field too large for one graph gets several, which a cache of four pages can search', () => {
  const info = new FieldInfo('v', 0);
  info.setVectorAttributes(100, KnnFloatVectorField.createFieldType(1, EUCLIDEAN).vectorEncoding(), EUCLIDEAN);
  const model = Array.from({ length: 1500 }, () =>
    new Float32Array(100).map((_, i) => (i < 8 ? random.gaussian() : 0)),
  );
  const directory = new ByteBuffersDirectory();
  const out = new PagedOutput(() => directory.createOutput('v', IOContext.DEFAULT));
  const writer = new FieldVectorsWriter(out, new VectorShape(info), model.length, 700);
  model.forEach((vector, i) => writer.add(2 * i, new Uint8Array(vector.buffer)));
  writer.finish('v');
  out.finish();
  const file = new PagedFile(directory.openInput('v', IOContext.DEFAULT), 'v');
  const reader = new VectorsReader({ file, fieldInfos: new FieldInfos([info]), maxDoc: 3000 });
  const ceiling = PageCache.getMaxBytes();
  PageCache.setMaxBytes(150_000);
  try {
    for (const i of [0, 699, 700, 1399, 1400, 1499]) {
      const collector = new TopKnnCollector(20, 1e9);
      reader.search('v', model[i], collector, null);
      const hits = collector.topDocs().scoreDocs;
      expect(hits[0].doc).toBe(2 * i);
      for (const { doc, score } of hits) expect(score).toBeCloseTo(EUCLIDEAN.compare(model[i], model[doc / 2]), 6);
    }
  } finally {
    PageCache.setMaxBytes(ceiling);
    file.close();
  }
});

test('a refused vector leaves the field usable', () => {
  const writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
  const add = (field) => () => writer.addDocument([field]);
  expect(add(new KnnFloatVectorField('v', new Float32Array(1025)))).toThrow('must be <= [1024]; got 1025');
  const changed = new KnnFloatVectorField('v', [1, 2]);
  changed.vectorValue()[0] = NaN;
  expect(add(changed)).toThrow('non-finite');
  add(new KnnFloatVectorField('v', [3, 4]))();
  writer.forceMerge(1);
  expect(new IndexSearcher(DirectoryReader.open(writer)).count(new KnnFloatVectorQuery('v', [0, 0], 2 ** 31 - 1))).toBe(
    1,
  );
  writer.rollback();
});
