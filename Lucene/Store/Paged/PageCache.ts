import { PAGES_BYTES } from '../../Kernels/Heap';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { frameLimit, framesInUse, setFrameLimit } from './Frames';
import { FRAME_BYTES } from './PageLayout';

const MIN_BYTES = 4 * FRAME_BYTES;

/**
 * The cache through which all index files of this thread are read, in place of Java's memory mapping. Its ceiling is
 * 256 MB, or the environment variable `LUCENE_TS_PAGE_CACHE_MB` when the library loads. Memory is taken as pages are read.
 */
export class PageCache {
  private constructor() {}

  /** The most memory that the cache may use. */
  static getMaxBytes(): number {
    return frameLimit() * FRAME_BYTES;
  }

  /** Bounds the cache, up to its ceiling. Open readers are not disturbed. */
  static setMaxBytes(bytes: number): void {
    if (!(bytes >= MIN_BYTES && bytes <= PAGES_BYTES)) {
      throw new IllegalArgumentException(
        `the page cache takes ${MIN_BYTES} to ${PAGES_BYTES} bytes, got ${bytes}; set LUCENE_TS_PAGE_CACHE_MB for a higher ceiling`,
      );
    }
    setFrameLimit(Math.floor(bytes / FRAME_BYTES));
  }

  /** The memory that holds pages of open files. */
  static ramBytesUsed(): number {
    return framesInUse() * FRAME_BYTES;
  }
}
