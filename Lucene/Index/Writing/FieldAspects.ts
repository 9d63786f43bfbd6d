// The four independent aspects of a field, and Lucene's words for a disagreement about each.
import { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { checkVectorDimension } from '../../Codecs/Vectors/VectorShape';
import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexableFieldType } from '../../Documents/IndexableFieldType';
import { IndexOptions } from '../../Documents/IndexOptions';
import { IllegalArgumentException } from '../../Util/Exceptions';

interface Trait {
  readonly of: (info: FieldInfo) => unknown;
  /** The name of the trait in an error about one segment, and in one about the whole index. */
  readonly inSegment: string;
  readonly inIndex: string;
}

interface Aspect {
  readonly isPresent: (info: FieldInfo) => boolean;
  readonly traits: readonly Trait[];
}

function trait(of: Trait['of'], inSegment: string, inIndex = inSegment): Trait {
  return { of, inSegment, inIndex };
}

export const POSTINGS: Aspect = {
  isPresent: (info) => info.getIndexOptions() !== IndexOptions.NONE,
  traits: [
    trait((info) => info.getIndexOptions(), 'index options'),
    trait((info) => info.omitsNorms(), 'omit norms', 'omitNorms'),
    trait((info) => info.hasVectors(), 'store term vector', 'storeTermVector'),
  ],
};

const DOC_VALUES: Aspect = {
  isPresent: (info) => info.getDocValuesType() !== DocValuesType.NONE,
  traits: [trait((info) => info.getDocValuesType(), 'doc values type')],
};

export const POINTS: Aspect = {
  isPresent: (info) => info.getPointDimensionCount() > 0,
  traits: [
    trait((info) => info.getPointDimensionCount(), 'point dimension', 'dimensionCount'),
    trait((info) => info.getPointIndexDimensionCount(), 'point index dimension', 'indexDimensionCount'),
    trait((info) => info.getPointNumBytes(), 'point num bytes', 'numBytes'),
  ],
};

export const VECTORS: Aspect = {
  isPresent: (info) => info.hasVectorValues(),
  traits: [
    trait((info) => info.getVectorSimilarityFunction(), 'vector similarity function'),
    trait((info) => info.getVectorEncoding(), 'vector encoding'),
    trait((info) => info.getVectorDimension(), 'vector dimension'),
  ],
};

const SEGMENT_ORDER = [POSTINGS, DOC_VALUES, VECTORS, POINTS];
const INDEX_ORDER = [POSTINGS, DOC_VALUES, POINTS, VECTORS];

/** Which disagreements count: all, those about an aspect that both sides have, or those but for postings. */
export type Rigor = 'all' | 'shared' | 'columns';

function disagreement(
  aspect: Aspect,
  traits: readonly Trait[],
  known: FieldInfo,
  given: FieldInfo,
  rigor: Rigor,
): Trait | undefined {
  if (rigor !== 'all' && !(aspect.isPresent(known) && aspect.isPresent(given))) return undefined;
  if (rigor === 'columns' && aspect === POSTINGS) return undefined;
  return traits.find(({ of }) => of(known) !== of(given));
}

/** Refuses document `doc` if its field differs from what the document itself or its segment has already. */
export function checkInSegment(known: FieldInfo, given: FieldInfo, doc: number, rigor: Rigor): void {
  for (const aspect of SEGMENT_ORDER) {
    const [first, second, third] = aspect.traits;
    // Among the values of one document, Lucene names a vector's encoding before its similarity.
    const traits = aspect === VECTORS && rigor === 'shared' ? [second, first, third] : aspect.traits;
    const found = disagreement(aspect, traits, known, given, rigor);
    if (found === undefined) continue;
    throw new IllegalArgumentException(
      `Inconsistency of field data structures across documents for field [${known.name}] of doc [${doc}]. ` +
        `${found.inSegment}: expected '${found.of(known)}', but it has '${found.of(given)}'.`,
    );
  }
}

/** Refuses a field that differs from what the index has already. */
export function checkInIndex(known: FieldInfo, given: FieldInfo, rigor: Rigor): void {
  for (const aspect of INDEX_ORDER) {
    const [first, second, third] = aspect.traits;
    const found = disagreement(
      aspect,
      aspect === POSTINGS ? [first, third, second] : aspect.traits,
      known,
      given,
      rigor,
    );
    if (found === undefined) continue;
    const shown = aspect === POINTS ? aspect.traits : aspect === VECTORS ? aspect.traits.toReversed() : [found];
    const describe = (info: FieldInfo): string => shown.map(({ inIndex, of }) => `${inIndex}=${of(info)}`).join(', ');
    throw new IllegalArgumentException(
      `cannot change field "${known.name}" from ${aspect === POINTS ? 'points ' : ''}${describe(known)} to inconsistent ${describe(given)}`,
    );
  }
}

/** What one value of `type` says about its field. The number is not assigned yet. */
export function describeField(name: string, type: IndexableFieldType): FieldInfo {
  const options = type.indexOptions();
  const indexed = options !== IndexOptions.NONE;
  const info = new FieldInfo(
    name,
    0,
    indexed && type.storeTermVectors(),
    indexed && type.omitNorms(),
    false,
    options,
    type.docValuesType(),
  );
  info.setPointDimensions(type.pointDimensionCount(), type.pointIndexDimensionCount(), type.pointNumBytes());
  if (type.vectorDimension() > 0) {
    checkVectorDimension(info.name, type.vectorDimension());
    info.setVectorAttributes(type.vectorDimension(), type.vectorEncoding(), type.vectorSimilarityFunction());
  }
  type.getAttributes()?.forEach((value, key) => info.putAttribute(key, value));
  return info;
}

const POSITIONS = ['positions', 'storeTermVectorPositions'] as const;
const OFFSETS = ['offsets', 'storeTermVectorOffsets'] as const;
const PAYLOADS = ['payloads', 'storeTermVectorPayloads'] as const;

/** Refuses term vector settings that make no sense, or that differ from those of the field's `first` indexed value. */
export function checkTermVectors(name: string, type: IndexableFieldType, first: IndexableFieldType): void {
  const refuse = (problem: string): never => {
    throw new IllegalArgumentException(`${problem} (field="${name}")`);
  };
  const indexed = type.indexOptions() !== IndexOptions.NONE;
  if (!indexed && type.storeTermVectors()) refuse('cannot store term vectors for a field that is not indexed');
  const parts = indexed && type === first ? [OFFSETS, POSITIONS, PAYLOADS] : [POSITIONS, OFFSETS, PAYLOADS];
  for (const [part, method] of parts) {
    if (!indexed && type[method]()) refuse(`cannot store term vector ${part} for a field that is not indexed`);
    if (type[method]() && !type.storeTermVectors())
      refuse(`cannot index term vector ${part} when term vectors are not indexed`);
    if (indexed && type[method]() !== first[method]()) {
      throw new IllegalArgumentException(
        `all instances of a given field name must have the same term vectors settings (${method} changed for field="${name}")`,
      );
    }
  }
  if (type.storeTermVectorPayloads() && !type.storeTermVectorPositions()) {
    refuse('cannot index term vector payloads without term vector positions');
  }
}
