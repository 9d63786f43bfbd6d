import type { LeafReader } from './LeafReader';

/** What Lucene's `addIndexes` takes. Here any `LeafReader` will do. */
export type CodecReader = LeafReader;

/** Makes a reader fit for `IndexWriter.addIndexes`, which here it always is. */
export class SlowCodecReaderWrapper {
  private constructor() {}

  /** Returns `reader`. */
  static wrap(reader: LeafReader): CodecReader {
    return reader;
  }
}
