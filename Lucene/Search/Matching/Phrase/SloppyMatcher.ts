import type { MatchListener, PhraseMatcher, PhraseSlot } from './PhraseSlot';
import { repeatGroups } from './repeatGroups';

const fround = Math.fround;

/** How much a match counts whose terms have to move by `distance` in all. */
export type SlopWeight = (distance: number) => number;

const standardWeight: SlopWeight = (distance) => fround(1 / fround(1 + distance));

/** A slot's place in the document, as the position at which the phrase would start by it. */
class Pointer {
  index = 0;
  start = 0;
  /** The pointers that may not be on the same token as this one, itself included; null if there are none. */
  rivals: Pointer[] | null = null;

  constructor(readonly slot: PhraseSlot) {}

  position(): number {
    return this.start + this.slot.offset;
  }

  isBefore(other: Pointer): boolean {
    return this.start < other.start || (this.start === other.start && this.slot.offset < other.slot.offset);
  }

  rivalOnSameToken(): Pointer | null {
    for (const rival of this.rivals as Pointer[])
      if (rival !== this && rival.position() === this.position()) return rival;
    return null;
  }
}

/**
 * Matches a phrase with slop. A window spans one position of each slot. Its rearmost pointer moves up; each time that
 * one overtakes the next, the narrowest window since counts as a match if it is within the slop. Scores depend on this
 * very order of steps, which is Lucene's.
 */
export class SloppyMatcher implements PhraseMatcher {
  private readonly pointers: Pointer[];
  private readonly groups: Pointer[][];
  private readonly mixedGroups: boolean;
  /** The greatest start of all pointers. */
  private front = 0;

  constructor(
    slots: readonly PhraseSlot[],
    private readonly slop: number,
    private readonly weight: SlopWeight = standardWeight,
  ) {
    this.pointers = slots.map((slot) => new Pointer(slot));
    const { groups, mixed } = repeatGroups(slots);
    this.groups = groups.map((group) => group.map((i) => this.pointers[i]));
    this.mixedGroups = mixed;
    for (const group of this.groups) for (const pointer of group) pointer.rivals = group;
  }

  frequency(firstOnly: boolean, listener: MatchListener | null): number {
    if (!this.placePointers()) return 0;
    let frequency = 0;
    for (let more = true; more;) {
      const rear = this.rearmost(null);
      const overtakeAt = this.rearmost(rear).start;
      let width = this.front - rear.start;
      let left = rear.position();
      while ((more = this.step(rear) && (rear.rivals === null || this.separate(rear))) && rear.start <= overtakeAt) {
        if (this.front - rear.start < width) width = this.front - rear.start;
        left = rear.position();
      }
      if (width > this.slop) continue;
      if (listener !== null) this.report(rear, left, listener);
      frequency = fround(frequency + fround(this.weight(width)));
      if (firstOnly) return 1;
    }
    return frequency;
  }

  private report(rear: Pointer, rearPosition: number, listener: MatchListener): void {
    const positions = this.pointers.map((pointer) => (pointer === rear ? rearPosition : pointer.position()));
    listener(Math.min(...positions), Math.max(...positions));
  }

  private rearmost(except: Pointer | null): Pointer {
    const { pointers } = this;
    let least = pointers[0] === except && pointers.length > 1 ? pointers[1] : pointers[0];
    for (let i = 1; i < pointers.length; i++)
      if (pointers[i] !== except && pointers[i].isBefore(least)) least = pointers[i];
    return least;
  }

  private step(pointer: Pointer): boolean {
    const { slot } = pointer;
    if (pointer.index + 1 >= slot.count) return false;
    pointer.start = slot.positions[++pointer.index] - slot.offset;
    if (pointer.start > this.front) this.front = pointer.start;
    return true;
  }

  /** While `pointer` shares its token, moves on the one of the two that is further back, and follows that one. */
  private separate(pointer: Pointer): boolean {
    for (let rival = pointer.rivalOnSameToken(); rival !== null; rival = pointer.rivalOnSameToken()) {
      if (!pointer.isBefore(rival)) pointer = rival;
      if (!this.step(pointer)) return false;
    }
    return true;
  }

  /** Puts every pointer on its first position that no rival has. */
  private placePointers(): boolean {
    this.front = -0x7fffffff;
    for (const pointer of this.pointers) {
      pointer.slot.load();
      pointer.index = -1;
      if (!this.step(pointer)) return false;
    }
    for (const group of this.groups)
      if (!(this.mixedGroups ? this.spreadMixed(group) : this.spreadEqual(group))) return false;
    return true;
  }

  private spreadEqual(group: Pointer[]): boolean {
    for (let i = 1; i < group.length; i++)
      for (let steps = 0; steps < i; steps++) if (!this.step(group[i])) return false;
    return true;
  }

  private spreadMixed(group: Pointer[]): boolean {
    for (const pointer of group) {
      for (let rival = pointer.rivalOnSameToken(); rival !== null; rival = pointer.rivalOnSameToken()) {
        if (!this.step(pointer.isBefore(rival) ? pointer : rival)) return false;
      }
    }
    return true;
  }
}
