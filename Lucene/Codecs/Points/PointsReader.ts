import type { PointValues } from '../Api/PointValues';
import type { SegmentReadState } from '../SegmentState';
import { sectionOf } from './LeafWriter';
import { TreePoints } from './TreePoints';

/** Opens the points of a segment, each field on first use. */
export class PointsReader {
  private readonly fields = new Map<string, TreePoints>();

  constructor(private readonly state: SegmentReadState) {}

  getValues(field: string): PointValues | null {
    let points = this.fields.get(field);
    if (points === undefined) {
      const meta = this.state.file.section(sectionOf(field));
      if (meta === null) return null;
      this.fields.set(field, (points = new TreePoints(this.state.file, meta)));
    }
    return points;
  }
}
