import type { ByteVectorValues, FloatVectorValues } from '../Api/Vectors/VectorValues';
import { forEachKept } from '../forEachKept';
import type { MergeSource, MergeState } from '../SegmentState';
import { FieldVectorsWriter } from './FieldVectorsWriter';
import { StoredByteValues, StoredFloatValues } from './StoredVectors';
import { VectorShape } from './VectorShape';

function open({ reader }: MergeSource, field: string): FloatVectorValues | ByteVectorValues | null {
  return reader.getFloatVectorValues(field) ?? reader.getByteVectorValues(field);
}

function keptCount(source: MergeSource, field: string): number {
  const values = open(source, field);
  let count = 0;
  if (values != null) forEachKept(source, values, () => count++);
  return count;
}

export function mergeVectors({ out, fieldInfos, sources }: MergeState): void {
  for (const info of fieldInfos) {
    const counts = info.hasVectorValues() ? sources.map((source) => keptCount(source, info.name)) : [];
    const total = counts.reduce((sum, count) => sum + count, 0);
    if (total === 0) continue;
    const shape = new VectorShape(info);
    const writer = new FieldVectorsWriter(out, shape, total);
    const padded = new Uint8Array(shape.stride);
    sources.forEach((source, index) => {
      const values = open(source, info.name);
      if (values == null) return;
      const ours = values instanceof StoredFloatValues || values instanceof StoredByteValues;
      const graphs =
        ours && counts[index] === values.size() ? values.vectors.graphs.filter((graph) => graph.linked) : [];
      let rank = 0;
      forEachKept(source, values, (doc) => {
        if (graphs[0]?.first === rank++) writer.offerGraph(graphs.splice(0, 1)[0]);
        shape.encode(values.vectorValue(), padded, 0);
        writer.add(doc, padded);
      });
    });
    writer.finish(info.name);
  }
}
