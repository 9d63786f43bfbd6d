import type { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import type { TermAcceptor } from '../../../../Lucene/Util/Automaton/TermAcceptor';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { TermEnum } from '../../Index/TermEnum';

/** UTF-8 and UTF-16 order agree on any two texts of which one has none of these units. */
export const ORDERED_DIFFERENTLY = /[\ud800-\uffff]/;

interface Cursor {
  readonly terms: TermsEnum;
  current: BytesRef | null;
}

interface Entry {
  readonly term: Term;
  readonly docFreq: number;
}

/**
 * The terms of one field that an automaton accepts, merged over all segments in UTF-16 order. It stands in for
 * `reader.terms()` below a `FilteredTermEnum`, which then never sees the bulk of the dictionary.
 */
export class AcceptedTermEnum extends TermEnum {
  private cursors: Cursor[] = [];
  private current: Entry | null = null;
  /** All remaining terms, last first, once the two orders may have parted. */
  private reordered: Entry[] | null = null;

  /** Each segment gets an acceptor of its own from `newAcceptor`. */
  constructor(
    reader: IndexReader,
    private readonly field: string,
    newAcceptor: () => TermAcceptor,
  ) {
    super();
    for (const segment of reader.segments()) {
      const terms = segment.reader.coreLeaf().terms(field)?.intersectAcceptor(newAcceptor());
      if (terms !== undefined) this.cursors.push({ terms, current: terms.next() });
    }
    this.next();
  }

  next(): boolean {
    if (this.reordered === null) {
      this.current = this.nextByBytes();
      if (this.current === null || !ORDERED_DIFFERENTLY.test(this.current.term.text())) return this.current !== null;
      this.reordered = [];
      for (let entry: Entry | null = this.current; entry !== null; entry = this.nextByBytes())
        this.reordered.push(entry);
      this.reordered.sort((a, b) => b.term.compareTo(a.term));
    }
    this.current = this.reordered.pop() ?? null;
    return this.current !== null;
  }

  private nextByBytes(): Entry | null {
    let least: BytesRef | null = null;
    for (const { current } of this.cursors) {
      if (current !== null && (least === null || current.compareTo(least) < 0)) least = current;
    }
    if (least === null) return null;
    const bytes = least;
    const term = new Term(this.field, bytes.utf8ToString());
    let docFreq = 0;
    for (const cursor of this.cursors.filter(({ current }) => current !== null && current.bytesEquals(bytes))) {
      docFreq += cursor.terms.docFreq();
      cursor.current = cursor.terms.next();
    }
    return { term, docFreq };
  }

  term(): Term | null {
    return this.current?.term ?? null;
  }

  docFreq(): number {
    return this.current?.docFreq ?? 0;
  }

  close(): void {
    this.cursors = [];
  }
}
