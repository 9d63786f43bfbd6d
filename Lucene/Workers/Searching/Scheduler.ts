import type { Piscina } from 'piscina';
import { IllegalStateException } from '../../Util/Exceptions';
import type { Border, Outcome } from '../Crossing/Border';
import type { Call } from './Call';
import type { CallBoard } from './CallBoard';
import type { Briefing, Handover } from './runSearches';

/** How often answers are collected while the threads are too busy to announce them. */
const CHECK_MILLIS = 5;
/** How long a thread may go on with a call that nobody wants. Ending the thread costs its caches and compiled code. */
const GRACE_MILLIS = 1000;

/**
 * Gets calls answered by the threads of a pool. A task of the pool costs as much as a quick search, so one task is a
 * whole shift, during which a thread helps itself to calls on the board. Any thread can take any call, and be replaced.
 */
export class Scheduler {
  /** The calls without a slot. New ones join `arrivals`; the oldest is at the end of `next`. */
  private arrivals: Call[] = [];
  private next: Call[] = [];
  /** The call in each slot. In a `Map`, the tables that it outgrows would keep finished calls from being collected young. */
  private readonly posted: (Call | null)[];
  private postedCount = 0;
  private cursor = 0;
  /** What ends each shift under way, by its number. */
  private readonly shifts = new Map<number, AbortController>();
  private watch: NodeJS.Timeout | undefined;

  constructor(
    private readonly pool: Piscina,
    private readonly board: CallBoard,
    private readonly border: Border,
    private readonly live: ReadonlySet<number>,
  ) {
    this.posted = Array.from({ length: board.size }, () => null);
    pool.on('message', () => this.proceed());
  }

  add(call: Call): void {
    this.arrivals.push(call);
    this.dispatch();
  }

  /** Keeps a call that has been settled from starting. */
  withdraw(call: Call): void {
    if (call.slot >= 0 && this.board.withdraw(call.slot)) this.vacate(call.slot);
  }

  async close(): Promise<void> {
    await this.pool.destroy();
  }

  private proceed(): void {
    this.collect();
    this.dispatch();
  }

  private collect(): void {
    const { board, posted } = this;
    // From the oldest, so that answers come in the order of the calls where they can.
    for (let i = 0, slot = this.cursor; i < board.size; i++, slot = (slot + 1) % board.size) {
      const outcome = posted[slot] === null ? null : board.outcomeOf(slot);
      if (outcome !== null) this.finish(slot, outcome);
    }
  }

  private finish(slot: number, outcome: Outcome): void {
    const call = this.vacate(slot);
    if (!call.isSettled) this.border.settle(outcome, call);
  }

  private dispatch(): void {
    const { board, shifts } = this;
    while (this.postedCount < board.size && this.next.length + this.arrivals.length > 0) {
      if (this.next.length === 0) [this.next, this.arrivals] = [this.arrivals.reverse(), this.next];
      const call = this.next.pop() as Call;
      if (!call.isSettled) this.post(call);
    }
    while (shifts.size < Math.min(this.postedCount, this.pool.maxThreads)) {
      let shift = 0;
      while (shifts.has(shift)) shift++;
      const slot = board.take(shift);
      if (slot < 0) break;
      void this.runShift(shift, slot);
    }
  }

  private post(call: Call): void {
    while (this.posted[this.cursor] !== null) this.cursor = (this.cursor + 1) % this.board.size;
    call.slot = this.cursor;
    this.cursor = (this.cursor + 1) % this.board.size;
    this.posted[call.slot] = call;
    this.postedCount++;
    // A thread may still read the view's files after the call has timed out.
    this.board.post(call.slot, call.view.retain().ticket.id, call.packed);
  }

  private vacate(slot: number): Call {
    const call = this.posted[slot] as Call;
    this.posted[slot] = null;
    this.postedCount--;
    this.board.free(slot);
    call.slot = -1;
    call.view.release();
    return call;
  }

  private async runShift(shift: number, slot: number): Promise<void> {
    const { view, packed } = this.posted[slot] as Call;
    const briefing: Briefing = { shift, slot, call: packed, view: view.retain().ticket, live: [...this.live] };
    const killer = new AbortController();
    this.board.reserve(slot, shift);
    this.shifts.set(shift, killer);
    this.watch ??= setInterval(() => this.check(), CHECK_MILLIS).unref();
    let handover: Handover | null = null;
    try {
      handover = (await this.pool.run(briefing, { signal: killer.signal })) as Handover | null;
    } catch (error) {
      this.recover(shift, error);
    }
    view.release();
    this.shifts.delete(shift);
    if (handover !== null) this.takeOver(shift, handover);
    this.proceed();
    if (this.shifts.size > 0) return;
    clearInterval(this.watch);
    this.watch = undefined;
  }

  private takeOver(shift: number, { slot, outcome }: Handover): void {
    if (outcome !== null) this.finish(slot, outcome);
    else if (this.posted[slot]?.isSettled) this.vacate(slot);
    else void this.runShift(shift, slot);
  }

  /** Gives the call of a thread that has failed one more try. */
  private recover(shift: number, error: unknown): void {
    const slot = this.posted.findIndex((_, each) => this.board.holderOf(each) === shift);
    if (slot < 0) return;
    const call = this.vacate(slot);
    if (call.hasCrashed)
      call.reject(new IllegalStateException(`two worker threads failed on this call: ${String(error)}`, error));
    call.hasCrashed = true;
    this.next.push(call);
  }

  private check(): void {
    this.proceed();
    for (const call of this.posted) {
      if (!call?.isSettled || (call.unwantedMillis += CHECK_MILLIS) <= GRACE_MILLIS) continue;
      const { slot } = call;
      const killer = this.shifts.get(this.board.holderOf(slot));
      if (!this.board.abandon(slot)) continue;
      killer?.abort();
      this.vacate(slot);
    }
  }
}
