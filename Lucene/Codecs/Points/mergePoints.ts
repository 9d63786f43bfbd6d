import { compareBytes } from '../../Util/Arrays';
import { PriorityQueue } from '../../Util/PriorityQueue';
import { PointValues } from '../Api/PointValues';
import type { MergeSource, MergeState } from '../SegmentState';
import { LEAF_SIZE, LeafWriter, type PointShape, shapeOf } from './LeafWriter';
import { PointList } from './PointList';
import { TreePoints } from './TreePoints';

interface Input {
  readonly source: MergeSource;
  readonly points: PointValues;
}

/** The kept points of a one-dimensional tree, in order, one leaf at a time. */
class SortedRun {
  doc = -1;
  /** Where the current point starts in `values`. */
  offset = 0;
  readonly values: Uint8Array;
  private readonly docs = new Int32Array(LEAF_SIZE);
  private leaf = -1;
  private index = 0;
  private count = 0;

  constructor(
    private readonly source: MergeSource,
    readonly points: TreePoints,
  ) {
    this.values = new Uint8Array(LEAF_SIZE * points.pointBytes);
  }

  next(): boolean {
    const { points, docs } = this;
    const { docBase, docMap } = this.source;
    do {
      if (++this.index >= this.count) {
        if (++this.leaf === points.leafCount) return false;
        this.index = 0;
        this.count = points.sizeOf(this.leaf, this.leaf + 1);
        points.readDocs(this.leaf, 0, this.count, docs, 0);
        points.readValues(this.leaf, this.values);
      }
      this.doc = docMap === null ? docBase + docs[this.index] : docMap[docs[this.index]];
    } while (this.doc < 0);
    this.offset = this.index * points.pointBytes;
    return true;
  }
}

class RunQueue extends PriorityQueue<SortedRun> {
  protected lessThan(a: SortedRun, b: SortedRun): boolean {
    const width = a.points.pointBytes;
    return (compareBytes(a.values, a.offset, width, b.values, b.offset, width) || a.doc - b.doc) < 0;
  }
}

function mergeSorted(inputs: Input[], writer: LeafWriter): void {
  const queue = new RunQueue(inputs.length);
  queue.addAll(
    inputs.map(({ source, points }) => new SortedRun(source, points as TreePoints)).filter((run) => run.next()),
  );
  for (let run = queue.top(); run != null; run = queue.top()) {
    writer.add(run.doc, run.values, run.offset);
    if (run.next()) queue.updateTop();
    else queue.pop();
  }
}

function mergeInMemory(inputs: Input[], shape: PointShape, writer: LeafWriter): void {
  const list = new PointList(shape);
  for (const { source, points } of inputs) {
    points.intersect({
      compare: () => PointValues.Relation.CELL_CROSSES_QUERY,
      visit(doc, value) {
        const mapped = source.docMap === null ? source.docBase + doc : source.docMap[doc];
        if (mapped >= 0) list.add(mapped, value as Uint8Array, 0);
      },
    });
  }
  list.writeTo(writer);
}

export function mergePoints(state: MergeState): void {
  for (const info of state.fieldInfos) {
    const shape = shapeOf(info);
    if (shape.dimensions === 0) continue;
    const inputs = state.sources.flatMap((source) => {
      const points = source.reader.getPointValues(info.name);
      return points == null ? [] : { source, points };
    });
    const writer = new LeafWriter(state.out, shape, state.maxDoc);
    if (shape.dimensions === 1 && inputs.every(({ points }) => points instanceof TreePoints))
      mergeSorted(inputs, writer);
    else mergeInMemory(inputs, shape, writer);
    writer.finish(info.name);
  }
}
