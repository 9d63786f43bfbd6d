import { PostingsEnum } from '../../Lucene/Codecs/Api/PostingsEnum';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { copyBytes, grow } from '../../Lucene/Util/Arrays';
import { PrefixAcceptor } from '../../Lucene/Util/Automaton/PrefixAcceptor';
import { BytesRef } from '../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../Lucene/Util/Exceptions';
import { rankTerms } from './Ordinals';

/** Distinct terms in order, end to end in one array. */
export class TermList {
  size = 0;
  private bytes: Uint8Array = new Uint8Array(64);
  private ends: Int32Array = new Int32Array(16);

  add({ bytes, offset, length }: BytesRef): void {
    const start = this.ends[this.size];
    copyBytes(bytes, offset, (this.bytes = grow(this.bytes, start + length)), start, length);
    (this.ends = grow(this.ends, this.size + 2))[++this.size] = start + length;
  }

  get(ord: number): BytesRef {
    if (!(ord >= 0 && ord < this.size))
      throw new IllegalArgumentException(`ord must be >=0 and < ${this.size} (got ord=${ord})`);
    return new BytesRef(this.bytes, this.ends[ord], this.ends[ord + 1] - this.ends[ord]);
  }

  ramBytesUsed(): number {
    return this.bytes.byteLength + this.ends.byteLength;
  }
}

/** Each document's last term, as its ordinal plus one; 0 if it has none. */
export class TermRanks {
  readonly terms = new TermList();
  readonly order: Int32Array;

  constructor(leaf: LeafReader, field: string) {
    rankTerms(leaf, field, (this.order = new Int32Array(leaf.maxDoc())), (term) => this.terms.add(term));
  }

  ramBytesUsed(): number {
    return this.terms.ramBytesUsed() + this.order.byteLength;
  }
}

/** All terms of each document: those of `doc` are `ords[starts[doc]]` up to `ords[starts[doc + 1]]`. */
export class TermSets {
  readonly terms = new TermList();
  readonly starts: Int32Array;
  readonly ords: Int32Array;

  /** Counts in a first pass and fills in a second, so that nothing is allocated per document. */
  constructor(leaf: LeafReader, field: string, prefix: BytesRef | null) {
    const starts = (this.starts = new Int32Array(leaf.maxDoc() + 2));
    forEachPosting(
      leaf,
      field,
      prefix,
      (term) => this.terms.add(term),
      (doc) => starts[doc + 2]++,
    );
    for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
    const ords = (this.ords = new Int32Array(starts[starts.length - 1]));
    let ord = -1;
    forEachPosting(
      leaf,
      field,
      prefix,
      () => ord++,
      (doc) => (ords[starts[doc + 1]++] = ord),
    );
  }

  ramBytesUsed(): number {
    return this.terms.ramBytesUsed() + this.starts.byteLength + this.ords.byteLength;
  }
}

function forEachPosting(
  leaf: LeafReader,
  field: string,
  prefix: BytesRef | null,
  onTerm: (term: BytesRef) => unknown,
  onDoc: (doc: number) => unknown,
): void {
  const all = leaf.terms(field);
  if (all === null) return;
  const terms = prefix === null ? all.iterator() : all.intersectAcceptor(new PrefixAcceptor(prefix));
  let docs: PostingsEnum | null = null;
  for (let term = terms.next(); term !== null; term = terms.next()) {
    onTerm(term);
    docs = terms.postings(docs, PostingsEnum.NONE);
    for (let doc = docs.nextDoc(); doc !== NO_MORE_DOCS; doc = docs.nextDoc()) onDoc(doc);
  }
}
