// The `segments_N` file of Lucene 4, and the `.si` file that describes each of its segments.
import { IndexFormatTooNewException } from '../../../Lucene/Util/Exceptions';
import type { OpenFiles } from '../Files/FileSet';
import { readCheckedHeader, readHeader, verifyChecksum } from '../Files/headers';
import { Input } from '../Files/Input';
import { codecNamed } from './codecs';
import { ABSENT, CLASSIC_CODEC, type CommitContents, type SegmentEntry, UNNUMBERED } from './SegmentEntry';

const UPDATES = 1;
const UPDATES_BY_FIELD = 3;
const RELEASES = ['4.0 to 4.5', '4.6 to 4.7', '4.8', '4.9 to 4.10'];
/** From this format on, which is that of Lucene 5.3, a commit names the release that wrote it. */
const NAMES_RELEASE = 6;

type Description = Omit<SegmentEntry, 'name' | 'codec' | 'deletionsGeneration' | 'fieldsGeneration'>;

const NOT_CLASSIC = { sharedStore: null, hasOneNormsFile: false, normsGeneration: () => ABSENT, hasVectors: null };

function readDescription(input: Input, format: string): Description {
  const version = readCheckedHeader(input, format, 1, 1);
  const [release, maxDoc, isCompound] = [input.readString(), input.readInt(), input.readByte() === 1];
  input.readStringMap();
  if (format === 'Lucene40SegmentInfo') input.readStringMap();
  return { ...NOT_CLASSIC, release, maxDoc, isCompound, files: input.readStringSet(), hasFooters: version >= 1 };
}

/** Lucene 4 keeps what an older commit said about a segment in attributes. */
function readClassicDescription(input: Input, name: string): Description {
  readHeader(input, 'Lucene3xSegmentInfo', 0);
  const [release, maxDoc, attributes] = [input.readString(), input.readInt(), input.readStringMap()];
  const isCompound = input.readByte() === 1;
  input.readStringMap();
  const files = input.readStringSet();
  const attribute = (key: string): string | undefined => attributes.get(`Lucene3xSegmentInfoFormat.${key}`);
  const firstDoc = Number(attribute('dsoffset') ?? -1);
  const store = { firstDoc, segment: attribute('dsname') ?? name, isCompound: attribute('dscompound') === 'true' };
  return {
    release,
    maxDoc,
    isCompound,
    files,
    hasFooters: false,
    sharedStore: firstDoc === -1 ? null : store,
    hasOneNormsFile: true,
    normsGeneration: (field) => Number(attribute(`normfield${field}`) ?? ABSENT) || UNNUMBERED,
    hasVectors: null,
  };
}

function readUpdateFiles(input: Input, format: number): string[] {
  const filesBy = (keyLength: number): string[] =>
    input.readList(input.readInt(), () => (input.skip(keyLength), input.readStringSet())).flat();
  if (format < UPDATES_BY_FIELD) return filesBy(8);
  input.skip(8);
  return [...input.readStringSet(), ...filesBy(4)];
}

function readSegment(input: Input, format: number, files: OpenFiles): SegmentEntry {
  const [name, codec, deletionsGeneration] = [input.readString(), input.readString(), input.readLong()];
  input.skip(4);
  const fieldsGeneration = format >= UPDATES ? input.readLong() : ABSENT;
  const updates = format >= UPDATES ? readUpdateFiles(input, format) : [];
  const { segmentInfo } = codecNamed(codec, name);
  const info = new Input(files.open(`${name}.si`));
  const described = codec === CLASSIC_CODEC ? readClassicDescription(info, name) : readDescription(info, segmentInfo);
  if (info.remaining() !== (described.hasFooters ? 16 : 0)) throw info.file.damage('the description is damaged');
  const needed = [`${name}.si`, ...described.files, ...updates];
  return { ...described, name, codec, deletionsGeneration, fieldsGeneration, files: needed };
}

function tooNew(input: Input, format: number): Error {
  let release = format === NAMES_RELEASE - 1 ? '5.1 or 5.2' : '5.0';
  if (format >= NAMES_RELEASE) {
    input.skip(16);
    input.skip(input.readByte());
    release = [input.readVInt(), input.readVInt(), input.readVInt()].join('.');
  }
  return new IndexFormatTooNewException(
    `${input.file.name} was written by Lucene ${release}, and lucene-ts reads the indexes of Lucene 1.4 to 4.10; ` +
      'export the documents with that version, and index them again',
  );
}

/** `input` stands at the start of the file. */
export function readCodecCommit(input: Input, files: OpenFiles): CommitContents {
  verifyChecksum(input.file);
  const format = readHeader(input, 'segments', Infinity);
  if (format >= RELEASES.length) throw tooNew(input, format);
  const version = input.readLong();
  input.skip(4);
  const segments = input.readList(input.readInt(), () => readSegment(input, format, files));
  return { releases: RELEASES[format], version, userData: input.readStringMap(), segments };
}
