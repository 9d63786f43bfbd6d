import { ByteBuffersDirectory, IOContext, PageCache } from 'lucene-ts';
import { heap } from '../../../Lucene/Kernels/Heap';
import { PagedFile } from '../../../Lucene/Store/Paged/PagedFile';
import { PagedOutput } from '../../../Lucene/Store/Paged/PagedOutput';
import { CONTIGUOUS_BYTES, PAGE_BYTES } from '../../../Lucene/Store/Paged/PageLayout';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { portableCrc32 } from '../../../Lucene/Util/Crc32';
import { SeededRandom } from '../../Framework/SeededRandom';

const random = new SeededRandom(2);
const data = Uint8Array.from({ length: 20 * PAGE_BYTES + 17 }, () => random.between(0, 255));

function written() {
  const directory = new ByteBuffersDirectory();
  const out = new PagedOutput(() => directory.createOutput('file', IOContext.DEFAULT));
  const start = out.position();
  for (let at = 0; at < data.length;) {
    const count = Math.min(data.length - at, random.between(1, 3 * PAGE_BYTES));
    out.writeBytes(data, at, count);
    at += count;
  }
  const meta = new ByteWriter();
  meta.writeString('héron');
  meta.writeVLong(2 ** 52 + 1);
  meta.writeUint48(2 ** 40 + 2 ** 31);
  meta.writeZInt(-(2 ** 31));
  out.writeSection('meta', meta);
  const bytes = new Uint8Array(out.finish());
  directory.openInput('file', IOContext.DEFAULT).readAt(0, bytes, 0, bytes.length);
  return { bytes, start };
}

function open(bytes: Uint8Array) {
  const directory = new ByteBuffersDirectory();
  const out = directory.createOutput('_7.seg', IOContext.DEFAULT);
  out.writeBytes(bytes, 0, bytes.length);
  out.close();
  return new PagedFile(directory.openInput('_7.seg', IOContext.DEFAULT), '_7.seg');
}

const { bytes, start } = written();

test('reads at any position through a cache much smaller than the file', () => {
  const limit = PageCache.getMaxBytes();
  PageCache.setMaxBytes(5 * PAGE_BYTES);
  const file = open(bytes);
  for (let i = 0; i < 500; i++) {
    const at = random.between(0, data.length - CONTIGUOUS_BYTES);
    const address = file.address(start + at);
    expect(
      Buffer.compare(heap.u8.subarray(address, address + CONTIGUOUS_BYTES), data.subarray(at, at + CONTIGUOUS_BYTES)),
    ).toBe(0);
  }
  expect(Buffer.compare(file.reader(start, data.length).bytes, data)).toBe(0);
  expect(PageCache.ramBytesUsed()).toBeLessThanOrEqual(5 * PAGE_BYTES);
  const meta = file.section('meta')!;
  expect([meta.readString(), meta.readVLong(), meta.readUint48(), meta.readZInt()]).toEqual([
    'héron',
    2 ** 52 + 1,
    2 ** 40 + 2 ** 31,
    -(2 ** 31),
  ]);
  file.close();
  expect(PageCache.ramBytesUsed()).toBe(0);
  expect(() => file.address(start)).toThrow('Already closed');
  PageCache.setMaxBytes(limit);
});

test('a flipped bit or a lost tail is reported with the name of the file', () => {
  const places = [
    ...Array(8).keys(),
    ...Array.from({ length: 130 }, (_, i) => bytes.length - 1 - i),
    PAGE_BYTES,
    9 * PAGE_BYTES + 5,
  ];
  for (const place of places) {
    const damaged = bytes.slice();
    damaged[place] ^= 1 << random.between(0, 7);
    expect(() => open(damaged).reader(start, data.length)).toThrow('_7.seg');
    expect(() => open(bytes.subarray(0, place))).toThrow('_7.seg');
  }
});

test('the portable checksum is CRC-32', () => {
  expect(portableCrc32(Buffer.from('6789'), portableCrc32(Buffer.from('12345')))).toBe(0xcbf43926);
});
