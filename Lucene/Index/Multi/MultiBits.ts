import type { Bits } from '../../Util/Bits';
import type { IndexReader } from '../IndexReader';
import { ReaderUtil } from '../ReaderUtil';

/** The live documents of a whole reader. Working by leaf is faster. */
export class MultiBits implements Bits {
  private constructor(
    private readonly parts: readonly (Bits | null)[],
    private readonly starts: readonly number[],
    private readonly maxDoc: number,
  ) {}

  /** A bit for each document of `reader` that is not deleted, or null if none is deleted. */
  static getLiveDocs(reader: IndexReader): Bits | null {
    if (!reader.hasDeletions()) return null;
    const leaves = reader.leaves();
    const parts = leaves.map((leaf) => leaf.reader().getLiveDocs());
    return parts.length === 1
      ? parts[0]
      : new MultiBits(
          parts,
          leaves.map((leaf) => leaf.docBase),
          reader.maxDoc(),
        );
  }

  /** Whether document `doc` is live. */
  get(doc: number): boolean {
    const index = ReaderUtil.subIndex(doc, this.starts);
    return this.parts[index]?.get(doc - this.starts[index]) ?? true;
  }

  /** The number of documents. */
  length(): number {
    return this.maxDoc;
  }
}
