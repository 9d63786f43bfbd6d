import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { grow } from '../../../Lucene/Util/Arrays';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { halvesToLong, highHalf, lowHalf } from '../../../Lucene/Util/LongHalves';
import { type Column, several, type TermTable, type Values } from '../Columns/Column';
import { visitStored, visitTerms } from './invertedValues';
import type { Addition } from './planAdditions';

const MAX_TERM_LENGTH = 32766;

/** The values of one field of one segment, turned around from documents by value to values by document. */
export class AddedColumn implements Column {
  readonly ords: Values<number>;
  readonly longs: Values<bigint>;
  readonly terms: TermTable;
  /** The number of pairs of a document and a value. */
  size = 0;
  docCount = 0;
  private valueCount = 0;
  /** Two for each value: the halves of a number, or the bounds of a term in `text`. */
  private words: Int32Array = new Int32Array(16);
  private readonly text = new ByteWriter();

  /** `docBase` is for error messages. */
  constructor(
    private readonly leaf: LeafReader,
    private readonly addition: Addition,
    private readonly docBase: number,
  ) {
    const { starts, ords } = this.turnAround();
    const { words } = this;
    const bound = (doc: number): number => starts[doc];
    const numberOf = (ord: number): bigint => halvesToLong(words[2 * ord], words[2 * ord + 1]);
    for (let doc = 0; doc < leaf.maxDoc(); doc++) {
      const count = starts[doc + 1] - starts[doc];
      if (count > 0) this.docCount++;
      if (count > 1 && addition.docValues === DocValuesType.SORTED && this.isLive(doc)) {
        this.refuse(doc, 'has several values; use the type keyword');
      }
      // Text does not sort as its numbers do.
      if (count > 1 && addition.numbers !== null && addition.source !== 'numeric terms') {
        ords.subarray(starts[doc], starts[doc + 1]).sort((a, b) => Number(numberOf(a) - numberOf(b)));
      }
    }
    this.ords = several((index) => ords[index], bound);
    this.longs = several((index) => numberOf(ords[index]), bound);
    const term = (ord: number): BytesRef => new BytesRef(this.text.bytes, words[2 * ord], words[2 * ord + 1]);
    this.terms = { size: this.valueCount, term };
  }

  private isLive(doc: number): boolean {
    return this.leaf.getLiveDocs()?.get(doc) ?? true;
  }

  private refuse(doc: number, problem: string): never {
    const { field, type } = this.addition;
    throw new IllegalArgumentException(
      `cannot add doc values of type ${type} to field "${field}": document ${this.docBase + doc} ${problem}`,
    );
  }

  private addValue(first: number, second: number): void {
    this.words = grow(this.words, 2 * this.valueCount + 2);
    this.words[2 * this.valueCount] = first;
    this.words[2 * this.valueCount++ + 1] = second;
  }

  /** Records a value, unless it is to be passed over or ends the values. */
  private take(term: BytesRef): 'taken' | 'end' | 'empty' | 'bad' {
    const { numbers } = this.addition;
    if (numbers === null) {
      if (term.length > MAX_TERM_LENGTH) return 'bad';
      this.addValue(this.text.length, term.length);
      this.text.writeBytes(term.bytes, term.offset, term.length);
      return 'taken';
    }
    if (term.length === 0) return 'empty';
    try {
      const value = numbers.valueOf(term);
      if (value === null) return 'end';
      this.addValue(highHalf(value), lowHalf(value));
      return 'taken';
    } catch {
      return 'bad';
    }
  }

  /** A counting sort of the pairs by document. */
  private turnAround(): { starts: Int32Array; ords: Int32Array } {
    const { leaf, addition } = this;
    const starts = new Int32Array(leaf.maxDoc() + 2);
    // Each value's documents, the first of them complemented.
    let docs: Int32Array = new Int32Array(16);
    (addition.source === 'stored values' ? visitStored : visitTerms)(leaf, addition.field, (term, nextDoc) => {
      const outcome = this.take(term);
      if (outcome === 'end' || outcome === 'empty') return outcome === 'empty';
      for (let doc = nextDoc(), flip = -1; doc !== NO_MORE_DOCS; doc = nextDoc(), flip = 0) {
        if (outcome === 'taken') {
          (docs = grow(docs, this.size + 1))[this.size++] = doc ^ flip;
          starts[doc + 2]++;
        } else if (this.isLive(doc)) {
          const problem = addition.numbers === null ? `over ${MAX_TERM_LENGTH} bytes long` : `no ${addition.type}`;
          this.refuse(doc, `has the value ${JSON.stringify(term.utf8ToString().slice(0, 60))}, which is ${problem}`);
        }
      }
      return true;
    });
    for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
    const ords = new Int32Array(this.size);
    for (let i = 0, ord = -1; i < this.size; i++) {
      if (docs[i] < 0) ord++;
      ords[starts[(docs[i] < 0 ? ~docs[i] : docs[i]) + 1]++] = ord;
    }
    return { starts, ords };
  }
}
