import { IOException } from '../../../Lucene/Util/Exceptions';
import { CLASSIC_CODEC } from './SegmentEntry';

/** The formats that a codec stands for. Each field names those of its postings and, from 4.2, of its doc values. */
export interface Codec {
  readonly segmentInfo: string;
  readonly fieldInfos: string;
  readonly compressesStored: boolean;
  readonly compressesVectors: boolean;
  /** The release whose format of norms it uses. */
  readonly norms: '3.x' | '4.0' | '4.2' | '4.9';
}

const LUCENE_40: Codec = {
  segmentInfo: 'Lucene40SegmentInfo',
  fieldInfos: 'Lucene40FieldInfos',
  compressesStored: false,
  compressesVectors: false,
  norms: '4.0',
};
const LUCENE_41: Codec = { ...LUCENE_40, compressesStored: true };
const LUCENE_42: Codec = { ...LUCENE_41, fieldInfos: 'Lucene42FieldInfos', compressesVectors: true, norms: '4.2' };
const LUCENE_46: Codec = { ...LUCENE_42, segmentInfo: 'Lucene46SegmentInfo', fieldInfos: 'Lucene46FieldInfos' };
const LUCENE_49: Codec = { ...LUCENE_46, norms: '4.9' };

const CODECS = new Map<string, Codec>([
  [CLASSIC_CODEC, { ...LUCENE_40, norms: '3.x' }],
  ['Lucene40', LUCENE_40],
  ['Lucene41', LUCENE_41],
  ['Lucene42', LUCENE_42],
  ['Lucene45', LUCENE_42],
  ['Lucene46', LUCENE_46],
  ['Lucene49', LUCENE_49],
  ['Lucene410', LUCENE_49],
]);

/** Looks up a codec or format. `user` says what uses which kind, such as `segment _0 uses the codec`. */
export function formatNamed<T>(formats: ReadonlyMap<string, T>, name: string, user: string): T {
  const format = formats.get(name);
  if (format !== undefined) return format;
  throw new IOException(
    `${user} "${name}", and lucene-ts reads only ${[...formats.keys()].join(', ')}; ` +
      'have the program that wrote the index rewrite it with the default codec (addIndexes, or forceMerge)',
  );
}

export function codecNamed(name: string, segment: string): Codec {
  return formatNamed(CODECS, name, `segment ${segment} uses the codec`);
}
