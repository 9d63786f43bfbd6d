import { varargs } from '../../../Lucene/Util/Arrays';
import { closeAll, closeQuietly } from '../../../Lucene/Util/Closeable';
import { CompositeReader } from './Composite/CompositeReader';
import type { IndexCommit } from './IndexCommit';
import type { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';

/** Gives up the references that a reader holds on its parts. */
export function releaseParts(parts: readonly IndexReader[], shared: (part: IndexReader) => boolean): void {
  closeAll(parts.map((part) => (shared(part) ? { close: () => part.decRef() } : part)));
}

/** What `renew` makes of each part. If it fails for one, the readers that it made are closed. */
export function renewParts(parts: readonly IndexReader[], renew: (part: IndexReader) => IndexReader): IndexReader[] {
  const renewed: IndexReader[] = [];
  try {
    for (const part of parts) renewed.push(renew(part));
    return renewed;
  } catch (error) {
    closeQuietly(...renewed.filter((part, i) => part !== parts[i]));
    throw error;
  }
}

/** Several indexes as one, with their documents numbered end to end. Modern replacement: `MultiReader` of `lucene-ts`. */
export class MultiReader extends CompositeReader {
  /** The parts on which this reader took a reference, as opposed to those that it was given to close. */
  readonly #shared = new Set<IndexReader>();

  /** Joins the readers, and closes them when it is closed. */
  constructor(...subReaders: IndexReader[]);
  /** Joins the readers. Unless `closeSubReaders`, they stay open until both they and this reader are closed. */
  constructor(subReaders: readonly IndexReader[], closeSubReaders?: boolean);
  constructor(...args: (IndexReader | readonly IndexReader[] | boolean | undefined)[]) {
    super(varargs(args.filter((arg) => typeof arg === 'object') as IndexReader[]));
    if (args[1] === false) this.#share(this.subReaders);
  }

  #share(parts: readonly IndexReader[]): this {
    for (const part of parts) {
      part.incRef();
      this.#shared.add(part);
    }
    return this;
  }

  protected override doOpenIfChanged(
    target?: boolean | IndexCommit | IndexWriter,
    applyAllDeletes?: boolean,
  ): IndexReader | null {
    if (typeof target === 'object') return super.doOpenIfChanged(target, applyAllDeletes);
    const parts = renewParts(this.subReaders, (part) => part.reopen(target));
    const kept = parts.filter((part, i) => part === this.subReaders[i]);
    return kept.length === parts.length ? null : new MultiReader(parts).#share(kept);
  }

  override clone(openReadOnly?: boolean): IndexReader {
    this.ensureOpen();
    return new MultiReader(renewParts(this.subReaders, (part) => part.clone(openReadOnly)));
  }

  override isCurrent(): boolean {
    this.ensureOpen();
    return this.subReaders.every((part) => part.isCurrent());
  }

  override isOptimized(): boolean {
    this.ensureOpen();
    return false;
  }

  protected doCommit(commitUserData: Map<string, string> | null): void {
    for (const part of this.subReaders) part.commit(commitUserData);
  }

  protected doClose(): void {
    releaseParts(this.subReaders, (part) => this.#shared.has(part));
  }
}
