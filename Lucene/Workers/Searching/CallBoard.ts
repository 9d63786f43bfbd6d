import type { Outcome } from '../Crossing/Border';
import type { Packed } from '../Crossing/Packed';
import { PackedBytes } from '../Crossing/PackedBytes';

const SLOT_BYTES = 64 * 1024;
const TEXT_BYTES = 512 * 1024;
const SLOTS_PER_THREAD = 32;
/** Beyond this many slots the calling thread is the limit, and each thread gets just two. */
const MANY_SLOTS = 256;

/** The words: a count of all calls posted, the slot to look at next, then the state of each slot, then its view. */
const POSTED = 0;
const NEXT = 1;
const STATES = 2;

/** The states of a slot. The last three are those of shift 0; see `held`. */
const FREE = 0;
const WAITING = 1;
const SUCCEEDED = 2;
const FAILED = 3;
const RESERVED = 4;
const RUNNING = 5;
const ANSWERING = 6;

const held = (state: number, shift: number): number => state + 4 * shift;

/** The view of a call that is too large for its slot. No thread has it open, so the one that takes the call asks for it. */
const NOT_POSTED = -1;

export interface BoardMemory {
  readonly words: Int32Array;
  readonly contents: SharedArrayBuffer;
  readonly texts: SharedArrayBuffer;
}

/**
 * The calls of a pool and their answers, in shared memory. The scheduler fills slots in a circle, and threads take them
 * in the same order. Every change of a slot is one atomic write of its state, so a thread may die at any point.
 */
export class CallBoard {
  readonly size: number;
  private readonly words: Int32Array;
  private readonly contents: PackedBytes;

  constructor(readonly memory: BoardMemory) {
    this.words = memory.words;
    this.size = (memory.words.length - STATES) / 2;
    this.contents = new PackedBytes(memory.contents, memory.texts);
  }

  static forThreads(threads: number): CallBoard {
    const size = Math.min(SLOTS_PER_THREAD * threads, Math.max(MANY_SLOTS, 2 * threads));
    const words = new Int32Array(new SharedArrayBuffer(4 * (STATES + 2 * size)));
    return new CallBoard({
      words,
      contents: new SharedArrayBuffer(size * SLOT_BYTES),
      texts: new SharedArrayBuffer(TEXT_BYTES),
    });
  }

  post(slot: number, view: number, call: Packed): void {
    this.words[STATES + this.size + slot] = this.write(slot, call) ? view : NOT_POSTED;
    this.setState(slot, WAITING);
    Atomics.add(this.words, POSTED, 1);
    Atomics.notify(this.words, POSTED, 1);
  }

  /** Frees a slot unless its call has begun, and tells whether it did. */
  withdraw(slot: number): boolean {
    if (this.changeState(slot, WAITING, FREE)) return true;
    const shift = this.holderOf(slot);
    return shift >= 0 && this.changeState(slot, held(RESERVED, shift), FREE);
  }

  /** Frees the slot of a running call, whose thread then leaves it alone, and tells whether it did. */
  abandon(slot: number): boolean {
    const shift = this.holderOf(slot);
    return shift >= 0 && this.changeState(slot, held(RUNNING, shift), FREE);
  }

  /** Takes the oldest waiting call for a shift, waiting up to `millis` for one. Returns its slot, or -1. */
  take(shift: number, millis = 0): number {
    const { words, size } = this;
    for (;;) {
      const posted = Atomics.load(words, POSTED);
      for (let i = 0, slot = words[NEXT]; i < size; i++, slot = (slot + 1) % size) {
        if (words[STATES + slot] !== WAITING || !this.changeState(slot, WAITING, held(RUNNING, shift))) continue;
        words[NEXT] = (slot + 1) % size;
        return slot;
      }
      if (millis === 0 || Atomics.wait(words, POSTED, posted, millis) === 'timed-out') return -1;
    }
  }

  /** Whether about `count` calls are waiting, or more. */
  hasBacklog(count: number): boolean {
    return this.words[STATES + ((this.words[NEXT] + count - 1) % this.size)] === WAITING;
  }

  /** Keeps a slot for a shift that is yet to start. */
  reserve(slot: number, shift: number): void {
    this.setState(slot, held(RESERVED, shift));
  }

  /** Begins a reserved call, unless it has been withdrawn. */
  begin(slot: number, shift: number): boolean {
    return this.changeState(slot, held(RESERVED, shift), held(RUNNING, shift));
  }

  /** The shift that has reserved the slot or runs its call, or -1. */
  holderOf(slot: number): number {
    return Math.max(-1, (this.stateOf(slot) - RESERVED) >> 2);
  }

  viewOf(slot: number): number {
    return this.words[STATES + this.size + slot];
  }

  read(slot: number): Packed {
    return this.contents.read(slot * SLOT_BYTES);
  }

  /** Puts the outcome in the place of the call, and tells whether it could. */
  answer(slot: number, shift: number, [succeeded, value]: Outcome): boolean {
    if (!this.changeState(slot, held(RUNNING, shift), held(ANSWERING, shift)) || !this.write(slot, value)) return false;
    this.setState(slot, succeeded ? SUCCEEDED : FAILED);
    return true;
  }

  /** The outcome of a call, or null if it has none yet. */
  outcomeOf(slot: number): Outcome | null {
    const state = this.stateOf(slot);
    return state === SUCCEEDED || state === FAILED ? [state === SUCCEEDED, this.read(slot)] : null;
  }

  free(slot: number): void {
    this.setState(slot, FREE);
  }

  private write(slot: number, value: Packed): boolean {
    return this.contents.write(value, slot * SLOT_BYTES, (slot + 1) * SLOT_BYTES);
  }

  private stateOf(slot: number): number {
    return Atomics.load(this.words, STATES + slot);
  }

  private setState(slot: number, state: number): void {
    Atomics.store(this.words, STATES + slot, state);
  }

  private changeState(slot: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.words, STATES + slot, from, to) === from;
  }
}
