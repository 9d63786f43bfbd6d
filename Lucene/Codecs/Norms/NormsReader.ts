import { FixedBitSet } from '../../Util/FixedBitSet';
import { NormEncoding } from '../Api/NormEncoding';
import type { SegmentReadState } from '../SegmentState';
import { FieldNorms } from './FieldNorms';
import { NormValues } from './NormValues';
import { NORMS_SECTION, SPARSE_NORMS, WIDE_NORMS } from './writeNorms';

interface NormsEntry {
  readonly encoding: NormEncoding;
  readonly flags: number;
  readonly start: number;
  readonly length: number;
  loaded: FieldNorms | null;
}

/** Sparse norms are kept loaded only if their array is at most this many times their size on disk, or few are. */
const KEPT_GROWTH = 64;
const KEPT_SPARSE_FIELDS = 64;

/** Loads the norms of a field when they are first used. */
export class NormsReader {
  private readonly entries = new Map<string, NormsEntry>();
  private readonly loadedSparse: NormsEntry[] = [];

  /** `changed` says that the file holds replacements for the norms that the segment was written with. */
  constructor(
    private readonly state: SegmentReadState,
    private readonly changed = false,
  ) {
    const meta = state.file.section(NORMS_SECTION);
    const encodings = NormEncoding.values();
    while (meta !== null && meta.position < meta.end) {
      this.entries.set(meta.readString(), {
        encoding: encodings[meta.readByte()],
        flags: meta.readByte(),
        start: meta.readVLong(),
        length: meta.readVLong(),
        loaded: null,
      });
    }
  }

  norms(field: string): NormValues | null {
    const entry = this.entries.get(field);
    return entry === undefined ? null : new NormValues((entry.loaded ??= this.load(entry)));
  }

  private load(entry: NormsEntry): FieldNorms {
    const { file, maxDoc } = this.state;
    const data = file.reader(entry.start, entry.length);
    const sparse = (entry.flags & SPARSE_NORMS) !== 0;
    const norms =
      entry.flags === 0
        ? new FieldNorms(data.readBytes(maxDoc), entry.encoding, null)
        : FieldNorms.blank(maxDoc, entry.encoding, sparse ? new FixedBitSet(maxDoc) : null);
    if ((entry.flags & WIDE_NORMS) !== 0) norms.widen();
    for (let doc = sparse ? 0 : -1; data.position < data.end;) {
      doc += sparse ? data.readVInt() : 1;
      norms.set(doc, (entry.flags & WIDE_NORMS) !== 0 ? data.readDouble() : (data.readByte() << 24) >> 24);
    }
    norms.changed = this.changed;
    // Thousands of rare fields must not each keep a byte for every document.
    if (maxDoc > KEPT_GROWTH * entry.length && this.loadedSparse.push(entry) > KEPT_SPARSE_FIELDS) {
      (this.loadedSparse.shift() as NormsEntry).loaded = null;
    }
    return norms;
  }
}
