// The frames of the page cache, shared by all open files, and their eviction by the CLOCK algorithm.
import { PAGES_BYTES, PAGES_START } from '../../Kernels/Heap';
import { FRAME_BYTES } from './PageLayout';

export const MAX_FRAMES = Math.floor(PAGES_BYTES / FRAME_BYTES);

/** Set to 1 by each use of a frame. A frame's number is never 0, which in a page table means "not cached". */
export const recentlyUsed = new Uint8Array(MAX_FRAMES + 1);
/** The address of frame `n` is `FRAME_ZERO + n * FRAME_BYTES`. */
export const FRAME_ZERO = PAGES_START - FRAME_BYTES;

const pageTables: (Int32Array | null)[] = [null];
const pageNumbers = new Int32Array(MAX_FRAMES + 1);
let freeFrames: number[] = [];
let limit = MAX_FRAMES;
let hand = 0;

function detach(frame: number): void {
  const table = pageTables[frame];
  if (table !== null) table[pageNumbers[frame]] = 0;
  pageTables[frame] = null;
}

/** Returns a frame that belongs to no page. Freed frames come first, so that resident memory grows only on need. */
export function takeFrame(): number {
  if (freeFrames.length > 0) return freeFrames.pop() as number;
  if (pageTables.length <= limit) return pageTables.push(null) - 1;
  for (hand = (hand % limit) + 1; recentlyUsed[hand] === 1; hand = (hand % limit) + 1) recentlyUsed[hand] = 0;
  detach(hand);
  return hand;
}

/** Enters a filled frame into a file's page table, from which eviction removes it again. */
export function assignFrame(frame: number, pageTable: Int32Array, page: number): void {
  pageTables[frame] = pageTable;
  pageNumbers[frame] = page;
  pageTable[page] = frame;
}

export function freeFrame(frame: number): void {
  detach(frame);
  freeFrames.push(frame);
}

export function frameLimit(): number {
  return limit;
}

export function framesInUse(): number {
  return pageTables.length - 1 - freeFrames.length;
}

export function setFrameLimit(frames: number): void {
  limit = frames;
  for (; pageTables.length > limit + 1; pageTables.pop()) detach(pageTables.length - 1);
  freeFrames = freeFrames.filter((frame) => frame <= limit);
}
