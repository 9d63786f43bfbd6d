// The section "fields": a count, then for each field its name, number, flags, enum ordinals, dimensions and attributes.
import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import { NormEncoding } from '../../Codecs/Api/NormEncoding';
import { DocValuesType } from '../../Documents/DocValuesType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { VectorEncoding } from '../../Documents/VectorEncoding';
import { VectorSimilarityFunction } from '../../Documents/VectorSimilarityFunction';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';

const TERM_VECTORS = 1;
const OMIT_NORMS = 2;
const PAYLOADS = 4;

const INDEX_OPTIONS = IndexOptions.values();
const DOC_VALUES_TYPES = DocValuesType.values();
const VECTOR_ENCODINGS = VectorEncoding.values();
const VECTOR_SIMILARITIES = VectorSimilarityFunction.values();
const NORM_ENCODINGS = [null, ...NormEncoding.values()];

export function writeFieldInfos(out: Pick<PagedOutput, 'writeSection'>, infos: FieldInfos): void {
  const section = new ByteWriter();
  section.writeVInt(infos.size());
  for (const info of infos) {
    section.writeString(info.name);
    section.writeVInt(info.number);
    section.writeByte(
      (info.hasVectors() ? TERM_VECTORS : 0) |
        (info.omitsNorms() ? OMIT_NORMS : 0) |
        (info.hasPayloads() ? PAYLOADS : 0),
    );
    section.writeByte(info.getIndexOptions().ordinal());
    section.writeByte(info.getDocValuesType().ordinal());
    section.writeByte(info.getPointDimensionCount());
    section.writeByte(info.getPointIndexDimensionCount());
    section.writeByte(info.getPointNumBytes());
    section.writeVInt(info.getVectorDimension());
    section.writeByte(info.getVectorEncoding().ordinal());
    section.writeByte(info.getVectorSimilarityFunction().ordinal());
    section.writeByte(NORM_ENCODINGS.indexOf(info.normEncoding));
    const attributes = info.attributeEntries();
    section.writeVInt(attributes.length);
    for (const [key, value] of attributes) {
      section.writeString(key);
      section.writeString(value);
    }
  }
  out.writeSection('fields', section);
}

export function readFieldInfos(file: Pick<PagedFile, 'section' | 'damage'>): FieldInfos {
  const section = file.section('fields');
  if (section === null) throw file.damage('the list of fields is missing');
  const constant = <T>(values: T[]): T => {
    const value = values[section.readByte()];
    if (value === undefined) throw file.damage('a field has an unknown setting');
    return value;
  };
  const infos: FieldInfo[] = [];
  for (let count = section.readVInt(); count > 0; count--) {
    const name = section.readString();
    const number = section.readVInt();
    const flags = section.readByte();
    const info = new FieldInfo(
      name,
      number,
      (flags & TERM_VECTORS) !== 0,
      (flags & OMIT_NORMS) !== 0,
      (flags & PAYLOADS) !== 0,
      constant(INDEX_OPTIONS),
      constant(DOC_VALUES_TYPES),
    );
    info.setPointDimensions(section.readByte(), section.readByte(), section.readByte());
    info.setVectorAttributes(section.readVInt(), constant(VECTOR_ENCODINGS), constant(VECTOR_SIMILARITIES));
    info.normEncoding = constant(NORM_ENCODINGS);
    for (let left = section.readVInt(); left > 0; left--) info.putAttribute(section.readString(), section.readString());
    infos.push(info);
  }
  return new FieldInfos(infos);
}
