import { closeAll } from '../Util/Closeable';
import { AlreadyClosedException } from '../Util/Exceptions';
import { IndexReader } from './IndexReader';

/** A cache helper. Its owner calls `close` when the contents that it stands for are gone. */
export class CloseNotifier implements IndexReader.CacheHelper {
  private readonly key = new IndexReader.CacheKey();
  private listeners: Set<IndexReader.ClosedListener> | null = null;
  private closed = false;

  getKey(): IndexReader.CacheKey {
    return this.key;
  }

  addClosedListener(listener: IndexReader.ClosedListener): void {
    if (this.closed) throw new AlreadyClosedException('this IndexReader is closed');
    (this.listeners ??= new Set()).add(listener);
  }

  close(): void {
    const { key, listeners } = this;
    this.closed = true;
    this.listeners = null;
    if (listeners === null) return;
    closeAll(
      Array.from(listeners, (listener) => ({
        close: () => (typeof listener === 'function' ? listener(key) : listener.onClose(key)),
      })),
    );
  }
}
