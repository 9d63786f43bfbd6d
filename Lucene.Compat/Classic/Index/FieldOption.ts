import { JavaEnum } from '../../../Lucene/Util/JavaEnum';
import { FieldInfo } from './FieldInfo';
import type { IndexReader } from './IndexReader';
import { PositionVector } from './Vectors/TermFreqVector';

/** A kind of field, for `IndexReader.getFieldNames`. Modern replacement: a loop over `FieldInfos`. */
export class FieldOption extends JavaEnum {
  /** Every field. */
  static readonly ALL: FieldOption = new FieldOption('ALL');
  /** Searchable fields. */
  static readonly INDEXED: FieldOption = new FieldOption('INDEXED');
  /** Fields with payloads. */
  static readonly STORES_PAYLOADS: FieldOption = new FieldOption('STORES_PAYLOADS');
  /** Fields without frequencies and positions. */
  static readonly OMIT_TERM_FREQ_AND_POSITIONS: FieldOption = new FieldOption('OMIT_TERM_FREQ_AND_POSITIONS');
  /** The name of `OMIT_TERM_FREQ_AND_POSITIONS` in Lucene 2.4. */
  static readonly OMIT_TF: FieldOption = FieldOption.OMIT_TERM_FREQ_AND_POSITIONS;
  /** Fields with frequencies but no positions. */
  static readonly OMIT_POSITIONS: FieldOption = new FieldOption('OMIT_POSITIONS');
  /** Fields that are only stored. */
  static readonly UNINDEXED: FieldOption = new FieldOption('UNINDEXED');
  /** Searchable fields with term vectors. */
  static readonly INDEXED_WITH_TERMVECTOR: FieldOption = new FieldOption('INDEXED_WITH_TERMVECTOR');
  /** Searchable fields without term vectors. */
  static readonly INDEXED_NO_TERMVECTOR: FieldOption = new FieldOption('INDEXED_NO_TERMVECTOR');
  /** Fields whose term vectors have neither positions nor offsets. */
  static readonly TERMVECTOR: FieldOption = new FieldOption('TERMVECTOR');
  /** Fields whose term vectors have positions only. */
  static readonly TERMVECTOR_WITH_POSITION: FieldOption = new FieldOption('TERMVECTOR_WITH_POSITION');
  /** Fields whose term vectors have offsets only. */
  static readonly TERMVECTOR_WITH_OFFSET: FieldOption = new FieldOption('TERMVECTOR_WITH_OFFSET');
  /** Fields whose term vectors have both. */
  static readonly TERMVECTOR_WITH_POSITION_OFFSET: FieldOption = new FieldOption('TERMVECTOR_WITH_POSITION_OFFSET');
}

/** The index records the contents of vectors per document, so the first vector stands for the field. */
function vectorKind(reader: IndexReader, field: string): FieldOption {
  for (let doc = 0; doc < reader.maxDoc(); doc++) {
    const vector = reader.getTermFreqVector(doc, field);
    if (vector === null) continue;
    if (!(vector instanceof PositionVector)) break;
    if (vector.getOffsets(0) === null) return FieldOption.TERMVECTOR_WITH_POSITION;
    return vector.getTermPositions(0) === null
      ? FieldOption.TERMVECTOR_WITH_OFFSET
      : FieldOption.TERMVECTOR_WITH_POSITION_OFFSET;
  }
  return FieldOption.TERMVECTOR;
}

function isOfKind(reader: IndexReader, info: FieldInfo, option: FieldOption): boolean {
  switch (option) {
    case FieldOption.ALL:
      return true;
    case FieldOption.INDEXED:
      return info.isIndexed;
    case FieldOption.UNINDEXED:
      return !info.isIndexed;
    case FieldOption.STORES_PAYLOADS:
      return info.storePayloads;
    case FieldOption.OMIT_TERM_FREQ_AND_POSITIONS:
      return info.indexOptions === FieldInfo.IndexOptions.DOCS_ONLY;
    case FieldOption.OMIT_POSITIONS:
      return info.indexOptions === FieldInfo.IndexOptions.DOCS_AND_FREQS;
    case FieldOption.INDEXED_WITH_TERMVECTOR:
      return info.storeTermVector;
    case FieldOption.INDEXED_NO_TERMVECTOR:
      return info.isIndexed && !info.storeTermVector;
    default:
      return info.storeTermVector && vectorKind(reader, info.name) === option;
  }
}

/** The names of the fields of one kind. */
export function fieldNames(reader: IndexReader, option: FieldOption): Set<string> {
  return new Set([...reader.getFieldInfos()].filter((info) => isOfKind(reader, info, option)).map((info) => info.name));
}
