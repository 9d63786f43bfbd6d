import { IllegalArgumentException } from '../../Util/Exceptions';
import { BaseCompositeReader } from '../BaseCompositeReader';
import type { CompositeReader } from '../CompositeReader';
import type { IndexReader } from '../IndexReader';
import type { LeafReader } from '../LeafReader';
import { ParallelLeafReader } from './ParallelLeafReader';
import { Parts } from './Parts';

/** Its segments belong to the composite readers, which close them. */
class BorrowingLeafReader extends ParallelLeafReader {
  protected override doClose(): void {}
}

function joinLeaves({ all, indexed, stored }: Parts<CompositeReader>): LeafReader[] {
  const leaves = all[0]?.leaves() ?? [];
  if (all.some((reader) => reader.leaves().length !== leaves.length)) {
    throw new IllegalArgumentException('All readers must have same number of leaf readers');
  }
  return leaves.map((leaf, i) => {
    const leafOf = (reader: CompositeReader): LeafReader => reader.leaves()[i].reader();
    if (all.some((reader) => leafOf(reader).maxDoc() !== leaf.reader().maxDoc())) {
      throw new IllegalArgumentException('All leaf readers must have same corresponding subReader maxDoc');
    }
    return new BorrowingLeafReader(true, indexed.map(leafOf), stored.map(leafOf));
  });
}

/** Joins indexes that hold different fields of the same documents, in segments of the same sizes. */
export class ParallelCompositeReader extends BaseCompositeReader<LeafReader> {
  readonly #parts: Parts<CompositeReader>;

  /** Joins `readers`, and closes them when this one is closed. */
  constructor(...readers: (CompositeReader | readonly CompositeReader[])[]);
  /** Joins `readers`. */
  constructor(closeSubReaders: boolean, ...readers: (CompositeReader | readonly CompositeReader[])[]);
  /** Joins `readers`, but takes stored fields from `storedFieldsReaders`. */
  constructor(
    closeSubReaders: boolean,
    readers: readonly CompositeReader[],
    storedFieldsReaders: readonly CompositeReader[],
  );
  constructor(...args: unknown[]) {
    const parts = new Parts<CompositeReader>(args);
    super(joinLeaves(parts));
    (this.#parts = parts).hold(this);
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.#parts.only()?.getReaderCacheHelper() ?? null;
  }

  protected doClose(): void {
    for (const leaf of this.getSequentialSubReaders()) leaf.close();
    this.#parts.release();
  }
}
