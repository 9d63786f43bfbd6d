import { heap } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { type ByteArrayLike, copyBytes } from '../../Util/Arrays';
import type { ByteReader } from '../../Util/ByteReader';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { VectorLike } from '../../Util/VectorUtil';
import type { VectorScorer } from '../Api/Vectors/VectorScorer';
import { ByteVectorValues, FloatVectorValues } from '../Api/Vectors/VectorValues';
import { DocCursor, DocSet } from '../DocValues/DocSet';
import { StoredGraph } from './StoredGraph';
import type { VectorShape } from './VectorShape';

/** The vectors of one field of a segment. */
export class StoredVectors {
  readonly docs: DocSet;
  readonly graphs: StoredGraph[] = [];
  readonly beamWidth: number;

  constructor(
    file: PagedFile,
    readonly shape: VectorShape,
    meta: ByteReader,
  ) {
    const cursor = new DocCursor((this.docs = new DocSet(file, meta)));
    const docs = this.docs.isPrefix()
      ? null
      : new Int32Array(this.docs.count).map(() => cursor.advance(cursor.doc + 1));
    for (let first = 0; first < this.docs.count; first += this.graphs[this.graphs.length - 1].count) {
      this.graphs.push(new StoredGraph(file, shape, first, docs, meta));
    }
    this.beamWidth = Math.max(0, ...this.graphs.map((graph) => graph.beamWidth));
  }

  graphOf(rank: number): StoredGraph {
    let index = this.graphs.length - 1;
    while (this.graphs[index].first > rank) index--;
    return this.graphs[index];
  }

  padded(vector: VectorLike): Uint8Array {
    const bytes = new Uint8Array(this.shape.stride);
    this.shape.encode(vector, bytes, 0);
    return bytes;
  }

  read(rank: number, target: Uint8Array): void {
    const graph = this.graphOf(rank);
    copyBytes(heap.u8, graph.address(rank - graph.first), target, 0, this.shape.size);
  }
}

class StoredScorer implements VectorScorer {
  private readonly target: Uint8Array;

  constructor(
    private readonly values: StoredFloatValues | StoredByteValues,
    query: VectorLike,
  ) {
    this.target = values.vectors.padded(query);
  }

  iterator(): DocIdSetIterator {
    return this.values;
  }

  score(): number {
    const { vectors, cursor } = this.values;
    const graph = vectors.graphOf(cursor.rank);
    return graph.scoreOf(this.target, cursor.rank - graph.first);
  }
}

export class StoredFloatValues extends FloatVectorValues {
  readonly cursor: DocCursor;
  private bytes: Uint8Array | null = null;

  constructor(readonly vectors: StoredVectors) {
    super();
    this.cursor = new DocCursor(vectors.docs);
  }

  docID(): number {
    return this.cursor.doc;
  }

  nextDoc(): number {
    return this.cursor.advance(this.cursor.doc + 1);
  }

  advance(target: number): number {
    return this.cursor.advance(target);
  }

  dimension(): number {
    return this.vectors.shape.dimension;
  }

  override beamWidth(): number {
    return this.vectors.beamWidth;
  }

  size(): number {
    return this.vectors.docs.count;
  }

  vectorValue(): Float32Array {
    this.vectors.read(this.cursor.rank, (this.bytes ??= new Uint8Array(this.vectors.shape.size)));
    return new Float32Array(this.bytes.buffer);
  }

  scorer(query: Float32Array | readonly number[]): VectorScorer {
    return new StoredScorer(new StoredFloatValues(this.vectors), query);
  }
}

export class StoredByteValues extends ByteVectorValues {
  readonly cursor: DocCursor;
  private bytes: Uint8Array | null = null;

  constructor(readonly vectors: StoredVectors) {
    super();
    this.cursor = new DocCursor(vectors.docs);
  }

  docID(): number {
    return this.cursor.doc;
  }

  nextDoc(): number {
    return this.cursor.advance(this.cursor.doc + 1);
  }

  advance(target: number): number {
    return this.cursor.advance(target);
  }

  dimension(): number {
    return this.vectors.shape.dimension;
  }

  override beamWidth(): number {
    return this.vectors.beamWidth;
  }

  size(): number {
    return this.vectors.docs.count;
  }

  vectorValue(): Int8Array {
    this.vectors.read(this.cursor.rank, (this.bytes ??= new Uint8Array(this.vectors.shape.size)));
    return new Int8Array(this.bytes.buffer);
  }

  scorer(query: ByteArrayLike): VectorScorer {
    return new StoredScorer(new StoredByteValues(this.vectors), query);
  }
}
