// The thread's side of a `Helper`.
import type { MessagePort } from 'node:worker_threads';
import { AlreadyClosedException } from '../../Util/Exceptions';

/** The words of `HelperSetup.control`: whether the thread may write to files, and a count that shows it to be alive. */
export const ACCESS = 0;
export const PULSE = 1;
export const Access = { GRANTED: 0, IN_USE: 1, REVOKED: 2 } as const;

export interface HelperSetup {
  readonly port: MessagePort;
  readonly control: Int32Array;
  /** All helpers count their answers here, so that one wait covers them all. */
  readonly bell: Int32Array;
}

/** What a job may ask of its thread. */
export interface JobContext {
  /** Shows that the job is getting on. */
  pulse(): void;
  /** Runs `write` unless the job was given up, after which its descriptors may belong to other files. */
  guarded(write: () => void): void;
  /** Buffers of the result to move rather than copy. */
  readonly transfer: ArrayBuffer[];
}

export function serve(
  { port, control, bell }: HelperSetup,
  jobs: Record<string, (input: never, context: JobContext) => unknown>,
): void {
  const pulse = (): void => void Atomics.add(control, PULSE, 1);
  const guarded = (write: () => void): void => {
    if (Atomics.compareExchange(control, ACCESS, Access.GRANTED, Access.IN_USE) !== Access.GRANTED)
      throw new AlreadyClosedException('the job was given up');
    try {
      write();
    } finally {
      Atomics.store(control, ACCESS, Access.GRANTED);
      pulse();
    }
  };
  const answer = (result: unknown, transfer: ArrayBuffer[] = []): void => {
    port.postMessage(result, transfer);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  };
  port.on('message', ([name, input]: [string, never]) => {
    const transfer: ArrayBuffer[] = [];
    try {
      answer(jobs[name](input, { pulse, guarded, transfer }), transfer);
    } catch {
      // The caller does the job itself, and so meets the error with its own stack.
      answer(null);
    }
  });
  pulse();
}
