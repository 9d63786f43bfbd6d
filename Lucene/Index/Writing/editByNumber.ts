// Changes that name a document or a segment through a near-real-time reader, and take effect at once.
import type { FieldNorms } from '../../Codecs/Norms/FieldNorms';
import { writeNorms } from '../../Codecs/Norms/writeNorms';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { IndexReader } from '../IndexReader';
import { ReaderUtil } from '../ReaderUtil';
import { SegmentReader } from '../SegmentReader';
import { type DocValue, DocValuesChanges } from './DocValuesChanges';
import type { LiveSegment } from './LiveSegment';
import type { WriterCore } from './WriterCore';

/** The writer's segment that `reader` reads, or null if it has been merged away. */
function findSegment(core: WriterCore, reader: IndexReader): LiveSegment | null {
  if (!(reader instanceof SegmentReader)) {
    throw new IllegalArgumentException(
      'the reader must be a SegmentReader or composite reader containing only SegmentReaders',
    );
  }
  const { name, id } = reader.record.file;
  return core.segments.all.find(({ record }) => record.file.id === id && record.file.name === name) ?? null;
}

/** Applies `edit` to a document of `reader`. Returns the sequence number, or -1 if its segment is gone. */
function editDocument(
  core: WriterCore,
  reader: IndexReader,
  docID: number,
  edit: (segment: LiveSegment, doc: number) => void,
): number {
  core.ensureIdle();
  if (!(Number.isInteger(docID) && docID >= 0 && docID < reader.maxDoc())) {
    throw new IllegalArgumentException(`docID must be >= 0 and < maxDoc=${reader.maxDoc()} (got docID=${docID})`);
  }
  const leaves = reader.leaves();
  const leaf = leaves[ReaderUtil.subIndex(docID, leaves)];
  const segment = findSegment(core, leaf.reader());
  if (segment === null) return -1;
  core.critical(() => edit(segment, docID - leaf.docBase));
  return ++core.sequence;
}

export function tryDelete(core: WriterCore, reader: IndexReader, docID: number): number {
  return editDocument(core, reader, docID, (segment, doc) => {
    segment.delete(doc);
    if (!segment.settle()) return;
    core.segments.dropFullyDeleted(core.config.getMergePolicy());
    core.segments.changed();
  });
}

export function tryUpdate(core: WriterCore, reader: IndexReader, docID: number, values: readonly DocValue[]): number {
  // Buffered updates are older, and must not overwrite this one later.
  if (core.changes.hasUpdates()) core.flush();
  return editDocument(core, reader, docID, (segment, doc) => {
    const changes = new DocValuesChanges(segment.record.maxDoc);
    changes.set(doc, values);
    if (changes.writeTo(segment, core.segments, core.schema)) core.segments.changed();
  });
}

export function undeleteAll(core: WriterCore): void {
  core.flush();
  const affected = core.segments.all.filter((segment) => segment.record.delCount > 0);
  for (const segment of affected) segment.undeleteAll();
  if (affected.length > 0) core.segments.changed();
}

/** Tells whether the segment is still there and has such a field. */
export function replaceNorms(core: WriterCore, leaf: IndexReader, field: string, norms: FieldNorms): boolean {
  core.ensureIdle();
  const segment = findSegment(core, leaf);
  const info = segment?.reader().getFieldInfos().fieldInfo(field);
  if (segment === null || !info?.hasNorms()) return false;
  segment.replaceField('norms', info, core.segments.newSideFileNumber(), (out) => writeNorms(out, [[field, norms]]));
  core.segments.changed();
  return true;
}
