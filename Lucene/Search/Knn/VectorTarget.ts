// What the queries over float and byte vectors share.
import type { VectorScorer } from '../../Codecs/Api/Vectors/VectorScorer';
import { ByteVectorValues, FloatVectorValues } from '../../Codecs/Api/Vectors/VectorValues';
import type { KnnCollector } from '../../Codecs/Api/Vectors/KnnCollector';
import type { LeafReader } from '../../Index/LeafReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { ByteArrayLike } from '../../Util/Arrays';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { VectorUtil } from '../../Util/VectorUtil';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';

export type Target = Float32Array | Int8Array;

function checkPresent(vector: unknown): void {
  if (vector == null) throw new IllegalArgumentException('vector value must not be null');
  if (!Array.isArray(vector) && !ArrayBuffer.isView(vector)) {
    throw new IllegalArgumentException(`a vector must be an array or a typed array, got ${String(vector)}`);
  }
}

/** A `Float32Array` is shared; anything else is converted. */
export function toFloats(vector: Float32Array | readonly number[]): Float32Array {
  checkPresent(vector);
  const shared = (vector as Float32Array)[Symbol.toStringTag] === 'Float32Array';
  return VectorUtil.checkFinite(shared ? (vector as Float32Array) : Float32Array.from(vector));
}

/** Arrays of bytes are shared; anything else is converted. */
export function toSignedBytes(vector: ByteArrayLike): Int8Array {
  checkPresent(vector);
  if (ArrayBuffer.isView(vector) && vector.BYTES_PER_ELEMENT === 1)
    return new Int8Array(vector.buffer, vector.byteOffset, vector.length);
  return Int8Array.from(vector as number[], (value, i) => {
    if (Number.isInteger(value) && value >= -128 && value <= 255) return value;
    throw new IllegalArgumentException(`vector[${i}]=${value} is not a byte; use float vectors for such values`);
  });
}

/** The vectors of a field, or null. Throws if they are not of the target's type. */
export function vectorsOf(
  reader: LeafReader,
  field: string,
  target: Target,
): FloatVectorValues | ByteVectorValues | null {
  const bytes = target.BYTES_PER_ELEMENT === 1;
  (bytes ? ByteVectorValues : FloatVectorValues).checkField(reader, field);
  return bytes ? reader.getByteVectorValues(field) : reader.getFloatVectorValues(field);
}

export function scorerOf(reader: LeafReader, field: string, target: Target): VectorScorer | null {
  return vectorsOf(reader, field, target)?.scorer(target as never) ?? null;
}

export function filterWeight(searcher: IndexSearcher, filter: Query | null): Weight | null {
  return filter === null ? null : searcher.createWeight(searcher.rewrite(filter), ScoreMode.COMPLETE_NO_SCORES, 1);
}

/** The live documents that pass a filter. */
export function acceptedDocs(filter: Weight, context: LeafReaderContext): FixedBitSet {
  const bits = new FixedBitSet(context.reader().maxDoc());
  const scorer = filter.scorer(context);
  if (scorer == null) return bits;
  bits.or(scorer.iterator());
  const live = context.reader().getLiveDocs();
  if (live instanceof FixedBitSet) bits.and(live);
  else if (live != null) {
    for (let doc = bits.nextSetBit(0); doc !== NO_MORE_DOCS; doc = bits.nextSetBit(doc + 1))
      if (!live.get(doc)) bits.clear(doc);
  }
  return bits;
}

/** Offers `collector` every one of `docs` that has a vector, until it has had enough. */
export function compareAll(scorer: VectorScorer, docs: DocIdSetIterator, collector: KnnCollector): void {
  const vectors = scorer.iterator();
  for (let doc = docs.nextDoc(), steps = 0; doc !== NO_MORE_DOCS; steps++) {
    if ((steps & 63) === 0 && collector.earlyTerminated()) return;
    const found = vectors.docID() < doc ? vectors.advance(doc) : vectors.docID();
    if (found === doc) {
      collector.incVisitedCount(1);
      collector.collect(doc, scorer.score());
    }
    doc = found === doc ? docs.nextDoc() : docs.advance(found);
  }
}
