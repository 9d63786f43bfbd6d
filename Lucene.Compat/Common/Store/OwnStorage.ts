import { Directory as CoreDirectory } from '../../../Lucene/Store/Directory';
import type { Lock } from '../../../Lucene/Store/Lock';
import { SingleInstanceLockFactory } from '../../../Lucene/Store/LockFactory';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { Directory } from './Directory';

/**
 * What lies beneath a classic `Directory` whose subclass is the storage. Only the calls that the subclass does not
 * override arrive here, and are answered by those that it does.
 */
export class OwnStorage extends CoreDirectory {
  owner!: Directory;
  private readonly locks = new SingleInstanceLockFactory();

  constructor(private readonly stock: Directory) {
    super();
  }

  private missing(method: string): never {
    throw new UnsupportedOperationException(`${this.owner.constructor.name} must implement ${method}`);
  }

  listAll(): string[] {
    return this.owner.list === this.stock.list ? this.missing('listAll() or list()') : [...this.owner.list()].sort();
  }

  fileLength(): never {
    this.missing('fileLength(name)');
  }

  createOutput(): never {
    this.missing('createOutput(name)');
  }

  openInput(): never {
    this.missing('openInput(name)');
  }

  deleteFile(): never {
    this.missing('deleteFile(name)');
  }

  rename(source: string, dest: string): void {
    const { owner } = this;
    if (owner.renameFile !== this.stock.renameFile) return owner.renameFile(source, dest);
    // Lucene 3 has no renaming.
    owner.copyFrom(owner, source, dest);
    owner.sync([dest]);
    owner.deleteFile(source);
  }

  // As in Lucene, storage that does not override sync is taken to need none.
  sync(): void {}

  syncMetaData(): void {}

  obtainLock(name: string): Lock {
    return this.locks.obtainLock(this, name);
  }

  close(): void {}

  override toString(): string {
    return 'own storage';
  }
}
