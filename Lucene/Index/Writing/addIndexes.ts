import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import type { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { Directory } from '../../Store/Directory';
import { closeQuietly } from '../../Util/Closeable';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { ForeignIndexes, indexFormatOf } from '../Commits/findCommit';
import type { IndexReader } from '../IndexReader';
import { openNewestCommit, references } from '../IndexSnapshot';
import type { LeafReader } from '../LeafReader';
import { MergeTrigger } from '../Merging/MergeTrigger';
import { type MergePlan, planMerge, writeMergedSegment } from '../Merging/writeMergedSegment';
import { SegmentReader } from '../SegmentReader';
import { segmentFileName, sideFileName, WRITE_LOCK_NAME } from '../Segments/FileNames';
import { writeLiveDocs } from '../Segments/LiveDocsFormat';
import type { FileRef, SegmentRecord } from '../Segments/SegmentRecord';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { Schema } from './Schema';
import type { WriterCore } from './WriterCore';

const SOURCE = 'addIndexes(CodecReader...)';

/** The segments of each index that is added. */
type Sources = readonly (readonly LeafReader[])[];

export function leavesOf(reader: IndexReader): LeafReader[] {
  return reader.leaves().map((leaf) => leaf.reader());
}

function admitFields(schema: Schema, leaves: readonly LeafReader[]): void {
  // The segments of an index that an old API wrote may disagree about postings, so it is their union that has to fit.
  const own = new Schema(schema.policy);
  for (const leaf of leaves) for (const info of leaf.getFieldInfos()) own.admit(info, 'columns');
  for (const name of own.names()) schema.admit(own.get(name) as FieldInfo);
}

/**
 * Adds the segments that `write` makes from `sources`, all or none. A failure leaves the writer as it was, so the
 * fields are admitted to a copy of the schema.
 */
function addAtomically(
  core: WriterCore,
  sources: Sources,
  count: number,
  write: (schema: Schema) => SegmentRecord[],
): void {
  core.flush();
  core.segments.ensureRoom(count);
  const schema = core.schema.copy();
  for (const leaves of sources) admitFields(schema, leaves);
  try {
    for (const record of write(schema)) core.segments.append(record);
  } catch (error) {
    core.files.sweep();
    throw error;
  }
  core.schema = schema;
  core.segments.changed();
}

function rewrite(core: WriterCore, plan: MergePlan, fieldInfos: FieldInfos): SegmentRecord {
  const { mode } = core.config.getCodec();
  return core.writeSegment(SOURCE, plan.maxDoc, (out) => writeMergedSegment(out, plan, fieldInfos, mode));
}

/** Writes `reader` as a segment with the same document numbers and deletions. */
function rewriteWhole(core: WriterCore, schema: Schema, reader: LeafReader): SegmentRecord {
  const plan = { sources: [{ reader, docBase: 0, docMap: null }], maxDoc: reader.maxDoc() };
  const record = rewrite(core, plan, schema.union([reader.getFieldInfos()]));
  const bits = reader.getLiveDocs();
  const live = bits === null ? null : FixedBitSet.copyOf(bits);
  const delCount = record.maxDoc - (live?.cardinality() ?? record.maxDoc);
  if (live === null || delCount === 0) return record;
  const name = sideFileName(record.number, 'del', core.segments.newSideFileNumber());
  return { ...record, delCount, deletions: core.files.write(name, (out) => writeLiveDocs(out, live, delCount)) };
}

/** Copies the files of a committed segment. Their checksums come along, and are verified first. */
function copyFiles({ files, segments }: WriterCore, reader: SegmentReader): SegmentRecord {
  const { record } = reader;
  const from = reader.directory();
  const number = segments.newSegmentNumber();
  const copy = (source: FileRef, name: string): FileRef => files.copy(from, source, name);
  reader.checkIntegrity();
  return {
    ...record,
    number,
    file: copy(record.file, segmentFileName(number)),
    deletions: record.deletions && copy(record.deletions, sideFileName(number, 'del', segments.newSideFileNumber())),
    updates: record.updates.map((update) => {
      const generation = segments.newSideFileNumber();
      return { ...update, generation, file: copy(update.file, sideFileName(number, update.kind, generation)) };
    }),
  };
}

function maxDocOf(leaves: readonly LeafReader[]): number {
  return leaves.reduce((sum, leaf) => sum + leaf.maxDoc(), 0);
}

/** Merges the live documents of `sources` into one new segment. */
export function addReaders(core: WriterCore, sources: Sources): void {
  const leaves = sources.flat();
  const plan = planMerge(leaves);
  addAtomically(core, sources, plan.maxDoc, (schema) =>
    plan.maxDoc === 0 ? [] : [rewrite(core, plan, schema.union(leaves.map((leaf) => leaf.getFieldInfos())))],
  );
  core.merger.maybeMerge(MergeTrigger.ADD_INDEXES);
}

/** Adds a segment for each of `leaves`, deleted documents included, and merges nothing. */
export function addWholeSegments(core: WriterCore, leaves: readonly LeafReader[]): void {
  const filled = leaves.filter((leaf) => leaf.maxDoc() > 0);
  addAtomically(core, [leaves], maxDocOf(leaves), (schema) => filled.map((leaf) => rewriteWhole(core, schema, leaf)));
}

export function addDirectories(core: WriterCore, directories: readonly Directory[]): void {
  directories.forEach((directory, i) => {
    if (directories.indexOf(directory) < i)
      throw new IllegalArgumentException(`Directory ${directory.toString()} appears more than once`);
    if (directory === core.directory) throw new IllegalArgumentException('Cannot add directory to itself');
  });
  const held: { close(): void }[] = [];
  const sources: (readonly LeafReader[])[] = [];
  try {
    for (const directory of directories) {
      const isForeign = indexFormatOf(directory) === 'lucene';
      if (isForeign && ForeignIndexes.open !== null) {
        const reader = ForeignIndexes.open(directory);
        held.push(reader);
        sources.push(leavesOf(reader));
      } else {
        if (!isForeign) held.push(directory.obtainLock(WRITE_LOCK_NAME));
        const { segments } = openNewestCommit(directory);
        held.push(...references(segments));
        sources.push(segments);
      }
    }
    const leaves = sources.flat();
    addAtomically(core, sources, maxDocOf(leaves), (schema) =>
      leaves.map((leaf) => (leaf instanceof SegmentReader ? copyFiles(core, leaf) : rewriteWhole(core, schema, leaf))),
    );
  } finally {
    closeQuietly(...held);
  }
  core.merger.maybeMerge(MergeTrigger.ADD_INDEXES);
}
