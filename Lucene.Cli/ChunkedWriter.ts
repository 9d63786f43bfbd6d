import type { Piscina } from 'piscina';
import { ByteBuffersDirectory, type IndexWriter, Term } from '../Lucene/index';
import { hasThreadScript, newPool, STREAMING_CACHE_MB, threadEnvironment } from '../Lucene/Workers/threadSettings';
import type { Row, Source } from './Input/Row';
import { type Chunk, type ChunkResult, type RowSettings, RowWriter } from './RowWriter';
import { ID_FIELD } from './Schema/Schema';

const MEGABYTE = 1 << 20;
/** Less input than this is indexed before threads would have started. */
export const MIN_CHUNKED_BYTES = 4 * MEGABYTE;

/** The text in a chunk. It depends on the input alone, so that the index is the same on any number of cores. */
function chunkSize(inputBytes: number): number {
  return Math.min(16 * MEGABYTE, Math.max(2 * MEGABYTE, inputBytes / 8));
}

/**
 * Cuts the rows into chunks, has threads make a segment of each, and adds those to the index in order. A chunk that
 * fails in any way is written again by this thread, so an error is the one that a single thread would have met first.
 */
export class ChunkedWriter {
  private readonly pool: Piscina | null;
  private readonly size: number;
  private readonly pending: { chunk: Chunk; result: Promise<ChunkResult | null> }[] = [];
  private chunk: Chunk = [];
  private filled = 0;

  constructor(
    private readonly writer: IndexWriter,
    private readonly rows: RowWriter,
    private readonly threads: number,
    inputBytes: number,
  ) {
    this.size = chunkSize(inputBytes);
    const workerData: RowSettings = rows.settings;
    const options = {
      filename: require.resolve('./indexChunk'),
      name: 'indexChunk',
      workerData,
      env: threadEnvironment(STREAMING_CACHE_MB),
    };
    this.threads = Math.min(threads, Math.ceil(inputBytes / this.size));
    this.pool = this.threads > 1 && hasThreadScript() ? newPool(this.threads, options) : null;
  }

  /** Returns a promise if the caller has to wait for the threads. */
  add(source: Source, notations: Chunk[0]['notations'], row: Row): Promise<void> | void {
    if (this.chunk.at(-1)?.source !== source) this.chunk.push({ source, notations, values: [] });
    const { values } = this.chunk[this.chunk.length - 1];
    values.push(row.line, row.cells.length);
    for (const { name, text } of row.cells) {
      values.push(name, text);
      this.filled += text.length + 4;
    }
    // One chunk more than there are threads keeps them busy while this one reads.
    if (this.filled >= this.size) return this.advance(this.threads + 1);
  }

  /** Adds all that is left. */
  finish(): Promise<void> {
    return this.advance(0);
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private async advance(maxPending: number): Promise<void> {
    const { chunk, pending, pool, rows } = this;
    this.chunk = [];
    this.filled = 0;
    if (chunk.length > 0) {
      const work = async (): Promise<ChunkResult> =>
        pool === null ? RowWriter.toSegments(rows.settings, chunk) : pool.run(chunk);
      pending.push({ chunk, result: work().catch(() => null) });
    }
    try {
      while (pending.length > maxPending) {
        const result = await pending[0].result;
        if (result === null || !this.tryToAdd(result)) rows.writeChunk(pending[0].chunk);
        pending.shift();
      }
    } catch (error) {
      pending.length = 0;
      throw error;
    }
  }

  private tryToAdd({ files, ids, added }: ChunkResult): boolean {
    const directory = new ByteBuffersDirectory();
    for (const [name, bytes] of files) {
      const output = directory.createOutput(name);
      output.writeBytes(bytes, 0, bytes.length);
      output.close();
    }
    try {
      for (const id of ids) this.writer.deleteDocuments(new Term(ID_FIELD, id));
      this.writer.addIndexes(directory);
    } catch (error) {
      // A field is of another kind in the index. Row by row, the error has a line.
      if ((error as Error).name === 'IllegalArgumentException') return false;
      throw error;
    }
    this.rows.added += added;
    return true;
  }
}
