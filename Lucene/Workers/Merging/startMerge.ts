import { writeFieldInfos } from '../../Index/Segments/FieldInfosFormat';
import { fileNamesOf, type FileRef } from '../../Index/Segments/SegmentRecord';
import type { MergeOrder, MergeWork } from '../../Index/Writing/DetachedMerge';
import type { IndexOutput } from '../../Store/IndexOutput';
import { SinkOutput } from '../../Store/SinkOutput';
import { closeQuietly } from '../../Util/Closeable';
import { SharedFiles } from '../Files/SharedFiles';
import { awaitAny, Helper, type Job } from '../Helpers/Helper';
import { STREAMING_CACHE_MB } from '../threadSettings';
import type { MergeInput, MergeOutput } from './writeMerge';

/** Files that are not plain files on disk reach the thread as copies, up to this size in all. */
const MAX_COPIED_BYTES = 256 << 20;

/** The threads of all writers. Each scheduler limits how many it takes. */
let helpers: Helper[] = [];

function freeHelper(): Helper | null {
  helpers = helpers.filter((helper) => helper.isAlive);
  const helper = helpers.find((each) => each.isFree()) ?? Helper.create(STREAMING_CACHE_MB);
  if (helper !== null && !helpers.includes(helper)) helpers.push(helper);
  return helper;
}

/** The writer's thread opens, creates and closes every file, through its own directory. The helper only fills one. */
class ThreadMerge implements MergeWork {
  constructor(
    private readonly job: Job<MergeOutput>,
    private readonly inputs: SharedFiles,
    private readonly output: IndexOutput,
  ) {}

  isOver(): boolean {
    return this.job.isOver();
  }

  awaitAny(works: readonly ThreadMerge[], deadline: number): void {
    awaitAny(
      works.map((work) => work.job),
      deadline,
    );
  }

  finish(): FileRef | null {
    const { result } = this.job;
    if (result === null) return null;
    for (const piece of result.pieces) this.output.writeBytes(piece, 0, piece.length);
    this.output.close();
    return result.file;
  }

  close(): void {
    this.job.cancel();
    closeQuietly(this.output, this.inputs);
  }
}

/** Starts a merge on a thread, or returns null. `onEnd` is called if the event loop is the first to see it end. */
export function startMerge(order: MergeOrder, onEnd: () => void): MergeWork | null {
  const { readers, name } = order;
  const segments = readers.map(({ record, liveDocs }) => ({
    record: { ...record, deletions: null },
    live: liveDocs?.words ?? null,
  }));
  const inputs = new SharedFiles(order.files, fileNamesOf(segments.map(({ record }) => record)));
  const helper = inputs.bytesToCopy() > MAX_COPIED_BYTES ? null : freeHelper();
  if (helper === null) {
    inputs.close();
    return null;
  }
  let output: IndexOutput | null = null;
  try {
    let fields: Uint8Array = new Uint8Array(0);
    writeFieldInfos({ writeSection: (_name, section) => (fields = section.view()) }, order.fieldInfos);
    const files = inputs.list();
    output = order.files.createOutput(name, false);
    const descriptor = output instanceof SinkOutput ? output.descriptor() : undefined;
    const input: MergeInput = { segments, files, fields, mode: order.mode.name(), name, descriptor };
    const copies = files.flatMap(([, , contents]) =>
      typeof contents === 'number' ? [] : (contents.buffer as ArrayBuffer),
    );
    return new ThreadMerge(helper.start('writeMerge', input, copies, onEnd), inputs, output);
  } catch (error) {
    closeQuietly(output, inputs);
    throw error;
  }
}
