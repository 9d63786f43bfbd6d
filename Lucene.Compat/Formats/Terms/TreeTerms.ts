import { BaseTermsEnum } from '../../../Lucene/Codecs/Api/BaseTermsEnum';
import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import { TermsEnum } from '../../../Lucene/Codecs/Api/TermsEnum';
import { compareBytes, copyBytes, grow } from '../../../Lucene/Util/Arrays';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { TermPlace } from '../Postings/TermPlace';
import { FieldTerms } from './FieldTerms';
import type { FieldSummary, TermTree, TreeNode } from './TermTree';

const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;

/** The terms of a field of Lucene 4. */
export class TreeTerms extends FieldTerms {
  constructor(
    private readonly tree: TermTree,
    private readonly summary: FieldSummary,
  ) {
    super(summary.info);
  }

  iterator(): TermsEnum {
    return new TreeTermsEnum(this.tree, this.summary);
  }

  size(): number {
    return this.summary.termCount;
  }

  getSumTotalTermFreq(): number {
    return this.summary.sumTotalTermFreq;
  }

  getSumDocFreq(): number {
    return this.summary.sumDocFreq;
  }

  getDocCount(): number {
    return this.summary.docCount;
  }
}

/** A node on the path to the current term. */
interface Step {
  readonly node: TreeNode;
  readonly prefixLength: number;
  index: number;
}

/** The last entry of `node` whose suffix is at most `target[start, end)`, or -1. */
function floorEntry({ suffixes, bounds, entries }: TreeNode, target: Uint8Array, start: number, end: number): number {
  let low = -1;
  for (let high = entries.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    const length = bounds[middle + 1] - bounds[middle];
    if (compareBytes(suffixes, bounds[middle], length, target, start, end - start) <= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

class TreeTermsEnum extends BaseTermsEnum {
  private readonly current = new BytesRef(32);
  /** Steps beyond `depth` stay, as the next search often takes them again. */
  private readonly path: Step[] = [];
  private depth = -1;
  private place = new TermPlace();
  /** The terms walked since the last search. A damaged tree can share nodes, and so seem to have no end. */
  private walked = 0;

  constructor(
    private readonly tree: TermTree,
    private readonly summary: FieldSummary,
  ) {
    super();
  }

  private enter(position: number, prefixLength: number, keep: boolean): Step {
    const known = this.path[++this.depth]?.node;
    const node = known?.position === position ? known : this.tree.node(this.summary.info, position, keep);
    return (this.path[this.depth] = { node, prefixLength, index: -1 });
  }

  /** Makes the current term end in the suffix of the step's entry. */
  private spell({ node, prefixLength, index }: Step): void {
    const { current } = this;
    const length = node.bounds[index + 1] - node.bounds[index];
    current.bytes = grow(current.bytes, (current.length = prefixLength + length));
    copyBytes(node.suffixes, node.bounds[index], current.bytes, prefixLength, length);
  }

  next(): BytesRef | null {
    let step = this.depth < 0 ? this.enter(this.summary.root, 0, true) : this.path[this.depth];
    for (;;) {
      if (step.index + 1 === step.node.entries.length) {
        if (this.depth === 0) return null;
        step = this.path[--this.depth];
        continue;
      }
      const entry = step.node.entries[++step.index];
      this.spell(step);
      if (typeof entry !== 'number') {
        this.tree.file.check('the number of terms', ++this.walked, 0, this.summary.termCount);
        this.place = entry;
        return this.current;
      }
      step = this.enter(entry, this.current.length, false);
    }
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    const { bytes, offset, length } = text === this.current ? BytesRef.deepCopyOf(text) : text;
    const { current } = this;
    this.depth = -1;
    this.walked = 0;
    let step = this.enter(this.summary.root, 0, true);
    while ((step.index = floorEntry(step.node, bytes, offset + step.prefixLength, offset + length)) >= 0) {
      this.spell(step);
      const entry = step.node.entries[step.index];
      const compared = typeof entry === 'number' ? Math.min(length, current.length) : length;
      if (compareBytes(current.bytes, 0, current.length, bytes, offset, compared) !== 0) break;
      if (typeof entry !== 'number') {
        this.place = entry;
        return FOUND;
      }
      step = this.enter(entry, current.length, true);
    }
    return this.next() === null ? END : NOT_FOUND;
  }

  term(): BytesRef {
    return this.current;
  }

  docFreq(): number {
    return this.place.docFreq;
  }

  totalTermFreq(): number {
    return this.place.totalTermFreq;
  }

  postings(reuse: PostingsEnum | null = null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    return this.tree.postings.postings(this.summary.info, this.place, reuse, flags);
  }
}
