import type { FieldInfos } from '../../Codecs/Api/FieldInfos';
import type { Lucene912Codec } from '../../Codecs/StoredFields/Lucene912Codec';
import { BytesRef } from '../../Util/BytesRef';
import { closeQuietly } from '../../Util/Closeable';
import { references } from '../IndexSnapshot';
import { planMerge } from '../Merging/writeMergedSegment';
import type { SegmentReader } from '../SegmentReader';
import { segmentFileName } from '../Segments/FileNames';
import { type FileRef, newRecord } from '../Segments/SegmentRecord';
import { type DocValue, DocValuesChanges } from './DocValuesChanges';
import type { IndexFiles } from './IndexFiles';
import { LiveSegment } from './LiveSegment';
import type { WriterCore } from './WriterCore';

/** What another thread is to write: the live documents of `readers`, as the file `name`. */
export interface MergeOrder {
  readonly files: IndexFiles;
  readonly readers: readonly SegmentReader[];
  readonly fieldInfos: FieldInfos;
  readonly mode: Lucene912Codec.Mode;
  readonly name: string;
}

/** A merge as another thread works on it. */
export interface MergeWork {
  isOver(): boolean;
  /** Blocks until any of `works` is over, or until `deadline`. */
  awaitAny(works: readonly MergeWork[], deadline: number): void;
  /** Once it is over: completes the file, or returns null if the thread has failed. */
  finish(): FileRef | null;
  /** Ends the thread's access to the files, and closes them. */
  close(): void;
}

/** Returns null if no thread can take the order. */
export type StartMerge = (order: MergeOrder) => MergeWork | null;

/** A merge of segments as they were when it began. At its end it catches up with what has happened to them since. */
export class DetachedMerge {
  private constructor(
    private readonly core: WriterCore,
    private readonly sources: readonly LiveSegment[],
    private readonly order: MergeOrder,
    private readonly number: number,
    readonly work: MergeWork,
  ) {
    for (const reader of order.readers) reader.incRef();
  }

  static start(core: WriterCore, sources: readonly LiveSegment[], start: StartMerge): DetachedMerge | null {
    const readers = sources.map((segment) => segment.reader());
    if (readers.every((reader) => reader.numDocs() === 0)) return null;
    const { files } = core;
    const number = core.segments.newSegmentNumber();
    const fieldInfos = core.schema.union(readers.map((reader) => reader.getFieldInfos()));
    const order = { files, readers, fieldInfos, mode: core.config.getCodec().mode, name: segmentFileName(number) };
    try {
      const work = start(order);
      return work === null ? null : new DetachedMerge(core, sources, order, number, work);
    } catch (error) {
      files.adopt(order.name);
      throw error;
    }
  }

  /** The merged segment as of now, or null if the merge has to be done again. */
  finish(): LiveSegment | null {
    const { core, order } = this;
    let merged: LiveSegment | null = null;
    try {
      const file = this.work.finish();
      const present = new Set(core.segments.all);
      const now = this.sources.map((segment) => (present.has(segment) ? segment.reader() : null));
      if (file === null || now.every((reader) => reader === null)) return null;
      if (!order.readers.every((then, i) => canCatchUp(then, now[i]))) return null;
      const maxDoc = order.readers.reduce((sum, reader) => sum + reader.numDocs(), 0);
      merged = new LiveSegment(newRecord(this.number, 'merge', maxDoc, file), core.files);
      this.catchUp(merged, now);
      return merged;
    } catch (error) {
      closeQuietly(merged);
      throw error;
    } finally {
      this.abandon();
    }
  }

  /** `now` has null for a segment that was dropped because all its documents were deleted. */
  private catchUp(merged: LiveSegment, now: readonly (SegmentReader | null)[]): void {
    const { readers } = this.order;
    if (readers.every((then, i) => then === now[i])) return;
    const changes = new DocValuesChanges(merged.record.maxDoc);
    planMerge(readers).sources.forEach(({ docBase, docMap }, i) => {
      const [then, current] = [readers[i], now[i]];
      const newNumber = (doc: number): number => (docMap === null ? docBase + doc : docMap[doc]);
      if (current?.numDocs() !== then.numDocs()) {
        for (let doc = 0; doc < then.maxDoc(); doc++)
          if (!current?.liveDocs?.get(doc) && newNumber(doc) >= 0) merged.delete(newNumber(doc));
      }
      if (current === null) return;
      for (const { field } of newUpdates(then, current)) {
        const [before, after] = [columnOf(then, field), columnOf(current, field)];
        for (let doc = 0; doc < then.maxDoc(); doc++) {
          if (newNumber(doc) < 0) continue;
          const [old, value] = [before(doc), after(doc)];
          if (old === value || (value instanceof BytesRef && value.equals(old))) continue;
          changes.set(newNumber(doc), [
            { field, value: value instanceof BytesRef ? BytesRef.deepCopyOf(value) : value },
          ]);
        }
      }
    });
    merged.settle();
    changes.writeTo(merged, this.core.segments, this.core.schema);
  }

  /** Lets go of everything. The next sweep deletes the file, unless it is in the index by then. */
  abandon(): void {
    closeQuietly(this.work, ...references(this.order.readers));
    this.core.files.adopt(this.order.name);
  }
}

function newUpdates(then: SegmentReader, now: SegmentReader): SegmentReader['record']['updates'] {
  return now.record.updates.filter((update) => !then.record.updates.includes(update));
}

/** Changed norms and documents that came back to life, which only the classic API brings about, are not carried over. */
function canCatchUp(then: SegmentReader, now: SegmentReader | null): boolean {
  if (now === null || now === then) return true;
  const hasRevived = then.liveDocs?.words.some(
    (word, i) => now.liveDocs === null || (now.liveDocs.words[i] & ~word) !== 0,
  );
  return !hasRevived && newUpdates(then, now).every(({ kind }) => kind === 'dv');
}

/** Reads the values of documents in increasing order. */
function columnOf(reader: SegmentReader, field: string): (doc: number) => DocValue['value'] {
  const numbers = reader.getNumericDocValues(field);
  if (numbers !== null) return (doc) => (numbers.advanceExact(doc) ? numbers.longValue() : null);
  const bytes = reader.getBinaryDocValues(field);
  return (doc) => (bytes?.advanceExact(doc) ? bytes.binaryValue() : null);
}
