// The `.tim` file of Lucene 4: for each field a tree of blocks, whose entries are terms, or prefixes that lead to
// further blocks. The tree can be searched from its root, so the index in `.tip` is not needed.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { compareBytes } from '../../../Lucene/Util/Arrays';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { FOOTER_LENGTH, readHeader } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { TermPlace, type TreePostings } from '../Postings/TermPlace';
import type { OldFields } from '../readFields';

const SUMMARY_POINTER_LAST = 1;
const POINTER_COUNT = 2;
const FOOTER = 3;
const TERM_BOUNDS = 4;

/** How many entries of searched nodes a dictionary keeps decoded. */
const CACHED_ENTRIES = 8192;
const START_OF_BLOCK = new TermPlace();

/** What the dictionary records about a field. */
export interface FieldSummary {
  readonly info: FieldInfo;
  readonly root: number;
  readonly termCount: number;
  readonly sumTotalTermFreq: number;
  readonly sumDocFreq: number;
  readonly docCount: number;
}

/** All entries with one prefix, in order. The file may split them into several blocks. */
export interface TreeNode {
  readonly position: number;
  /** The suffix of entry `i` is `suffixes[bounds[i], bounds[i + 1])`. */
  readonly suffixes: Uint8Array;
  readonly bounds: readonly number[];
  /** A term's place, or the position of a node. */
  readonly entries: readonly (TermPlace | number)[];
}

export class TermTree {
  readonly summaries: FieldSummary[];
  readonly postings: TreePostings;
  private readonly cache = new Map<number, TreeNode>();
  private cachedEntries = 0;
  private readonly input: Input;
  private readonly counts: Input;
  private readonly pointers: Input;
  private readonly suffixes = new ByteWriter();

  constructor(
    readonly file: OldFile,
    fields: OldFields,
    private readonly maxDoc: number,
    openPostings: (settings: Input) => TreePostings,
  ) {
    [this.input, this.counts, this.pointers] = [new Input(file), new Input(file), new Input(file)];
    const { input } = this;
    const version = readHeader(input, 'BLOCK_TREE_TERMS_DICT', TERM_BOUNDS);
    const end = file.length - (version >= FOOTER ? FOOTER_LENGTH : 0);
    const pointerAt = version >= SUMMARY_POINTER_LAST ? end - 8 : input.skip(8);
    this.postings = openPostings(input);
    input.seek(input.seek(pointerAt).readLong());
    this.summaries = input.readList(input.readVInt(), () => this.readSummary(fields, version));
    if (input.position() !== Math.max(pointerAt, version >= SUMMARY_POINTER_LAST ? 0 : end)) {
      throw file.damage('the file is truncated or damaged: its list of fields does not end where it should');
    }
  }

  private readSummary(fields: OldFields, version: number): FieldSummary {
    const { input, file } = this;
    const info = fields.numbered(input.readVInt(), file);
    const termCount = file.check('a number of terms', input.readVLong(), 0, file.length);
    // The low two bits of the root's position are flags.
    const root = Math.floor(this.pointers.seek(input.skip(input.readVInt())).readVLong() / 4);
    const tokens = info.hasFreqs() ? input.readVLong() : null;
    const sumDocFreq = input.readVLong();
    const docCount = file.check('a number of documents', input.readVInt(), 1, Math.min(this.maxDoc, sumDocFreq));
    if (version >= POINTER_COUNT) input.readVInt();
    for (let bound = 0; version >= TERM_BOUNDS && bound < 2; bound++) input.skip(input.readVInt());
    const sumTotalTermFreq = file.check('a number of tokens', tokens ?? sumDocFreq, sumDocFreq, Infinity);
    return { info, root, termCount, sumTotalTermFreq, sumDocFreq, docCount };
  }

  /** Searches keep their nodes for the next; a walk through all terms does not. */
  node(info: FieldInfo, position: number, keep: boolean): TreeNode {
    let node = this.cache.get(position);
    if (node !== undefined) return node;
    node = this.readNode(info, position);
    if (keep) {
      if ((this.cachedEntries += node.entries.length) > CACHED_ENTRIES) {
        this.cache.clear();
        this.cachedEntries = node.entries.length;
      }
      this.cache.set(position, node);
    }
    return node;
  }

  private readNode(info: FieldInfo, position: number): TreeNode {
    const { input, counts, pointers, suffixes, file } = this;
    const bounds = [(suffixes.length = 0)];
    const entries: (TermPlace | number)[] = [];
    for (let start = position, isLast = false; !isLast;) {
      const head = input.seek(start).readVInt();
      isLast = (head & 1) === 1;
      const shape = input.readVInt();
      const onlyTerms = (shape & 1) === 1;
      const countsLength = counts.seek(input.position() + (shape >>> 1)).readVInt();
      const pointersLength = pointers.seek(counts.position() + countsLength).readVInt();
      const end = pointers.position() + pointers.fits(pointersLength);
      let previous = START_OF_BLOCK;
      for (let left = file.check('a number of entries', head >>> 1, 1, shape >>> 1); left > 0; left--) {
        const code = input.readVInt();
        input.appendTo(suffixes, onlyTerms ? code : code >>> 1);
        bounds.push(suffixes.length);
        if (entries.length > 0) this.checkOrder(bounds, typeof entries[entries.length - 1] === 'number');
        if (onlyTerms || (code & 1) === 0) entries.push((previous = this.readPlace(info, previous)));
        else if (code === 1) throw file.damage('a block has an empty prefix');
        else entries.push(file.check('the position of a block', start - input.readVLong(), 0, position - 1));
      }
      start = file.check('the end of a block', pointers.position(), end, end);
    }
    return { position, suffixes: suffixes.bytes.slice(0, suffixes.length), bounds, entries };
  }

  /** Searches would not end in a tree that is out of order. */
  private checkOrder(bounds: readonly number[], followsPrefix: boolean): void {
    const { bytes, length: end } = this.suffixes;
    const before = bounds[bounds.length - 3];
    const start = bounds[bounds.length - 2];
    const length = followsPrefix ? Math.min(end - start, start - before) : end - start;
    if (compareBytes(bytes, before, start - before, bytes, start, length) >= 0) {
      throw this.file.damage('terms are out of order');
    }
  }

  private readPlace(info: FieldInfo, previous: TermPlace): TermPlace {
    const place = new TermPlace();
    place.docFreq = this.file.check('a document frequency', this.counts.readVInt(), 1, this.maxDoc);
    place.totalTermFreq = place.docFreq + (info.hasFreqs() ? this.counts.readVLong() : 0);
    this.postings.readPlace(this.pointers, info, previous, place);
    return place;
  }
}
