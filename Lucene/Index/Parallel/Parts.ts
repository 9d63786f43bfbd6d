import { varargs } from '../../Util/Arrays';
import { closeAll } from '../../Util/Closeable';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { IndexReader } from '../IndexReader';

/** The readers that a parallel reader joins. */
export class Parts<R extends IndexReader> {
  readonly closes: boolean;
  readonly indexed: readonly R[];
  readonly stored: readonly R[];
  /** Each reader once. */
  readonly all: readonly R[];

  /** Reads the arguments of any of the three constructors. */
  constructor(args: readonly unknown[]) {
    const rest = typeof args[0] === 'boolean' ? args.slice(1) : args;
    const isSplit = rest.length === 2 && Array.isArray(rest[1]);
    this.closes = args[0] !== false;
    this.indexed = [...(varargs(isSplit ? [rest[0]] : rest) as R[])];
    this.stored = isSplit ? [...(rest[1] as R[])] : this.indexed;
    this.all = [...new Set([...this.indexed, ...this.stored])];
    if (this.indexed.length === 0 && this.stored.length > 0) {
      throw new IllegalArgumentException('There must be at least one main reader if storedFieldsReaders are used.');
    }
    for (const reader of this.all) {
      if (reader.maxDoc() === this.all[0].maxDoc()) continue;
      throw new IllegalArgumentException(
        `All readers must have same maxDoc: ${this.all[0].maxDoc()}!=${reader.maxDoc()}`,
      );
    }
  }

  /** The one reader that gives everything, whose cache keys then hold; else null. */
  only(): R | null {
    return this.all.length === 1 && this.indexed.length === 1 && this.stored.length === 1 ? this.all[0] : null;
  }

  hold(owner: IndexReader): void {
    for (const reader of this.all) {
      if (!this.closes) reader.incRef();
      reader.registerParentReader(owner);
    }
  }

  release(): void {
    closeAll(this.closes ? this.all : this.all.map((reader) => ({ close: () => reader.decRef() })));
  }
}
