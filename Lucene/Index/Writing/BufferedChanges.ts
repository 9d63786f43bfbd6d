import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import type { BlockTerms } from '../../Codecs/Postings/BlockTerms';
import type { Query } from '../../Search/Query';
import { BytesRef } from '../../Util/BytesRef';
import { ByteStringSet } from '../../Util/ByteStringSet';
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

/** About what V8 spends on an update, on each of its values, and on a query. */
const UPDATE_BYTES = 350;
const QUERY_BYTES = 1024;

/** The deleted terms of one field. Updating in bulk deletes one for each document, so they are packed. */
class DeletedTerms {
  private readonly set = new ByteStringSet();
  /** For each term, the limit of its last deletion, which reaches furthest. */
  private readonly limits: number[] = [];
  private order: number[] | null = null;

  add({ bytes, offset, length }: BytesRef, limit: number): void {
    this.limits[this.set.add(bytes, offset, length)] = limit;
  }

  ramBytesUsed(): number {
    return this.set.ramBytesUsed() + 8 * this.limits.length;
  }

  /** Goes in term order, so that lookups move forward through the pages. Nothing may be added afterwards. */
  forEach(action: (term: BytesRef, limit: number) => void): void {
    const { data, bounds } = this.set;
    const term = new BytesRef(data.bytes);
    for (const id of (this.order ??= this.set.sortedIds())) {
      term.offset = bounds[id];
      term.length = bounds[id + 1] - bounds[id];
      action(term, this.limits[id]);
    }
  }
}

/** Finds the documents of many terms in one segment, with one iterator for each field. */
class TermFinder {
  private terms: BlockTerms | null = null;
  private postings: BlockPostings | null = null;
  private field: string | null = null;

  constructor(private readonly reader: SegmentReader) {}

  find(field: string, term: BytesRef): PostingsEnum | null {
    if (field !== this.field) {
      this.field = field;
      this.terms = this.reader.terms(this.field) as BlockTerms | null;
      this.postings = null;
    }
    const entry = this.terms?.lookUp(term) ?? null;
    return entry === null ? null : (this.postings ??= new BlockPostings(this.terms as BlockTerms)).reset(entry, 0);
  }
}

function forEachDoc(docs: DocIdSetIterator | null, limit: number, action: (doc: number) => void): void {
  if (docs !== null) for (let doc = docs.nextDoc(); doc < limit; doc = docs.nextDoc()) action(doc);
}

/** The deletions and doc values updates since the last flush. They are all resolved by the next one. */
export class BufferedChanges {
  bytesUsed = 0;
  private readonly terms = new Map<string, DeletedTerms>();
  private readonly queries: Change<Query>[] = [];
  /** In order. A later update of the same fields by the same term reaches all that the earlier did, and replaces it. */
  private readonly updates = new Map<string, Change<Term> & { readonly values: readonly DocValue[] }>();

  isEmpty(): boolean {
    return this.bytesUsed === 0;
  }

  hasUpdates(): boolean {
    return this.updates.size > 0;
  }

  deleteTerm(target: Term, limit: number): void {
    let deleted = this.terms.get(target.field());
    if (deleted === undefined) this.terms.set(target.field(), (deleted = new DeletedTerms()));
    else this.bytesUsed -= deleted.ramBytesUsed();
    deleted.add(target.bytes(), limit);
    this.bytesUsed += deleted.ramBytesUsed();
  }

  deleteQuery(target: Query, limit: number): void {
    this.queries.push({ target, limit });
    this.bytesUsed += QUERY_BYTES;
  }

  update(target: Term, limit: number, values: readonly DocValue[]): void {
    const key = JSON.stringify([target.field(), target.bytes().toString(), ...values.map(({ field }) => field)]);
    this.updates.delete(key);
    this.updates.set(key, { target, limit, values });
    this.bytesUsed += UPDATE_BYTES + target.bytes().length + key.length;
    for (const { value } of values)
      this.bytesUsed += UPDATE_BYTES + (typeof value === 'bigint' ? 0 : (value?.length ?? 0));
  }

  /** Applies all to the segments, of which `flushed` was in memory. Tells whether any document changed. */
  applyTo(segments: SegmentList, flushed: LiveSegment | null, schema: Schema): boolean {
    let changed = false;
    for (const segment of segments.all) {
      const reader = segment.reader();
      const finder = new TermFinder(reader);
      const end = (limit: number): number => (segment === flushed ? limit : reader.maxDoc());
      const remove = (doc: number): void => segment.delete(doc);
      for (const [field, deleted] of this.terms)
        deleted.forEach((term, limit) => forEachDoc(finder.find(field, term), end(limit), remove));
      for (const { target, limit } of this.queries)
        forEachDoc(SearchBridge.matchingDocs(target, reader), end(limit), remove);
      if (segment.settle()) changed = true;
      if (this.updates.size === 0) continue;
      const changes = new DocValuesChanges(reader.maxDoc());
      for (const { target, limit, values } of this.updates.values()) {
        forEachDoc(finder.find(target.field(), target.bytes()), end(limit), (doc) => changes.set(doc, values));
      }
      if (changes.writeTo(segment, segments, schema)) changed = true;
    }
    return changed;
  }
}
