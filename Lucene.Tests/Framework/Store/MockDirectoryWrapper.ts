import { CheckIndex } from '../../../Lucene/Index/Checking/CheckIndex';
import { indexFormatOf } from '../../../Lucene/Index/Commits/findCommit';
import { ByteBuffersDirectory } from '../../../Lucene/Store/ByteBuffersDirectory';
import type { Directory } from '../../../Lucene/Store/Directory';
import { FilterDirectory } from '../../../Lucene/Store/FilterDirectory';
import type { IndexInput } from '../../../Lucene/Store/IndexInput';
import type { IndexOutput } from '../../../Lucene/Store/IndexOutput';
import type { IOContext } from '../../../Lucene/Store/IOContext';
import type { Lock } from '../../../Lucene/Store/Lock';
import { HeldLock } from '../../../Lucene/Store/LockFactory';
import { SinkOutput } from '../../../Lucene/Store/SinkOutput';
import { SourceInput } from '../../../Lucene/Store/SourceInput';
import { closeQuietly } from '../../../Lucene/Util/Closeable';
import { IllegalStateException, IOException } from '../../../Lucene/Util/Exceptions';
import { SeededRandom } from '../SeededRandom';
import { readAll, VolatileState } from './VolatileState';

interface Handle {
  readonly kind: 'input' | 'output' | 'lock';
  readonly name: string;
  readonly resource: { close(): void };
  /** Its stack shows who leaked the handle. */
  readonly origin: Error;
}

/**
 * A directory for tests that fails on demand, fills up, loses power, and can behave like Windows. Closing it throws
 * if a file or lock is still open, or if the index in it is damaged. One seed always gives the same faults.
 */
export class MockDirectoryWrapper extends FilterDirectory {
  readonly #random: SeededRandom;
  readonly #volatile: VolatileState;
  readonly #handles = new Set<Handle>();
  #failures: MockDirectoryWrapper.Failure[] = [];
  #steps = 0;
  #failureRate = 0;
  #maxBytes = Infinity;
  #protectsOpenFiles = false;
  #checkOnClose = true;
  #crashed = false;
  #closed = false;

  /** Wraps `delegate`, by default a new directory in memory. The files in it count as durable. */
  constructor(seed = 0, delegate: Directory = new ByteBuffersDirectory()) {
    super(delegate);
    this.#random = new SeededRandom(seed);
    this.#volatile = new VolatileState(delegate, this.#random);
  }

  /**
   * Calls `failure` before each I/O step. If it throws, the step fails with that error, and a write, sync, rename or
   * delete may or may not have taken effect.
   */
  failOn(failure: MockDirectoryWrapper.Failure): void {
    this.#failures.push(failure);
  }

  /** Fails the step with this number, once. Count the steps of a workload with `getStepCount`, and then fail each. */
  failAt(stepNumber: number): void {
    this.failOn(({ number, kind, name }) => {
      if (number === stepNumber) throw new IOException(`injected failure at step ${number}: ${kind} ${name}`);
    });
  }

  /** Fails this fraction of all steps, at random. */
  setRandomIOExceptionRate(rate: number): void {
    this.#failureRate = rate;
  }

  /** Ends all failures of `failOn`, `failAt` and `setRandomIOExceptionRate`. */
  clearFailures(): void {
    this.#failures = [];
    this.#failureRate = 0;
  }

  /** The number of I/O steps so far, which is also the number of the next one. */
  getStepCount(): number {
    return this.#steps;
  }

  /** Makes the disk full at this many bytes. 0 lifts the limit. */
  setMaxSizeInBytes(bytes: number): void {
    this.#maxBytes = bytes > 0 ? bytes : Infinity;
  }

  /** The total size of the files. */
  sizeInBytes(): number {
    return this.in.listAll().reduce((sum, name) => sum + this.in.fileLength(name), 0);
  }

  /** With true, a file that is open can be neither deleted nor renamed, as can happen on Windows. */
  setNoDeleteOpenFile(protect: boolean): void {
    this.#protectsOpenFiles = protect;
  }

  /** Sets whether `close()` runs `CheckIndex`, as it does by default. */
  setCheckIndexOnClose(check: boolean): void {
    this.#checkOnClose = check;
  }

  /** The number of files that are open. */
  getFileHandleCount(): number {
    return [...this.#handles].filter((handle) => handle.kind !== 'lock').length;
  }

  /**
   * Loses power: all open files and locks are gone, and what was not synced is dropped, zeroed, cut short or kept.
   * Every call then fails until `clearCrash()`.
   */
  crash(): void {
    this.#crashed = true;
    for (const { resource } of this.#handles) closeQuietly(resource);
    this.#handles.clear();
    this.#volatile.lose();
  }

  /** Turns the power on again. Writers and readers from before stay dead. */
  clearCrash(): void {
    this.#crashed = false;
  }

  /** Counts a step, and fails it if it is its turn. `partly` is what may happen all the same. */
  #step(kind: MockDirectoryWrapper.Step['kind'], name: string, partly?: () => void): void {
    const step = { kind, name, number: this.#steps++ };
    try {
      if (!this.#crashed) for (const failure of this.#failures) failure(step);
      if (this.#failureRate > 0 && this.#random.fraction() < this.#failureRate)
        throw new IOException(`a random failure: ${kind} ${name}`);
    } catch (error) {
      if (partly !== undefined && !this.#crashed && this.#random.fraction() < 0.5) closeQuietly({ close: partly });
      throw error;
    }
    if (this.#crashed) throw new IOException(`cannot ${kind} ${name} after a crash`);
  }

  #change(kind: MockDirectoryWrapper.Step['kind'], name: string, action: () => void): void {
    this.#step(kind, name, action);
    action();
  }

  #track(kind: Handle['kind'], name: string, resource: Handle['resource']): Handle {
    const handle = { kind, name, resource, origin: new Error(`${kind} ${name} was opened here`) };
    this.#handles.add(handle);
    return handle;
  }

  #release(handle: Handle): void {
    if (this.#handles.delete(handle)) handle.resource.close();
  }

  #ensureAlive(handle: Handle): void {
    if (!this.#handles.has(handle)) throw new IOException(`${handle.name} was opened before a crash`);
  }

  #isOpen(name: string, kind?: Handle['kind']): boolean {
    return [...this.#handles].some((handle) => handle.name === name && (kind ?? handle.kind) === handle.kind);
  }

  #ensureNotInUse(name: string): void {
    if (this.#protectsOpenFiles && this.#isOpen(name)) throw new IOException(`${name} is in use by another program`);
  }

  override listAll(): string[] {
    this.#step('list', '');
    return this.in.listAll();
  }

  override createOutput(name: string, context?: IOContext): IndexOutput {
    this.#step('create', name);
    const output = this.in.createOutput(name, context);
    const handle = this.#track('output', name, output);
    this.#volatile.created(name);
    const write = (bytes: Uint8Array): void => {
      this.#ensureAlive(handle);
      const unflushed = (): number => output.getFilePointer() - this.in.fileLength(name);
      const room =
        this.#maxBytes === Infinity ? Infinity : Math.max(0, this.#maxBytes - this.sizeInBytes() - unflushed());
      this.#step('write', name, () =>
        output.writeBytes(bytes, 0, Math.min(room, this.#random.between(0, bytes.length))),
      );
      output.writeBytes(bytes, 0, Math.min(room, bytes.length));
      if (bytes.length > room) throw new IOException(`No space left on device: ${name}`);
    };
    const close = (): void => {
      this.#ensureAlive(handle);
      this.#release(handle);
      this.#step('close', name);
    };
    return new SinkOutput(name, name, { write, close });
  }

  override openInput(name: string, context?: IOContext): IndexInput {
    this.#step('open', name);
    if (this.#isOpen(name, 'output')) throw new IOException(`${name} is still open for writing`);
    const input = this.in.openInput(name, context);
    const handle = this.#track('input', name, input);
    const read = (position: number, target: Uint8Array, offset: number, length: number): void => {
      this.#ensureAlive(handle);
      this.#step('read', name);
      input.readAt(position, target, offset, length);
    };
    return new SourceInput(name, { read, close: () => this.#release(handle) }, input.length());
  }

  override deleteFile(name: string): void {
    this.#change('delete', name, () => {
      this.#ensureNotInUse(name);
      const contents = this.#isOpen(name, 'output') ? new Uint8Array(0) : readAll(this.in, name);
      this.in.deleteFile(name);
      this.#volatile.deleted(name, contents);
    });
  }

  override rename(source: string, dest: string): void {
    this.#change('rename', source, () => {
      this.#ensureNotInUse(source);
      this.in.rename(source, dest);
      this.#volatile.renamed(source, dest);
    });
  }

  override sync(names: Iterable<string>): void {
    for (const name of names) {
      this.#change('sync', name, () => {
        // The loss of power is simulated, so the real disk need not be waited for.
        this.in.fileLength(name);
        this.#volatile.synced(name);
      });
    }
  }

  override syncMetaData(): void {
    this.#change('syncMetaData', '', () => this.#volatile.namesSynced());
  }

  override obtainLock(name: string): Lock {
    this.#step('lock', name);
    const handle = this.#track('lock', name, this.in.obtainLock(name));
    return new HeldLock(
      name,
      () => this.#release(handle),
      () => (this.#handles.has(handle) ? null : 'Lock lost in a crash'),
    );
  }

  /** Closes the wrapped directory, and throws if a file or lock is still open or the index is damaged. */
  override close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const leaked = [...this.#handles];
    try {
      if (leaked.length > 0) {
        const names = leaked.map(({ kind, name }) => `${kind} ${name}`).join(', ');
        throw new IllegalStateException(`MockDirectoryWrapper: cannot close: still open: ${names}`, leaked[0].origin);
      }
      if (!this.#checkOnClose || indexFormatOf(this.in) !== 'lucene-ts') return;
      const checker = new CheckIndex(this.in);
      checker.setFailFast(true);
      checker.checkIndex();
    } finally {
      closeQuietly(...leaked.map((handle) => handle.resource));
      this.in.close();
    }
  }
}

/** The nested types of `MockDirectoryWrapper`. */
export namespace MockDirectoryWrapper {
  /** One call that reaches the disk. */
  export interface Step {
    /** What is being done. */
    readonly kind:
      'list' | 'lock' | 'create' | 'write' | 'close' | 'open' | 'read' | 'sync' | 'syncMetaData' | 'rename' | 'delete';
    /** The file, if there is one. */
    readonly name: string;
    /** Steps are numbered from 0. */
    readonly number: number;
  }

  /** Sees each step, and throws to fail it or calls `crash()`. */
  export type Failure = (step: Step) => void;
}
