import fc from 'fast-check';
import { Tag } from '../../Lucene/Workers/Crossing/Packed';
import { PackedBytes } from '../../Lucene/Workers/Crossing/PackedBytes';

const item = fc.oneof(
  fc.double(),
  fc.integer({ min: -300, max: 300 }),
  fc.constantFrom(Tag.OBJECT, Tag.NAMED),
  fc.string({ unit: 'binary-ascii', maxLength: 30, size: 'max' }),
  fc.maxSafeInteger(),
  fc.bigInt(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(
    null,
    undefined,
    true,
    false,
    '',
    'a text that comes again',
    'é',
    '\ufeffmark',
    'half \ud800',
    '\udc00',
  ),
);

test('a list comes back as it was, or is refused, and nothing around it is touched', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(item, { maxLength: 80, size: 'max' }), fc.integer({ min: 16, max: 1200 }), (list, room) => {
      const memory = new SharedArrayBuffer(room + 64);
      const bytes = new Uint8Array(memory).fill(7);
      const texts = new SharedArrayBuffer(128);
      const fitted = new PackedBytes(memory, texts).write(list, 32, 32 + room);
      outcomes.add(fitted);
      if (fitted) expect(new PackedBytes(memory, texts).read(32)).toEqual(list);
      expect([...bytes.subarray(0, 32), ...bytes.subarray(32 + room)]).toEqual(Array(64).fill(7));
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(2);
});

test('a typed array does not change with the memory that it was read from', () => {
  const memory = new SharedArrayBuffer(256);
  const bytes = new PackedBytes(memory, new SharedArrayBuffer(4));
  bytes.write([Float32Array.of(1.5, -2)], 0, 256);
  const [copy] = bytes.read(0) as Float32Array[];
  new Uint8Array(memory).fill(0);
  expect([copy.constructor.name, ...copy]).toEqual(['Float32Array', 1.5, -2]);
});
