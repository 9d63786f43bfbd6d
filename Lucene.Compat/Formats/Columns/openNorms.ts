import { NormEncoding } from '../../../Lucene/Codecs/Api/NormEncoding';
import { FieldNorms } from '../../../Lucene/Codecs/Norms/FieldNorms';
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { ABSENT, generationSuffix, UNNUMBERED } from '../Commits/SegmentEntry';
import { CompoundFile } from '../Files/FileSet';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { blockPackedLongs, type Longs, readPackedVersion } from '../Files/packed';
import type { OldField } from '../readFields';
import type { SegmentSource } from '../SegmentSource';
import { Catalog, type Lazy, lazy } from './Catalog';
import { type Column, single } from './Column';
import { openColumn40 } from './columns40';
import { openColumns42, readTabled } from './columns42';
import { fixedLongs } from './parts';

const CLASSIC_HEADER_LENGTH = 4;
const BEFORE_3_2 = /^(?:[12]\.|3\.[01]\b|$)/;
const [DELTAS, TABLE, CONSTANT, BYTES] = [0, 1, 2, 3];

/** Finds the norms of a field, and returns the means to read them. Fields come in the order of their numbers. */
type Finder = (field: OldField) => () => FieldNorms;

/** Before Lucene 4: a byte for each document, in a file for each field, or for all in turn. `setNorm` adds files. */
function classicNorms({ entry, files, loose }: SegmentSource): Finder {
  const { maxDoc } = entry;
  let place = CLASSIC_HEADER_LENGTH - maxDoc;
  const at = (file: OldFile, start: number): (() => FieldNorms) => {
    new Input(file, start).fits(maxDoc);
    return () => new FieldNorms(new Input(file, start).readBytes(maxDoc), NormEncoding.CLASSIC, null);
  };
  return ({ info: { number } }) => {
    place += maxDoc;
    const generation = entry.normsGeneration(number);
    const changed = `${generationSuffix(generation)}.s${number}`;
    if (generation === UNNUMBERED ? loose.has(changed) : generation !== ABSENT) {
      const file = loose.get(changed);
      // From 3.2 such a file has the header too.
      const hasHeader = file.length !== maxDoc || !BEFORE_3_2.test(entry.release ?? '');
      return at(file, hasHeader ? CLASSIC_HEADER_LENGTH : 0);
    }
    const own = `.f${number}`;
    return entry.hasOneNormsFile && !files.has(own) ? at(files.get('.nrm'), place) : at(files.get(own), 0);
  };
}

/** In Lucene 4, norms are numeric doc values. A similarity of the user's may have made them wider than a byte. */
function readColumn({ longs }: Column, maxDoc: number, file: OldFile): FieldNorms {
  if (longs === undefined) throw file.damage('a field has norms that are not numbers');
  const norms = new FieldNorms(new Uint8Array(maxDoc), NormEncoding.CLASSIC, null);
  for (let doc = 0; doc < maxDoc; doc++) {
    const norm = Number(longs.at(doc, 0));
    if ((norm << 24) >> 24 !== norm) norms.widen();
    norms.set(doc, norm);
  }
  return norms;
}

function readEntry49(catalog: Catalog, maxDoc: number): Lazy<Longs> {
  const layout = catalog.meta.readByte();
  if (layout === CONSTANT) {
    const norm = catalog.meta.readBigLong();
    return () => () => norm;
  }
  if (layout !== DELTAS && layout !== TABLE && layout !== BYTES) throw catalog.unknown('layout of norms', layout);
  const start = catalog.readStart();
  return () => {
    const input = start();
    if (layout === BYTES) return fixedLongs(input, 1, maxDoc);
    readPackedVersion(input);
    return layout === TABLE ? readTabled(input, maxDoc) : blockPackedLongs(input, maxDoc, input.readVInt());
  };
}

function normColumns({ entry: { name, maxDoc }, codec, files }: SegmentSource): (field: OldField) => Column {
  if (codec.norms === '4.0') {
    const compound = new CompoundFile(files, name, '_nrm.cfs');
    return ({ info, normsCode }) => openColumn40(compound, info.number, normsCode, maxDoc);
  }
  const [meta, data] = [files.get('.nvm'), files.get('.nvd')];
  if (codec.norms === '4.2') {
    const columns = openColumns42(meta, data, 'Lucene41NormsMetadata', maxDoc, () => DocValuesType.NUMERIC);
    return ({ info }) => columns(info.number);
  }
  const catalog = new Catalog(meta, data, 'Lucene49NormsMetadata', 0);
  const entries = new Map<number, Lazy<Longs>>();
  catalog.forEachEntry((field) => entries.set(field, readEntry49(catalog, maxDoc)));
  return ({ info }) => ({ longs: single(catalog.entry(entries, info.number)) });
}

function codecNorms(source: SegmentSource): Finder {
  const columnOf = normColumns(source);
  return (field) => () => readColumn(columnOf(field), source.entry.maxDoc, source.fields.file);
}

/** The norms of each field that has any. */
export function openNorms(source: SegmentSource): Map<string, Lazy<FieldNorms>> {
  const fields = source.fields.all.filter(({ info }) => info.hasNorms());
  if (fields.length === 0) return new Map();
  const find = (source.codec.norms === '3.x' ? classicNorms : codecNorms)(source);
  return new Map(fields.map((field) => [field.info.name, lazy(find(field))]));
}
