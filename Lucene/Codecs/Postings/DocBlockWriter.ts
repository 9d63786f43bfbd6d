import { pack, packedWidth } from '../../Kernels/Packing';
import type { ByteWriter } from '../../Util/ByteWriter';
import { BIT_SET_BLOCK, BLOCK_SIZE, MAX_BIT_SET_WORDS } from './PostingsLayout';

const lessOne = new Int32Array(BLOCK_SIZE);
const words = new Int32Array(MAX_BIT_SET_WORDS);

/** A bit set is searched and counted without decoding, which is worth up to this many more bits per document. */
const BIT_SET_ALLOWANCE = 2;

/** Writes `count` documents that follow the document `base`. */
export function writeDocs(docs: Int32Array, count: number, base: number, out: ByteWriter): void {
  let union = 0;
  for (let i = 0, previous = base; i < count; previous = docs[i++]) union |= lessOne[i] = docs[i] - previous - 1;
  const bits = packedWidth(union);
  const wordCount = (docs[count - 1] - base + 31) >>> 5;
  const isDense =
    count === BLOCK_SIZE && bits > 0 && wordCount <= Math.min(MAX_BIT_SET_WORDS, 4 * (bits + BIT_SET_ALLOWANCE));
  if (isDense) {
    words.fill(0);
    for (let i = 0; i < count; i++) words[(docs[i] - base - 1) >> 5] |= 1 << (docs[i] - base - 1);
    out.writeByte(BIT_SET_BLOCK + wordCount);
    for (let i = 0; i < wordCount; i++) out.writeInt(words[i]);
  } else {
    out.writeByte(bits);
    pack(lessOne, 0, count, bits, out);
  }
}

export function writeFreqs(freqs: Int32Array, count: number, out: ByteWriter): void {
  let union = 0;
  for (let i = 0; i < count; i++) union |= lessOne[i] = freqs[i] - 1;
  out.writeByte(packedWidth(union));
  pack(lessOne, 0, count, packedWidth(union), out);
}
