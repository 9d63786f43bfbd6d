// The `segments` file of Lucene 1.4 to 3.6. Its format number counts down, and each step added one thing.
import type { OpenFiles } from '../Files/FileSet';
import { unknownVersion, verifyChecksum } from '../Files/headers';
import type { Input } from '../Files/Input';
import { ABSENT, CLASSIC_CODEC, type CommitContents, type SegmentEntry, UNNUMBERED } from './SegmentEntry';

const GENERATIONS = 2;
const ONE_NORMS_FILE = 3;
const SHARED_STORES = 4;
const CHECKSUM = 5;
const DELETION_COUNT = 6;
const HAS_POSITIONS = 7;
const USER_TEXT = 8;
const MAPS = 9;
const HAS_VECTORS = 10;
const RELEASE = 11;

// prettier-ignore
const RELEASES = ['1.4 to 2.0', '2.1', '2.1 to 2.2', '2.3', '2.4', '2.4', '2.4', '2.9', '2.9 to 3.0', '3.1', '3.1 to 3.6'];

function readSegment(input: Input, format: number, files: OpenFiles): SegmentEntry {
  const release = format >= RELEASE ? input.readString() : null;
  const name = input.readString();
  const maxDoc = input.readInt();
  const deletionsGeneration = format >= GENERATIONS ? input.readLong() : UNNUMBERED;
  const firstDoc = format >= SHARED_STORES ? input.readInt() : -1;
  const sharedStore =
    firstDoc === -1 ? null : { firstDoc, segment: input.readString(), isCompound: input.readByte() === 1 };
  const hasOneNormsFile = format >= ONE_NORMS_FILE && input.readByte() === 1;
  const norms = format >= GENERATIONS ? input.readList(Math.max(0, input.readInt()), () => input.readLong()) : [];
  // 0 marks a segment from before generations, about which only the listing tells.
  const compound = format >= GENERATIONS ? input.readByte() : 0;
  if (format >= DELETION_COUNT) input.skip(4);
  if (format >= HAS_POSITIONS) input.skip(1);
  const diagnostics = format >= MAPS ? input.readStringMap() : null;
  return {
    name,
    codec: CLASSIC_CODEC,
    maxDoc,
    release: release ?? diagnostics?.get('lucene.version')?.split(' ')[0] ?? null,
    isCompound: compound === 0 ? files.names.has(`${name}.cfs`) || !files.names.has(`${name}.fnm`) : compound === 1,
    deletionsGeneration,
    fieldsGeneration: ABSENT,
    files: [],
    hasFooters: false,
    sharedStore,
    hasOneNormsFile,
    normsGeneration: (field) => norms[field] ?? (compound === 0 ? UNNUMBERED : ABSENT),
    hasVectors: format >= HAS_VECTORS ? input.readByte() === 1 : null,
  };
}

function readUserData(input: Input, format: number): Map<string, string> {
  if (format >= MAPS) return input.readStringMap();
  return new Map(format === USER_TEXT && input.readByte() !== 0 ? [['userData', input.readString()]] : []);
}

/** `input` stands at the start of the file. */
export function readClassicCommit(input: Input, files: OpenFiles): CommitContents {
  const format = -input.readInt();
  if (format > RELEASE) throw unknownVersion(input.file, -format);
  if (format >= CHECKSUM) verifyChecksum(input.file);
  const version = input.readLong();
  input.skip(4);
  const segments = input.readList(input.readInt(), () => readSegment(input, format, files));
  const userData = readUserData(input, format);
  if (input.remaining() !== (format >= CHECKSUM ? 8 : 0)) throw input.file.damage('the list of segments is damaged');
  return { releases: RELEASES[format - 1], version, userData, segments };
}
