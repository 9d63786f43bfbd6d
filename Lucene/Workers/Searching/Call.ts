import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Packed } from '../Crossing/Packed';
import type { SearchOptions } from '../SearcherPoolOptions';
import type { View } from './View';

/** A longer delay would make a timer fire at once. */
const MAX_TIMER_MILLIS = 2 ** 31 - 1;

/** One listener serves all calls with the same signal, as Node warns of more than ten. */
const callsBySignal = new WeakMap<AbortSignal, Set<Call>>();

function callsOf(signal: AbortSignal): Set<Call> {
  let calls = callsBySignal.get(signal);
  if (calls === undefined) {
    callsBySignal.set(signal, (calls = new Set()));
    signal.addEventListener('abort', () => callsOf(signal).forEach((call) => call.reject(signal.reason)), {
      once: true,
    });
  }
  return calls;
}

export function checkOptions(options: SearchOptions): void {
  const { timeout } = options;
  const signal = options.signal as AbortSignal | undefined;
  if (timeout != null && !(typeof timeout === 'number' && timeout >= 0))
    throw new IllegalArgumentException(`timeout must be a number of milliseconds, got ${String(timeout)}`);
  if (signal != null && typeof signal.throwIfAborted !== 'function')
    throw new IllegalArgumentException(`signal must be an AbortSignal, got ${String(signal)}; use controller.signal`);
  signal?.throwIfAborted();
}

/** A call to a pool, from when it is made until its promise is settled, by a thread, a signal or a timer. */
export class Call {
  readonly promise: Promise<unknown>;
  isSettled = false;
  /** Whether a thread has died while running it. */
  hasCrashed = false;
  /** Its place on the board, or -1. */
  slot = -1;
  /** How long a thread has gone on with it since it was settled. */
  unwantedMillis = 0;
  private settlers!: [resolve: (value: unknown) => void, reject: (error: unknown) => void];
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    readonly view: View,
    readonly packed: Packed,
    private readonly signal: AbortSignal | undefined,
    timeout: number | undefined,
    private readonly onSettled: (call: Call) => void,
  ) {
    this.promise = new Promise((...settlers) => (this.settlers = settlers));
    view.retain();
    if (signal != null) callsOf(signal).add(this);
    if (timeout == null || timeout > MAX_TIMER_MILLIS) return;
    this.timer = setTimeout(
      () => this.reject(new DOMException(`no result within ${timeout} ms`, 'TimeoutError')),
      timeout,
    );
  }

  resolve(value: unknown): void {
    if (this.end()) this.settlers[0](value);
  }

  reject(error: unknown): void {
    if (this.end()) this.settlers[1](error);
  }

  private end(): boolean {
    if (this.isSettled) return false;
    this.isSettled = true;
    clearTimeout(this.timer);
    if (this.signal != null) callsOf(this.signal).delete(this);
    this.view.release();
    this.onSettled(this);
    return true;
  }
}
