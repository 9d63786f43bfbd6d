import type { MatchListener, PhraseMatcher, PhraseSlot } from './PhraseSlot';

/** Matches a phrase without slop, by intersecting the positions of one slot after another. */
export class ExactMatcher implements PhraseMatcher {
  private starts: Int32Array = new Int32Array(16);

  constructor(private readonly slots: readonly PhraseSlot[]) {}

  frequency(_firstOnly: boolean, listener: MatchListener | null): number {
    const { slots } = this;
    const first = slots[0];
    first.load();
    if (first.count > this.starts.length) this.starts = new Int32Array(2 * first.count);
    const { starts } = this;
    let candidates = first.positions;
    let count = first.count;
    for (let s = 1; s < slots.length && count > 0; s++) {
      const slot = slots[s];
      slot.load();
      const { positions, count: available } = slot;
      const distance = slot.offset - first.offset;
      let kept = 0;
      for (let i = 0, j = 0; i < count && j < available;) {
        const start = candidates[i];
        const ahead = positions[j] - distance - start;
        starts[kept] = start;
        kept += +(ahead === 0);
        i += +(ahead >= 0);
        j += +(ahead < 0);
      }
      candidates = starts;
      count = kept;
    }
    if (listener !== null) {
      for (let i = 0; i < count; i++)
        listener(candidates[i], candidates[i] + slots[slots.length - 1].offset - first.offset);
    }
    return count;
  }
}
