import * as fs from 'node:fs';
import * as path from 'node:path';
import * as lucene from '../../Lucene';
import { checkReader } from '../../Lucene/Index/Checking/checkReader';
import { planMerge, writeMergedSegment } from '../../Lucene/Index/Merging/writeMergedSegment';
import { finishFile } from '../../Lucene/Index/Segments/SegmentRecord';
import { PAGE_BYTES } from '../../Lucene/Store/Paged/PageLayout';
import { PagedOutput } from '../../Lucene/Store/Paged/PagedOutput';
import { SinkOutput } from '../../Lucene/Store/SinkOutput';
import { expectedContents, readContents } from './Model/contents';
import { writeEveryFieldType } from './Model/everyFieldType';
import { reading, temporaryFolders } from './Model/support';

const newFolder = temporaryFolders();
const source = new lucene.ByteBuffersDirectory();
const expected = expectedContents(writeEveryFieldType(source, [600]));

/** An output that goes on at `start` of a sparse file, as if that much had been written. */
function outputAt(file: string, start: number): PagedOutput {
  const descriptor = fs.openSync(file, 'w');
  let position = start;
  const write = (bytes: Uint8Array) => void (position += fs.writeSync(descriptor, bytes, 0, bytes.length, position));
  const out = new PagedOutput(() => new SinkOutput(file, file, { write, close: () => fs.closeSync(descriptor) }));
  fs.writeSync(descriptor, out.view());
  out['written'] = start;
  for (let page = 0; page < start / PAGE_BYTES; page++) out['checksums'].writeInt(0);
  return out;
}

test.each([2 ** 31 - PAGE_BYTES, 2 ** 32 - PAGE_BYTES, 2 ** 32 + PAGE_BYTES])(
  'every format works from position %i of a file on',
  (start) => {
    const folder = newFolder();
    const out = outputAt(path.join(folder, 'seg-0.lts'), start);
    reading(source, (reader) => {
      const leaf = reader.leaves()[0].reader();
      writeMergedSegment(out, planMerge([leaf]), leaf.getFieldInfos(), lucene.Lucene912Codec.Mode.BEST_SPEED);
    });
    const file = finishFile(out, 'seg-0.lts');
    const directory = lucene.FSDirectory.open(folder);
    const record = {
      number: 0,
      maxDoc: expected.length,
      source: 'merge',
      file,
      delCount: 0,
      deletions: null,
      updates: [],
    };
    const segment = new lucene.SegmentReader(directory, directory, record);
    expect(file.length).toBeGreaterThan(start + 2 * PAGE_BYTES);
    expect(readContents(segment)).toEqual(expected);
    checkReader(segment);
    segment.close();
  },
);
