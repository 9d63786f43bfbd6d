import type { LeafReader } from '../Index/LeafReader';
import type { PagedFile } from '../Store/Paged/PagedFile';
import type { PagedOutput } from '../Store/Paged/PagedOutput';
import type { FieldInfos } from './Api/FieldInfos';

/** What a format needs to write its part of a segment. */
export interface SegmentWriteState {
  readonly out: PagedOutput;
  readonly fieldInfos: FieldInfos;
  readonly maxDoc: number;
}

/** What a format needs to read its part of a segment. */
export interface SegmentReadState {
  readonly file: PagedFile;
  readonly fieldInfos: FieldInfos;
  readonly maxDoc: number;
}

/** One input of a merge. It may be any reader: a segment of ours, a filter, or an index in a foreign format. */
export interface MergeSource {
  readonly reader: LeafReader;
  /** The new number of the first document that is kept. */
  readonly docBase: number;
  /** The new number of each document, or -1 if it is dropped. Null if all are kept, from `docBase` on. */
  readonly docMap: Int32Array | null;
}

/** Merging, `addIndexes` and migration all write a segment from readers, in order. */
export interface MergeState extends SegmentWriteState {
  readonly sources: readonly MergeSource[];
}
