import type { IndexableField } from '../../Documents/IndexableField';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { FieldInfo } from '../Api/FieldInfo';
import type { SegmentWriteState } from '../SegmentState';
import { LeafWriter, shapeOf } from './LeafWriter';
import { PointList } from './PointList';

/** Holds the points of a segment until it is flushed. */
export class PointsBuffer {
  private readonly fields = new Map<string, PointList>();
  private bytesUsed = 0;

  addField(doc: number, info: FieldInfo, field: IndexableField): void {
    const value = field.binaryValue();
    if (value == null) throw new IllegalArgumentException(`field=${info.name}: point value must not be null`);
    let points = this.fields.get(info.name);
    if (points === undefined) this.fields.set(info.name, (points = new PointList(shapeOf(info))));
    if (value.length !== points.size) {
      throw new IllegalArgumentException(
        `field=${info.name}: this field's value has length=${value.length} but should be ${points.size}`,
      );
    }
    points.add(doc, value.bytes, value.offset);
    this.bytesUsed += points.size + 4;
  }

  ramBytesUsed(): number {
    return this.bytesUsed + (this.bytesUsed >>> 2) + 512 * this.fields.size;
  }

  flush({ out, maxDoc }: SegmentWriteState): void {
    for (const [name, points] of this.fields) {
      const writer = new LeafWriter(out, points.shape, maxDoc);
      points.writeTo(writer);
      writer.finish(name);
    }
  }
}
