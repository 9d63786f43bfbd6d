import { Lucene912Codec } from '../../Codecs/StoredFields/Lucene912Codec';
import { planMerge, writeMergedSegment } from '../../Index/Merging/writeMergedSegment';
import { SegmentReader } from '../../Index/SegmentReader';
import { readFieldInfos } from '../../Index/Segments/FieldInfosFormat';
import { type FileRef, finishFile, type SegmentRecord } from '../../Index/Segments/SegmentRecord';
import { Descriptor } from '../../Store/FileSystem';
import { PagedOutput } from '../../Store/Paged/PagedOutput';
import { SinkOutput } from '../../Store/SinkOutput';
import { ByteReader } from '../../Util/ByteReader';
import { closeQuietly } from '../../Util/Closeable';
import { CorruptIndexException } from '../../Util/Exceptions';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { BorrowedDirectory, fileTable } from '../Files/BorrowedDirectory';
import type { SharedFile } from '../Files/SharedFiles';
import type { JobContext } from '../Helpers/serve';

export interface MergeInput {
  readonly segments: readonly { readonly record: SegmentRecord; readonly live: Int32Array | null }[];
  readonly files: readonly SharedFile[];
  /** The fields of the result, as a segment stores them. */
  readonly fields: Uint8Array;
  readonly mode: string;
  readonly name: string;
  /** Where to write. Without it, the bytes are sent back. */
  readonly descriptor: number | undefined;
}

export interface MergeOutput {
  readonly file: FileRef;
  readonly pieces: readonly Uint8Array[];
}

/** Writes a merged segment on a helper thread. */
export function writeMerge(input: MergeInput, context: JobContext): MergeOutput {
  const { name, descriptor } = input;
  const directory = new BorrowedDirectory(fileTable(input.files), context.pulse);
  const pieces: Uint8Array[] = [];
  const write = (bytes: Uint8Array): void => {
    if (descriptor === undefined) pieces.push(bytes.slice());
    else context.guarded(() => new Descriptor(name, descriptor).write(bytes));
  };
  const readers: SegmentReader[] = [];
  try {
    for (const { record, live } of input.segments) {
      const liveDocs = live === null ? null : new FixedBitSet(record.maxDoc);
      if (live !== null) liveDocs?.words.set(live);
      readers.push(new SegmentReader(directory, directory, record, null, liveDocs));
    }
    const fieldInfos = readFieldInfos({
      section: () => new ByteReader(input.fields),
      damage: (problem) => new CorruptIndexException(problem, name),
    });
    const out = new PagedOutput(() => new SinkOutput(name, name, { write, close: () => undefined }));
    writeMergedSegment(out, planMerge(readers), fieldInfos, Lucene912Codec.Mode.valueOf(input.mode));
    const file = finishFile(out, name);
    for (const piece of pieces) context.transfer.push(piece.buffer as ArrayBuffer);
    return { file, pieces };
  } finally {
    closeQuietly(...readers);
  }
}
