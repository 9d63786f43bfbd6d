import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { lowestBit } from '../../Util/BitMath';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { SortedDocsIterator } from '../Fields/SortedDocsIterator';

/** From this many documents on, a term is read only as far as the search gets. */
const LONG_POSTINGS = 512;
const MAX_LAZY_TERMS = 32;
const LEAST_WINDOW = 128;
/** Sorting a list beats clearing and scanning a bit set while there is less than one document in 2^10. */
const SPARSE_SHIFT = 10;

/**
 * The documents that have any of the remaining terms of `terms`, or null if there are no terms. `known.matches` is raised
 * to a number of documents that the union is sure to have.
 */
export function unionOfPostings(terms: TermsEnum, maxDoc: number, known = { matches: 0 }): DocIdSetIterator | null {
  const lazy: PostingsEnum[] = [];
  const few: number[] = [];
  let bits: FixedBitSet | null = null;
  let reused: PostingsEnum | null = null;
  let cost = 0;
  let longest = 0;
  while (terms.next() != null) {
    const docFreq = terms.docFreq();
    cost += docFreq;
    if (docFreq > longest) longest = docFreq;
    if (docFreq > known.matches) known.matches = docFreq;
    if (docFreq >= LONG_POSTINGS && lazy.length < MAX_LAZY_TERMS) {
      lazy.push(terms.postings(null, PostingsEnum.NONE));
      continue;
    }
    const postings: PostingsEnum = (reused = terms.postings(reused, PostingsEnum.NONE));
    let doc = postings.nextDoc();
    if (bits === null && cost <= maxDoc >> SPARSE_SHIFT) {
      for (; doc !== NO_MORE_DOCS; doc = postings.nextDoc()) few.push(doc);
    } else if (doc !== NO_MORE_DOCS) {
      bits ??= new FixedBitSet(maxDoc);
      if (docFreq === 1) bits.set(doc);
      else postings.intoBitSet(NO_MORE_DOCS, bits, 0);
    }
  }
  if (bits === null && lazy.length === 0)
    return few.length === 0 ? null : new SortedDocsIterator(Int32Array.from(few).sort());
  if (bits === null && lazy.length === 1 && few.length === 0) return lazy[0];
  bits ??= new FixedBitSet(maxDoc);
  for (const doc of few) bits.set(doc);
  cost = Math.min(cost, maxDoc);
  return lazy.length === 0 ? new BitSetIterator(bits, cost) : new WindowedUnion(bits, lazy, cost, longest);
}

/** A bit set to which long postings are added a window at a time, so a search that stops early never reads the rest. */
class WindowedUnion extends DocIdSetIterator {
  private doc = -1;
  /** The bits from the current document up to here are final. */
  private filled = 0;
  private window = 4 * LEAST_WINDOW;
  private readonly bulk: BitSetIterator;

  constructor(
    private readonly bits: FixedBitSet,
    private readonly lazy: PostingsEnum[],
    estimate: number,
    private readonly longest: number,
  ) {
    super();
    this.bulk = new BitSetIterator(bits, estimate);
  }

  docID(): number {
    return this.doc;
  }

  cost(): number {
    return this.bulk.cost();
  }

  override minimumCount(): number {
    return this.longest;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const { words } = this.bits;
    for (; target < this.bits.length(); target = this.filled) {
      if (target >= this.filled) {
        // A caller that reads on gets ever larger windows; one that jumps far gets small ones.
        this.window = target - this.filled < this.window ? Math.min(2 * this.window, 1 << 16) : LEAST_WINDOW;
        this.fill(target, target + this.window);
      }
      const last = (this.filled - 1) >> 5;
      for (let i = target >> 5, mask = -1 << target; i <= last; i++, mask = -1) {
        const word = words[i] & mask;
        if (word !== 0) return (this.doc = (i << 5) + lowestBit(word));
      }
    }
    return (this.doc = NO_MORE_DOCS);
  }

  /** Makes the bits from `from` up to at least `upTo` final. Windows end on a whole word. */
  private fill(from: number, upTo: number): void {
    const end = upTo + 32 > this.bits.length() ? this.bits.length() : (upTo + 31) & ~31;
    for (const postings of this.lazy) {
      const doc = postings.docID() < from ? postings.advance(from) : postings.docID();
      if (doc < end) postings.intoBitSet(end, this.bits, 0);
    }
    this.filled = end;
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    if (this.doc >= upTo) return;
    if (upTo > this.filled) this.fill(this.filled, upTo);
    this.bulk.setDocId(this.doc);
    this.bulk.intoBitSet(upTo, bitSet, offset);
    this.advance(upTo);
  }

  override intoArray(upTo: number, docs: Int32Array): number {
    if (this.doc >= upTo) return 0;
    this.bulk.setDocId(this.doc);
    const count = this.bulk.intoArray(Math.min(upTo, this.filled), docs);
    this.advance(docs[count - 1] + 1);
    return count;
  }
}
