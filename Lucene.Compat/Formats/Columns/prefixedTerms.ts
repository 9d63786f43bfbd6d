// The terms of sorted columns from Lucene 4.5 on lie in short blocks, in which they share prefixes.
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import type { Input } from '../Files/Input';
import type { ByteStrings } from './parts';

/** The number of terms in a block of Lucene 4.10. */
export const HEADED_BLOCK = 16;

/** Stands at the start of a block. */
export type BlockFinder = (block: number) => Input;

/** Up to 4.9, each term shares a prefix with the one before. */
export function chainedTerms(find: BlockFinder, blockSize: number): ByteStrings {
  const term = new ByteWriter();
  return (ord) => {
    const input = find(Math.floor(ord / blockSize));
    term.length = 0;
    for (let left = ord % blockSize; left >= 0; left--) {
      term.length = input.file.check('a shared prefix', input.readVInt(), 0, term.length);
      input.appendTo(term, input.readVInt());
    }
    return new BytesRef(term.view().slice());
  };
}

/** In 4.10, each shares one with the block's first. The lengths of their suffixes, less one, follow that term. */
export function headedTerms(find: BlockFinder): ByteStrings {
  const term = new ByteWriter();
  return (ord) => {
    const input = find(Math.floor(ord / HEADED_BLOCK));
    const place = ord % HEADED_BLOCK;
    term.length = 0;
    input.appendTo(term, input.readVInt());
    if (place > 0) {
      const isWide = input.readByte() === 0xff;
      if (!isWide) input.seek(input.position() - 1);
      let [before, length] = [0, 0];
      for (let i = 1; i < HEADED_BLOCK; i++) {
        const suffix = 1 + (isWide ? input.readShort() : input.readByte());
        if (i < place) before += 1 + suffix;
        else if (i === place) length = suffix;
      }
      input.skip(before);
      term.length = input.file.check('a shared prefix', input.readByte(), 0, term.length);
      input.appendTo(term, length);
    }
    return new BytesRef(term.view().slice());
  };
}
