import type { Directory } from '../../../Lucene/Store/Directory';
import type { SeededRandom } from '../SeededRandom';

/** A change of names that no `syncMetaData` has made durable yet. */
type NameChange =
  | { readonly kind: 'create'; readonly name: string }
  | { readonly kind: 'rename'; readonly name: string; readonly from: string }
  | { readonly kind: 'delete'; readonly name: string; readonly contents: Uint8Array; readonly wasSynced: boolean };

export function readAll(directory: Directory, name: string): Uint8Array {
  const input = directory.openInput(name);
  try {
    const bytes = new Uint8Array(input.length());
    input.readBytes(bytes, 0, bytes.length);
    return bytes;
  } finally {
    input.close();
  }
}

export function overwrite(directory: Directory, name: string, bytes: Uint8Array): void {
  if (directory.listAll().includes(name)) directory.deleteFile(name);
  const output = directory.createOutput(name);
  output.writeBytes(bytes, 0, bytes.length);
  output.close();
}

/** What a loss of power may take from a directory. It assumes no more than POSIX promises: no order among changes. */
export class VolatileState {
  private readonly unsynced = new Set<string>();
  private changes: NameChange[] = [];

  constructor(
    private readonly directory: Directory,
    private readonly random: SeededRandom,
  ) {}

  created(name: string): void {
    this.unsynced.add(name);
    this.changes.push({ kind: 'create', name });
  }

  renamed(from: string, name: string): void {
    if (this.unsynced.delete(from)) this.unsynced.add(name);
    this.changes.push({ kind: 'rename', name, from });
  }

  deleted(name: string, contents: Uint8Array): void {
    this.changes.push({ kind: 'delete', name, contents, wasSynced: !this.unsynced.delete(name) });
  }

  synced(name: string): void {
    this.unsynced.delete(name);
  }

  namesSynced(): void {
    this.changes = [];
  }

  /** Undoes some of the changes of names, and damages the files that were not synced. */
  lose(): void {
    const { directory, random, unsynced } = this;
    const exists = (name: string): boolean => directory.listAll().includes(name);
    for (const change of this.changes.reverse()) {
      if (random.fraction() < 0.5) continue;
      const { name } = change;
      if (change.kind === 'create' && exists(name)) {
        directory.deleteFile(name);
      } else if (change.kind === 'rename' && exists(name) && !exists(change.from)) {
        directory.rename(name, change.from);
        if (unsynced.delete(name)) unsynced.add(change.from);
      } else if (change.kind === 'delete' && !exists(name)) {
        overwrite(directory, name, change.contents);
        if (!change.wasSynced) unsynced.add(name);
      }
    }
    for (const name of unsynced) if (exists(name)) overwrite(directory, name, this.damaged(readAll(directory, name)));
    unsynced.clear();
    this.changes = [];
  }

  private damaged(bytes: Uint8Array): Uint8Array {
    const at = this.random.between(0, bytes.length);
    return this.random.pick([
      () => bytes,
      () => bytes.subarray(0, 0),
      () => bytes.subarray(0, at),
      () => bytes.fill(0),
      () => bytes.fill(0, at, at + 512),
    ])();
  }
}
