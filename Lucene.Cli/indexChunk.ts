// The script of the threads of `lucene-ts index`.
import { workerData } from 'node:worker_threads';
import { type Chunk, type ChunkResult, type RowSettings, RowWriter } from './RowWriter';

export function indexChunk(chunk: Chunk): ChunkResult {
  return RowWriter.toSegments(workerData as RowSettings, chunk);
}
