import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { DocSetWriter } from '../DocValues/DocSet';
import type { Graph } from './Graph';
import { GraphBuilder } from './GraphBuilder';
import { sectionOf, type VectorShape } from './VectorShape';

/** Up to this many vectors, comparing them all costs about as much as searching a graph. */
const MOST_WITHOUT_LINKS = 512;
/** A graph is built in memory, so a field whose vectors and links take more than this gets several. */
const GRAPH_BYTES = 1 << 30;
const LINK_BYTES = 140;

/** Writes a known number of vectors, in document order, and their graphs. */
export class FieldVectorsWriter {
  private readonly docs = new DocSetWriter();
  private readonly graphs = new ByteWriter();
  private builder: GraphBuilder | null = null;
  /** The ranks of the current graph's vectors. */
  private start = 0;
  private end = 0;
  private seed: Graph | null = null;
  private seedStart = 0;

  constructor(
    private readonly out: PagedOutput,
    private readonly shape: VectorShape,
    private readonly total: number,
    private readonly graphCapacity = Math.floor(GRAPH_BYTES / (shape.stride + LINK_BYTES)),
  ) {}

  /** Says that the next vectors are all those of `graph`. The largest such graph is extended, not built again. */
  offerGraph(graph: Graph): void {
    const rank = this.docs.count;
    if (rank === this.end) this.startGraph();
    if (rank + graph.count > this.end || graph.count <= (this.seed?.count ?? 0)) return;
    this.seed = graph;
    this.seedStart = rank - this.start;
  }

  add(doc: number, padded: Uint8Array): void {
    const { docs, out, builder } = this.docs.count === this.end ? this.startGraph() : this;
    builder?.setVector(docs.count - this.start, padded);
    out.writeBytes(padded);
    docs.add(doc);
    if (docs.count < this.end) return;
    builder?.build(this.seed, this.seedStart);
    if (builder === null) this.graphs.writeVLong(0);
    else builder.write(out, this.graphs);
    this.builder = this.seed = null;
  }

  private startGraph(): this {
    const count = Math.min(this.total - this.end, this.graphCapacity);
    this.start = this.end;
    this.end += count;
    this.builder = count > MOST_WITHOUT_LINKS ? new GraphBuilder(this.shape, count) : null;
    this.out.align(64);
    this.graphs.writeVInt(count);
    this.graphs.writeVLong(this.out.position());
    return this;
  }

  finish(field: string): void {
    const meta = new ByteWriter();
    this.docs.finish(this.out, meta);
    meta.writeBytes(this.graphs.view());
    this.out.writeSection(sectionOf(field), meta);
  }
}
