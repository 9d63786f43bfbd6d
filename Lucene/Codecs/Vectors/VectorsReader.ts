import type { Bits } from '../../Util/Bits';
import type { VectorLike } from '../../Util/VectorUtil';
import type { KnnCollector } from '../Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../Api/Vectors/VectorValues';
import type { SegmentReadState } from '../SegmentState';
import { withOwnBeam } from './Beam';
import { StoredByteValues, StoredFloatValues, StoredVectors } from './StoredVectors';
import { sectionOf, VectorShape } from './VectorShape';

/** Opens the vectors of a segment, each field on first use. */
export class VectorsReader {
  private readonly fields = new Map<string, StoredVectors>();

  constructor(private readonly state: SegmentReadState) {}

  private vectors(field: string): StoredVectors | null {
    let vectors = this.fields.get(field);
    if (vectors === undefined) {
      const { file, fieldInfos } = this.state;
      const info = fieldInfos.fieldInfo(field);
      const meta = file.section(sectionOf(field));
      if (info === null || meta === null) return null;
      this.fields.set(field, (vectors = new StoredVectors(file, new VectorShape(info), meta)));
    }
    return vectors;
  }

  getFloatVectorValues(field: string): FloatVectorValues | null {
    const vectors = this.vectors(field);
    return vectors === null || vectors.shape.byteDimension > 0 ? null : new StoredFloatValues(vectors);
  }

  getByteVectorValues(field: string): ByteVectorValues | null {
    const vectors = this.vectors(field);
    return vectors === null || vectors.shape.byteDimension === 0 ? null : new StoredByteValues(vectors);
  }

  search(field: string, target: VectorLike, collector: KnnCollector, acceptDocs: Bits | null): void {
    const vectors = this.vectors(field);
    if (vectors === null || collector.k() === 0) return;
    const padded = vectors.padded(target);
    for (const graph of vectors.graphs) {
      graph.search(
        padded,
        graph.first > 0 && graph.linked ? withOwnBeam(collector, graph.beamWidth) : collector,
        acceptDocs,
      );
    }
  }
}
