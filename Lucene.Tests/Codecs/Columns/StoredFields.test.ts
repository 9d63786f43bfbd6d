import {
  ByteBuffersDirectory,
  DirectoryReader,
  IndexWriter,
  IndexWriterConfig,
  Lucene912Codec,
  PageCache,
  StoredField,
  StoredFieldVisitor,
  StoredValue,
} from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { checkEveryStage, expectSame } from './modelIndex';

const WORDS = ['heron', 'delta', 'reed', 'é', '鷺', '🦢', ' ', 'aaaaaaaaaaaaaaaaaaaaaaaa', '\ufeff', '0', 'the grey '];

function randomField(random) {
  const name = `f${random.between(0, 20)}`;
  const size = random.pick([0, 1, 14, 30, 40, 90, 200, random.fraction() < 0.03 ? 30_000 : 5]);
  return random.pick([
    () => new StoredField(name, Array.from({ length: size }, () => random.pick(WORDS)).join('')),
    () => new StoredField(name, 'é'.repeat(size)),
    () =>
      new StoredField(
        name,
        new Uint8Array(size).map(() => random.between(0, 255)),
      ),
    () => new StoredField(name, random.pick([0, -1, 2 ** 31 - 1, -(2 ** 31)])),
    () => new StoredField(name, random.pick([0n, -1n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 63n - 1n, -(2n ** 63n)])),
    () => new StoredField(name, random.pick([0.1, -0, NaN, Infinity]), StoredValue.Type.FLOAT),
    () => new StoredField(name, random.pick([0.1, -0, 2, 1e300]), StoredValue.Type.DOUBLE),
  ])();
}

const describeField = (field) =>
  `${field.name()} ${field.storedValue().getType()} ${field.stringValue() ?? Buffer.from(field.binaryValue().bytes).toString('hex')}`;

function readerOver(...documents) {
  const directory = new ByteBuffersDirectory();
  const writer = new IndexWriter(directory, new IndexWriterConfig());
  for (const document of documents) writer.addDocument(document);
  writer.close();
  return DirectoryReader.open(directory);
}

test.each(Lucene912Codec.Mode.values())('values of every type come back as stored, with %s', (mode) => {
  const random = new SeededRandom(1);
  const model = Array.from({ length: 3000 }, () =>
    Array.from({ length: random.between(0, 4) }, () => randomField(random)),
  );
  const ceiling = PageCache.getMaxBytes();
  PageCache.setMaxBytes(150_000);
  try {
    checkEveryStage(
      random,
      model.length,
      (id) => model[id],
      (leaf, ids) =>
        ids.forEach((id, doc) =>
          expectSame(
            leaf.storedFields().document(doc).getFields().slice(1).map(describeField),
            model[id].map(describeField),
          ),
        ),
      (config) => config.setCodec(new Lucene912Codec(mode)),
    );
  } finally {
    PageCache.setMaxBytes(ceiling);
  }
});

test('a value of 100 MB, between documents that store nothing', () => {
  const text = 'a heron in the delta, é\n'.repeat(4 << 20);
  const reader = readerOver(
    [],
    [new StoredField('a', 1)],
    [new StoredField('big', text)],
    [],
    [new StoredField('a', 2)],
  );
  const stored = reader.storedFields();
  expect(stored.document(2).get('big') === text).toBe(true);
  expect([0, 1, 3, 4].map((doc) => stored.document(doc).get('a'))).toEqual([null, '1', null, '2']);
  reader.close();
});

test('a visitor may skip, stop, and load another document meanwhile', () => {
  const fields = (text) => ['a', 'b', 'c', 'd', 'e'].map((name) => new StoredField(name, name + text));
  const stored = readerOver(fields('0'), fields('1')).storedFields();
  const seen = [];
  class Visitor extends StoredFieldVisitor {
    needsField({ name }) {
      return StoredFieldVisitor.Status[{ b: 'NO', d: 'STOP' }[name] ?? 'YES'];
    }
    stringField({ name }, value) {
      seen.push(value, stored.document(1).get(name));
    }
  }
  stored.document(0, new Visitor());
  expect(seen).toEqual(['a0', 'a1', 'c0', 'c1']);
});
