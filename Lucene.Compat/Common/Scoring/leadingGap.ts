import { PhraseSlot } from '../../../Lucene/Search/Matching/Phrase/PhraseSlot';

/** The first slot of a phrase, without the positions that leave no room for the gap before it. */
class SlotAfterGap extends PhraseSlot {
  override isPlain(): boolean {
    return false;
  }

  override load(): void {
    super.load();
    let early = 0;
    while (early < this.count && this.positions[early] < this.offset) early++;
    if (early === 0) return;
    this.positions = this.positions.subarray(early);
    this.count -= early;
  }
}

/**
 * From Lucene 3.1 to 4.10, an exact phrase that starts with a gap, as a stop word leaves one, cannot start before the
 * field does. Without slop, `slots` are in the order of the phrase.
 */
export function withRoomForGap(slots: PhraseSlot[], slop: number): PhraseSlot[] {
  const [first, ...rest] = slots;
  if (slop > 0 || !(first?.offset > 0)) return slots;
  return [new SlotAfterGap(first.postings, first.offset, first.terms), ...rest];
}
