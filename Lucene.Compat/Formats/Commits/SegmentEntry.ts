/** The stored fields and term vectors of a segment of Lucene 2.3 to 3.0 may lie in files that it shares with others. */
export interface SharedStore {
  readonly segment: string;
  readonly firstDoc: number;
  readonly isCompound: boolean;
}

/** The name that Lucene 4 gives to the formats of all versions before it. */
export const CLASSIC_CODEC = 'Lucene3x';

/** A generation that says that there is no such file. */
export const ABSENT = -1;
/** The generation of a file from before Lucene 2.1: it has none in its name, and counts if it exists. */
export const UNNUMBERED = 0;

/** What a commit says about one segment. */
export interface SegmentEntry {
  readonly name: string;
  readonly codec: string;
  readonly maxDoc: number;
  /** The release that wrote it, if that is recorded. */
  readonly release: string | null;
  readonly isCompound: boolean;
  readonly deletionsGeneration: number;
  /** From 4.6: the generation of the field descriptions, which changes with updates of doc values. */
  readonly fieldsGeneration: number;
  /** From 4.0: the files that the segment is known to need. */
  readonly files: readonly string[];
  /** From 4.8: all of those end in a checksum. */
  readonly hasFooters: boolean;
  readonly sharedStore: SharedStore | null;
  /** From 2.1: norms are in one file, not one for each field. */
  readonly hasOneNormsFile: boolean;
  /** By field number, the generation of the file with norms that `setNorm` changed. */
  readonly normsGeneration: (field: number) => number;
  /** Null where the commit does not say. */
  readonly hasVectors: boolean | null;
}

/** The contents of a `segments_N` file. */
export interface CommitContents {
  /** The releases that write this format. */
  readonly releases: string;
  readonly version: number;
  readonly userData: ReadonlyMap<string, string>;
  readonly segments: readonly SegmentEntry[];
}

/** The part of a file's name that holds its generation. */
export function generationSuffix(generation: number): string {
  return generation > UNNUMBERED ? `_${generation.toString(36)}` : '';
}
