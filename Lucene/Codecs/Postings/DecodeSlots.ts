// Kernels decode into the heap, but a postings enum is never closed and so cannot own heap memory. It borrows a slot
// of a ring instead, and decodes again if the slot has gone to another enum since. The ring is kept short, and so in
// the processor's cache, unless that happens.
import { reserve } from '../../Kernels/Heap';

const MIN_SLOTS = 64;
const MAX_SLOTS = 4096;

/** In ints: a slot holds the padded documents of a block, then the running sums of its frequencies. */
export const SLOT_COLUMN = 144;
export const SLOT_INTS = 2 * SLOT_COLUMN;
/** The index in the heap's ints of slot 0. */
export const FIRST_SLOT = reserve(4 * SLOT_INTS * MAX_SLOTS) >> 2;
/** The ticket under which each slot was last taken. Tickets are positive. */
export const slotTickets = new Int32Array(MAX_SLOTS);

let ringSize = MIN_SLOTS;
let nextSlot = 0;
let losses = 0;
let lastTicket = 0;

/** Takes the slot that was taken longest ago. `afterLoss` says that the caller had one and lost it. */
export function takeSlot(afterLoss: boolean): number {
  if (afterLoss) losses++;
  if (nextSlot >= ringSize) {
    if (losses > ringSize >> 3 && ringSize < MAX_SLOTS) ringSize *= 2;
    else nextSlot = 0;
    if (losses === 0 && ringSize > MIN_SLOTS) ringSize >>= 1;
    losses = 0;
  }
  slotTickets[nextSlot] = lastTicket = (lastTicket & 0x3fffffff) + 1;
  return nextSlot++;
}
