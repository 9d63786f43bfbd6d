// A `.del` file is a bit for each document, whole or as the bytes that differ from the rest. Before Lucene 4 a set bit
// is a deleted document, and since then a live one.
import { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import { readCheckedHeader } from './Files/headers';
import { Input } from './Files/Input';
import type { OldFile } from './Files/OldFile';

const HAS_HEADER = -2;
const SPARSE = -1;

/** The live documents, or null if none is deleted. */
export function readLiveDocs(file: OldFile, maxDoc: number): FixedBitSet | null {
  const input = new Input(file);
  const hasHeader = input.readInt() === HAS_HEADER;
  const marksLive = hasHeader && readCheckedHeader(input, 'BitVector', 2, 2) >= 1;
  const first = (hasHeader ? input : input.seek(0)).readInt();
  file.check('the number of documents', first === SPARSE ? input.readInt() : first, maxDoc, maxDoc);
  const marked = file.check('the number of marked documents', input.readInt(), 0, maxDoc);
  const deleted = marksLive ? maxDoc - marked : marked;

  const live = new FixedBitSet(maxDoc);
  live.set(0, maxDoc);
  const byteCount = Math.ceil(maxDoc / 8);
  let found = 0;
  for (let index = 0; first === SPARSE ? found < deleted : index < byteCount;) {
    if (first === SPARSE) index = file.check('the place of a byte', index + input.readVInt(), index, byteCount - 1);
    const byte = marksLive ? input.readByte() ^ 0xff : input.readByte();
    for (let bit = 0; byte >> bit !== 0 && 8 * index + bit < maxDoc; bit++) {
      if ((byte >> bit) & 1 && live.getAndClear(8 * index + bit)) found++;
    }
    if (first !== SPARSE) index++;
  }
  file.check('the number of deleted documents', found, deleted, deleted);
  return deleted === 0 ? null : live;
}
