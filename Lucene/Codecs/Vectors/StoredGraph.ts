import { heap, reserve } from '../../Kernels/Heap';
import { vectorKernels } from '../../Kernels/VectorKernels';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { Bits } from '../../Util/Bits';
import type { ByteReader } from '../../Util/ByteReader';
import { BASE_LINKS, batch, Graph, type Results } from './Graph';
import { MAX_DIMENSION, type VectorShape } from './VectorShape';

const { u8, i32, view } = heap;
const TARGET = reserve(4 * MAX_DIMENSION);
const ADDRESSES = reserve(4 * batch.length);
const SCORES = reserve(4 * batch.length);
const scores = new Float32Array(heap.buffer, SCORES, batch.length);

/** The vector that is at `TARGET`. */
let loadedTarget: Uint8Array | null = null;

function loadTarget(target: Uint8Array): void {
  if (loadedTarget !== target) u8.set((loadedTarget = target), TARGET);
}

/** The bytes of a link on level 0. */
export function linkWidth(count: number): number {
  return count <= 0x10000 ? 2 : 3;
}

/** A run of a field's vectors and their links, searched in the page cache. A short run has no links, and is scanned. */
export class StoredGraph extends Graph {
  readonly linked: boolean;
  private readonly kernels = vectorKernels();
  private readonly vectors: number;
  private readonly rows: number;
  private readonly width: number;

  /** `first` is the rank in the field of node 0. `docs` has the document of each rank, or is null if they are equal. */
  constructor(
    private readonly file: PagedFile,
    private readonly shape: VectorShape,
    readonly first: number,
    private readonly docs: Int32Array | null,
    meta: ByteReader,
  ) {
    super(meta.readVInt());
    this.vectors = meta.readVLong();
    this.rows = meta.readVLong();
    this.width = linkWidth(this.count);
    this.linked = this.rows !== 0;
    if (!this.linked) return;
    this.beamWidth = meta.readVInt();
    this.entry = meta.readVInt();
    const list = <T>(read: () => T): T[] => Array.from({ length: meta.readByte() }, read);
    for (let nodes = meta.readVInt(); nodes > 0; nodes--) {
      this.upper.set(
        meta.readVInt(),
        list(() => list(() => meta.readVInt())),
      );
    }
  }

  /** The heap address of a node's vector. */
  address(node: number): number {
    return this.file.address(this.vectors + node * this.shape.stride);
  }

  readBaseLinks(node: number): number {
    const { width } = this;
    const row = this.file.address(this.rows + node * (1 + BASE_LINKS * width));
    const mask = (1 << (8 * width)) - 1;
    const count = u8[row];
    for (let i = 0; i < count; i++) batch[i] = view.getInt32(row + 1 + i * width, true) & mask;
    return count;
  }

  protected scoreBatch(count: number): Float32Array {
    const { file, kernels } = this;
    const { similarity, byteDimension, stride } = this.shape;
    const loads = file.loads;
    for (let i = 0; i < count; i++) i32[(ADDRESSES >> 2) + i] = this.address(batch[i]);
    if (file.loads === loads) {
      kernels.prefetch(ADDRESSES, count, stride);
      kernels.score(similarity, byteDimension, stride, TARGET, ADDRESSES, count, SCORES);
      return scores;
    }
    // Loading one page may have evicted another of the batch.
    for (let i = 0; i < count; i++) {
      i32[ADDRESSES >> 2] = this.address(batch[i]);
      kernels.score(similarity, byteDimension, stride, TARGET, ADDRESSES, 1, SCORES + 4 * i);
    }
    return scores;
  }

  protected idOf(node: number): number {
    return this.docs === null ? this.first + node : this.docs[this.first + node];
  }

  /** `target` is padded, and never changed. */
  scoreOf(target: Uint8Array, node: number): number {
    loadTarget(target);
    batch[0] = node;
    return this.scoreBatch(1)[0];
  }

  search(target: Uint8Array, results: Results, accepted: Bits | null): void {
    loadTarget(target);
    if (this.linked) return this.explore(this.descendTo(0, results), 0, results, accepted);
    for (let node = 0; node < this.count && !results.earlyTerminated();) {
      let count = 0;
      for (; count < batch.length && node < this.count; node++) {
        if (accepted === null || accepted.get(this.idOf(node))) batch[count++] = node;
      }
      this.scoreBatch(count);
      results.incVisitedCount(count);
      for (let i = 0; i < count; i++) results.collect(this.idOf(batch[i]), scores[i]);
    }
  }
}
