import type { FieldInfo } from '../../Lucene/Codecs/Api/FieldInfo';
import type { Codec } from './Commits/codecs';
import type { SegmentEntry } from './Commits/SegmentEntry';
import type { FileSet } from './Files/FileSet';
import type { OldField, OldFields } from './readFields';

/** What the reader of each part of a segment is given. */
export interface SegmentSource {
  readonly entry: SegmentEntry;
  readonly codec: Codec;
  readonly fields: OldFields;
  /** The files that the segment was written with, which may be in a compound file. */
  readonly files: FileSet;
  /** Those of the directory, where all later changes lie. */
  readonly loose: FileSet;
}

/** Fields of Lucene 4 that share files, whose names have `stem` after the segment's. */
export interface FieldGroup {
  readonly format: string;
  readonly stem: string;
  readonly infos: FieldInfo[];
}

/** Groups the fields that name a format of this kind. `prefixOf` gives what precedes that in their files' names. */
export function groupFields(
  fields: readonly OldField[],
  kind: 'Postings' | 'DocValues',
  prefixOf: (info: FieldInfo) => string = () => '',
): FieldGroup[] {
  const groups = new Map<string, FieldGroup>();
  for (const { info, attributes } of fields) {
    const format = attributes.get(`PerField${kind}Format.format`);
    if (format === undefined) continue;
    const stem = `${prefixOf(info)}_${format}_${attributes.get(`PerField${kind}Format.suffix`)}`;
    if (!groups.has(stem)) groups.set(stem, { format, stem, infos: [] });
    groups.get(stem)?.infos.push(info);
  }
  return [...groups.values()];
}
