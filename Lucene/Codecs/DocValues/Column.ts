import { DocValuesType } from '../../Documents/DocValuesType';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { ByteReader } from '../../Util/ByteReader';
import type { ValueBlocks } from '../Api/DocValues/DocValuesIterator';
import { SortedTerms } from '../Terms/SortedTerms';
import { type DocCursor, DocSet } from './DocSet';
import { Longs } from './Longs';
import { BLOCK_SIZE } from './LongsWriter';

/** What all iterators over one field share. */
export class Column {
  readonly type: DocValuesType;
  readonly terms: SortedTerms | null;
  /** Numbers, ordinals, or the positions of byte strings. */
  readonly values: Longs;
  readonly docs: DocSet;
  /** Where each document's values start; null if each has one. */
  readonly starts: Longs | null;
  private blocks: ValueBlocks | null = null;

  constructor(
    readonly file: PagedFile,
    meta: ByteReader,
    private readonly maxDoc: number,
  ) {
    const type = (this.type = DocValuesType.values()[meta.readByte()]);
    this.terms =
      type === DocValuesType.SORTED || type === DocValuesType.SORTED_SET ? new SortedTerms(file, meta) : null;
    this.values = new Longs(file, meta);
    this.docs = new DocSet(file, meta);
    this.starts = type !== DocValuesType.BINARY && this.values.count > this.docs.count ? new Longs(file, meta) : null;
  }

  readNumbers(cursor: DocCursor, docs: Int32Array, count: number, target: Float64Array, missing: number): void {
    const { values } = this;
    if (count > 0 && this.docs.isPrefix() && docs[count - 1] < values.count) {
      values.readNumbers(docs, count, target);
      cursor.advanceExact(docs[count - 1]);
    } else {
      for (let i = 0; i < count; i++) target[i] = cursor.advanceExact(docs[i]) ? values.number(cursor.rank) : missing;
    }
  }

  valueBlocks(): ValueBlocks | null {
    const { docs, maxDoc } = this;
    if (this.blocks === null && docs.count > 0) {
      const { min, max } = this.values;
      const ends = new Int32Array(min.length).map((_, i) =>
        i + 1 === min.length ? maxDoc : docs.docAt((i + 1) * BLOCK_SIZE),
      );
      this.blocks = { ends, min, max, complete: docs.count === maxDoc };
    }
    return this.blocks;
  }
}
