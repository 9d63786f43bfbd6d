// The section "deletions": a byte for the form, then either the gaps between deleted documents (form 0), or a bit for
// each document, set if it is live, in little-endian words of 32 (form 1).
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { lowestBit } from '../../Util/BitMath';
import { ByteWriter } from '../../Util/ByteWriter';
import { FixedBitSet } from '../../Util/FixedBitSet';

const GAPS = 0;
const BITS = 1;

export function allLive(maxDoc: number): FixedBitSet {
  const live = new FixedBitSet(maxDoc);
  live.words.fill(-1);
  if (maxDoc % 32 !== 0) live.words[maxDoc >>> 5] = -1 >>> -maxDoc;
  return live;
}

export function writeLiveDocs(out: PagedOutput, live: FixedBitSet, delCount: number): void {
  const section = new ByteWriter();
  const { words } = live;
  if (delCount < words.length) {
    section.writeByte(GAPS);
    for (let i = 0, previous = 0, left = delCount; left > 0; i++) {
      for (let deleted = ~words[i]; deleted !== 0 && left > 0; deleted &= deleted - 1, left--) {
        const doc = (i << 5) + lowestBit(deleted);
        section.writeVInt(doc - previous);
        previous = doc;
      }
    }
  } else {
    section.writeByte(BITS);
    for (let i = 0; i < words.length; i++) section.writeInt(words[i]);
  }
  out.writeSection('deletions', section);
}

export function readLiveDocs(file: PagedFile, maxDoc: number, delCount: number): FixedBitSet {
  const section = file.section('deletions');
  if (section === null) throw file.damage('the deletions are missing');
  const live = allLive(maxDoc);
  if (section.readByte() === GAPS) {
    for (let doc = 0, left = delCount; left > 0; left--) live.clear((doc += section.readVInt()));
  } else {
    for (let i = 0; i < live.words.length; i++) live.words[i] &= section.readInt();
  }
  const found = maxDoc - live.cardinality();
  if (found !== delCount) throw file.damage(`the commit counts ${delCount} deletions, and the file has ${found}`);
  return live;
}
