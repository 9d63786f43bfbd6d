import type { IndexableField } from '../../Documents/IndexableField';
import { ByteWriter } from '../../Util/ByteWriter';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { VectorUtil } from '../../Util/VectorUtil';
import type { FieldInfo } from '../Api/FieldInfo';
import type { SegmentWriteState } from '../SegmentState';
import { FieldVectorsWriter } from './FieldVectorsWriter';
import { VectorShape } from './VectorShape';

interface FieldVectors {
  readonly shape: VectorShape;
  readonly docs: number[];
  readonly data: ByteWriter;
}

/** Holds the vectors of a segment until it is flushed, which is when they are linked. */
export class VectorsBuffer {
  private readonly fields = new Map<string, FieldVectors>();
  private bytesUsed = 0;

  addField(doc: number, info: FieldInfo, field: IndexableField & { vectorValue?(): Float32Array | Int8Array }): void {
    const { name } = info;
    let vectors = this.fields.get(name);
    if (vectors === undefined)
      this.fields.set(name, (vectors = { shape: new VectorShape(info), docs: [], data: new ByteWriter() }));
    const { shape, docs, data } = vectors;
    if (docs.at(-1) === doc) {
      throw new IllegalArgumentException(
        `VectorValuesField "${name}" appears more than once in this document (only one value is allowed per field)`,
      );
    }
    const vector = field.vectorValue?.();
    if (vector == null) {
      throw new IllegalArgumentException(
        `field "${name}" has no vector; use a KnnFloatVectorField or a KnnByteVectorField`,
      );
    }
    // The field shares the caller's array, which may have changed since it was checked.
    if (shape.byteDimension === 0) VectorUtil.checkFinite(vector as Float32Array);
    data.reserve(shape.stride);
    shape.encode(vector, data.bytes, data.length);
    data.length += shape.stride;
    docs.push(doc);
    this.bytesUsed += shape.stride + 8;
  }

  ramBytesUsed(): number {
    return this.bytesUsed;
  }

  flush(state: SegmentWriteState): void {
    for (const [name, { shape, docs, data }] of this.fields) {
      const writer = new FieldVectorsWriter(state.out, shape, docs.length);
      docs.forEach((doc, i) => writer.add(doc, data.bytes.subarray(i * shape.stride, (i + 1) * shape.stride)));
      writer.finish(name);
    }
  }
}
