import type { PhraseSlot } from './PhraseSlot';

export function shareTerm(a: PhraseSlot, b: PhraseSlot): boolean {
  return a.terms.some((term) => b.terms.some((other) => term.equals(other)));
}

/** The slots that could claim the same token, as groups of their numbers in the order of the phrase. */
export interface RepeatGroups {
  readonly groups: number[][];
  /** Whether some slot in a group has several terms, so that its members need not share all their positions. */
  readonly mixed: boolean;
}

export function repeatGroups(slots: readonly PhraseSlot[]): RepeatGroups {
  const repeating = slots
    .map((_, i) => i)
    .filter((i) => slots.some((other, j) => j !== i && shareTerm(slots[i], other)));
  const mixed = repeating.some((i) => slots[i].terms.length > 1);
  const groups: number[][] = [];
  const ungrouped = new Set(repeating);
  for (const first of ungrouped) {
    const group = [first];
    ungrouped.delete(first);
    for (let i = 0; i < (mixed ? group.length : 1); i++) {
      for (const other of ungrouped) {
        // One term twice at one place of the phrase does stand for one token.
        if (!shareTerm(slots[group[i]], slots[other]) || (!mixed && slots[other].offset === slots[first].offset))
          continue;
        group.push(other);
        ungrouped.delete(other);
      }
    }
    if (group.length > 1) groups.push(group.sort((a, b) => slots[a].offset - slots[b].offset));
  }
  return { groups, mixed };
}
