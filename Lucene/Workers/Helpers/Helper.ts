// Threads for callers that block. A pool library hands out tasks and results through the event loop, which such a caller
// may never reach, so these are plain workers whose answers can also be fetched at once.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { hasThreadScript, threadEnvironment, threadScript } from '../threadSettings';
import { Access, ACCESS, type HelperSetup, PULSE } from './serve';

const IDLE_MILLIS = 60_000;
const TICK_MILLIS = 1000;
/** A blocked caller cannot hear of a thread's death. It takes one for dead that is silent for this many ticks... */
const SILENT_TICKS = 300;
/** ...or for this many, while the whole process uses no CPU. */
const STILL_TICKS = 2;
const STILL_MICROSECONDS = 5000;

const sharedWords = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));
const bell = sharedWords(1);
/** After this many threads in a row have failed to load, as when a bundler has left their script behind, none is tried. */
const MAX_FALSE_STARTS = 3;
let falseStarts = 0;

/** One piece of work. Whatever goes wrong, it ends without a result, and the caller does the work itself. */
export class Job<T> {
  result: T | null = null;
  private hasEnded = false;

  constructor(
    readonly helper: Helper,
    readonly onEnd?: () => void,
  ) {}

  isOver(): boolean {
    if (!this.hasEnded) this.helper.poll();
    return this.hasEnded;
  }

  end(result: T | null): void {
    this.result = result;
    this.hasEnded = true;
  }

  /** Once this returns, the thread writes to no file. */
  cancel(): void {
    if (!this.isOver()) this.helper.stop();
  }
}

/** A thread that does one job at a time. It ends when it has long been idle, and never keeps the process alive. */
export class Helper {
  isAlive = true;
  private job: Job<unknown> | null = null;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly control = sharedWords(2);
  private readonly idleTimer: NodeJS.Timeout;

  private constructor(pageCacheMB: number | undefined) {
    const { port1, port2 } = new MessageChannel();
    const helper: HelperSetup = { port: port2, control: this.control, bell };
    const env = threadEnvironment(pageCacheMB);
    const onDeath = (): void => this.fromEventLoop(() => this.presumeDead());
    this.worker = new Worker(threadScript.path, { workerData: { helper }, transferList: [port2], env });
    this.worker.on('error', onDeath).on('exit', onDeath).unref();
    this.port = port1.on('message', (result) => this.fromEventLoop(() => this.endJob(result)));
    this.port.unref();
    this.idleTimer = setTimeout(() => (this.isFree() ? this.stop() : this.idleTimer.refresh()), IDLE_MILLIS).unref();
  }

  /** A new thread, or null where there can be none. */
  static create(pageCacheMB?: number): Helper | null {
    if (falseStarts >= MAX_FALSE_STARTS || !hasThreadScript()) return null;
    try {
      return new Helper(pageCacheMB);
    } catch {
      return null;
    }
  }

  isFree(): boolean {
    return this.isAlive && this.job === null;
  }

  /** `onEnd` is called from the event loop, unless the caller has seen the end before. */
  start<T>(name: string, input: unknown, transfer: ArrayBuffer[] = [], onEnd?: () => void): Job<T> {
    this.port.postMessage([name, input], transfer);
    this.idleTimer.refresh();
    return (this.job = new Job<T>(this, onEnd));
  }

  poll(): void {
    const received = receiveMessageOnPort(this.port);
    if (received !== undefined) this.endJob(received.message);
  }

  pulse(): number {
    return Atomics.load(this.control, PULSE);
  }

  presumeDead(): void {
    if (this.isAlive && this.pulse() === 0) falseStarts++;
    this.stop();
  }

  stop(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    const { control } = this;
    // A write that is under way is waited for. Only a thread that has died in it never leaves it.
    for (
      const limit = Date.now() + SILENT_TICKS * TICK_MILLIS;
      Date.now() < limit;
      Atomics.wait(control, ACCESS, Access.IN_USE, 1)
    ) {
      if (
        Atomics.compareExchange(control, ACCESS, Access.GRANTED, Access.REVOKED) !== Access.IN_USE ||
        this.worker.threadId < 0
      )
        break;
    }
    clearTimeout(this.idleTimer);
    this.port.close();
    void this.worker.terminate();
    this.endJob(null);
  }

  private endJob(result: unknown): void {
    if (result !== null) falseStarts = 0;
    this.job?.end(result);
    this.job = null;
  }

  private fromEventLoop(end: () => void): void {
    const { job } = this;
    end();
    job?.onEnd?.();
  }
}

/** Blocks until one of `jobs` is over, or until `deadline`. */
export function awaitAny(jobs: readonly Job<unknown>[], deadline = Infinity): void {
  const pulse = (): number => jobs.reduce((sum, job) => sum + job.helper.pulse(), 0);
  let last = { pulse: -1, cpu: 0 };
  for (let silent = 0, still = 0; ;) {
    const rings = Atomics.load(bell, 0);
    const left = deadline - Date.now();
    if (left <= 0 || jobs.some((job) => job.isOver())) return;
    if (Atomics.wait(bell, 0, rings, Math.min(left, TICK_MILLIS)) !== 'timed-out') continue;
    const { user, system } = process.cpuUsage();
    const now = { pulse: pulse(), cpu: user + system };
    silent = now.pulse === last.pulse ? silent + 1 : 0;
    still = silent > 0 && now.cpu - last.cpu < STILL_MICROSECONDS ? still + 1 : 0;
    if (silent >= SILENT_TICKS || still >= STILL_TICKS)
      for (const job of jobs) if (!job.isOver()) job.helper.presumeDead();
    last = now;
  }
}
