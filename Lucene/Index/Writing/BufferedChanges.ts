import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import type { BlockTerms } from '../../Codecs/Postings/BlockTerms';
import type { Query } from '../../Search/Query';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { SearchBridge } from '../SearchBridge';
import type { SegmentReader } from '../SegmentReader';
import type { Term } from '../Term';
import { type DocValue, DocValuesChanges } from './DocValuesChanges';
import type { LiveSegment } from './LiveSegment';
import type { Schema } from './Schema';
import type { SegmentList } from './SegmentList';

/** A change reaches all written segments, and of the segment in memory the documents below `limit`. */
interface Change<T> {
  readonly target: T;
  readonly limit: number;
}

/** What V8 spends on a change with its term, measured, and a guess for a query. */
const TERM_BYTES = 320;
const QUERY_BYTES = 1024;

/** Finds the documents of many terms in one segment, with one iterator for each field. */
class TermFinder {
  private terms: BlockTerms | null = null;
  private postings: BlockPostings | null = null;
  private field: string | null = null;

  constructor(private readonly reader: SegmentReader) {}

  find(term: Term): PostingsEnum | null {
    if (term.field() !== this.field) {
      this.field = term.field();
      this.terms = this.reader.terms(this.field) as BlockTerms | null;
      this.postings = null;
    }
    const entry = this.terms?.lookUp(term.bytes()) ?? null;
    return entry === null ? null : (this.postings ??= new BlockPostings(this.terms as BlockTerms)).reset(entry, 0);
  }
}

function forEachDoc(docs: DocIdSetIterator | null, limit: number, action: (doc: number) => void): void {
  if (docs !== null) for (let doc = docs.nextDoc(); doc < limit; doc = docs.nextDoc()) action(doc);
}

/** The deletions and doc values updates since the last flush. They are all resolved by the next one. */
export class BufferedChanges {
  bytesUsed = 0;
  private readonly terms: Change<Term>[] = [];
  private readonly queries: Change<Query>[] = [];
  private readonly updates: (Change<Term> & { readonly values: readonly DocValue[] })[] = [];

  isEmpty(): boolean {
    return this.bytesUsed === 0;
  }

  hasUpdates(): boolean {
    return this.updates.length > 0;
  }

  termCount(): number {
    return this.terms.length;
  }

  deleteTerm(target: Term, limit: number): void {
    this.terms.push({ target, limit });
    this.bytesUsed += TERM_BYTES + target.bytes().length;
  }

  deleteQuery(target: Query, limit: number): void {
    this.queries.push({ target, limit });
    this.bytesUsed += QUERY_BYTES;
  }

  update(target: Term, limit: number, values: readonly DocValue[]): void {
    this.updates.push({ target, limit, values });
    this.bytesUsed += TERM_BYTES + target.bytes().length;
    for (const { value } of values)
      this.bytesUsed += TERM_BYTES + (typeof value === 'bigint' ? 0 : (value?.length ?? 0));
  }

  /** Applies all to the segments, of which `flushed` was in memory. Tells whether any document changed. */
  applyTo(segments: SegmentList, flushed: LiveSegment | null, schema: Schema): boolean {
    const terms = this.distinctTerms();
    let changed = false;
    for (const segment of segments.all) {
      const reader = segment.reader();
      const finder = new TermFinder(reader);
      const end = (limit: number): number => (segment === flushed ? limit : reader.maxDoc());
      const remove = (doc: number): void => segment.delete(doc);
      for (const { target, limit } of terms) forEachDoc(finder.find(target), end(limit), remove);
      for (const { target, limit } of this.queries)
        forEachDoc(SearchBridge.matchingDocs(target, reader), end(limit), remove);
      if (segment.settle()) changed = true;
      if (this.updates.length === 0) continue;
      const changes = new DocValuesChanges();
      for (const { target, limit, values } of this.updates) {
        forEachDoc(finder.find(target), end(limit), (doc) => changes.set(doc, values));
      }
      if (changes.writeTo(segment, segments, schema)) changed = true;
    }
    return changed;
  }

  /** The last deletion of each term, which reaches furthest. In term order, lookups move forward through the pages. */
  private distinctTerms(): Change<Term>[] {
    const sorted = this.terms.sort((a, b) => a.target.compareTo(b.target));
    return sorted.filter(({ target }, i) => !target.equals(sorted[i + 1]?.target));
  }
}
