import * as fs from 'node:fs';
import * as path from 'node:path';
import * as zlib from 'node:zlib';
import * as lucene from '../../../Lucene';
import { FORMAT_VERSION } from '../../../Lucene/Store/Paged/PageLayout';
import { committedContents } from '../Model/contents';
import { newWriter, reading, temporaryFolders } from '../Model/support';

const newFolder = temporaryFolders();
const versions = Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1);

describe.each(versions)('an index of format version %i', (version) => {
  const folder = path.join(__dirname, `version-${version}`);
  const expected = (): string[] =>
    JSON.parse(zlib.gunzipSync(fs.readFileSync(path.join(folder, 'expected.json.gz'))).toString());

  beforeAll(() => {
    if (!fs.existsSync(folder))
      throw new Error(`Format version ${version} is not frozen yet: run npm run freeze-index.`);
  });

  test('is read whole, and searched', () => {
    const lines = expected();
    const directory = lucene.FSDirectory.open(folder);
    expect(committedContents(directory)).toEqual(lines);
    const status = new lucene.CheckIndex(directory).checkIndex();
    expect([status.clean, status.userData.get('purpose')]).toEqual([true, 'every field type']);
    reading(directory, (reader) => {
      const searcher = new lucene.IndexSearcher(reader);
      const heron = new lucene.TermQuery(new lucene.Term('words', 'heron'));
      expect(searcher.count(heron)).toBe(lines.filter((line) => line.includes(' words=heron@')).length);
      expect(searcher.search(heron, 5).scoreDocs).toEqual(searcher.search(heron, lines.length).scoreDocs.slice(0, 5));
      const line = lines.find((line) => line.includes(' floats=')) as string;
      const target = Float32Array.from((/ floats=(\S+)/.exec(line) as string[])[1].split(','), Number);
      const [nearest] = searcher.search(new lucene.KnnFloatVectorQuery('floats', target, 20), 1).scoreDocs;
      expect(reader.document(nearest.doc).get('id')).toBe(line.split(':')[0]);
    });
  });

  test('can be merged', () => {
    const copy = newFolder();
    fs.cpSync(folder, copy, { recursive: true });
    const writer = newWriter(lucene.FSDirectory.open(copy));
    writer.forceMerge(1);
    writer.close();
    expect(committedContents(writer.getDirectory()).sort()).toEqual(expected().sort());
  });
});
