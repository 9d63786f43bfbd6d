import { DocIdSetIterator as CoreIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import { DocIdBitSet } from '../../Util/DocIdBitSet';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { LoweredFilter } from './LoweredFilter';
import type { Searcher } from '../Searcher';
import { expecting } from '../../../../Lucene/Util/Arguments';

/** The documents of `source` from `start` up to `end`, numbered from 0. */
class Slice extends CoreIterator {
  private doc = -1;

  constructor(
    private readonly source: CoreIterator,
    private readonly start: number,
    private readonly end: number,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const doc = target < this.end - this.start ? this.source.advance(this.start + target) : NO_MORE_DOCS;
    return (this.doc = doc < this.end ? doc - this.start : NO_MORE_DOCS);
  }

  cost(): number {
    return Math.min(this.source.cost(), this.end - this.start);
  }
}

/** The documents of `reader` that pass `filter`, perhaps with deleted ones. */
export function docsOfFilter(filter: Filter, reader: IndexReader): CoreIterator | null {
  return setOf(filter, reader)?.coreIterator() ?? null;
}

/** What `filter` lets pass in `reader`, by whichever method it implements. */
export function setOf(filter: Filter, reader: IndexReader): DocIdSet | null {
  const usesBits = filter.bits !== Filter.prototype.bits && filter.spansIndex();
  const set = usesBits ? new DocIdBitSet(filter.bits(reader)) : filter.getDocIdSet(reader);
  return set && expecting(set, 'coreIterator', 'a DocIdSet', 'extend DocIdSet, or wrap a BitSet in DocIdBitSet');
}

/** The reader of `searcher`, if it searches just one. */
export function readerOf(searcher: Searcher): IndexReader | null {
  return (searcher as { getIndexReader?(): IndexReader }).getIndexReader?.() ?? null;
}

/** A filter within one search. One that numbers documents across the index is asked once, and its answer shared out. */
export class FilterBinding {
  private whole: DocIdSet | null | undefined;

  constructor(
    private readonly filter: Filter,
    private readonly index: IndexReader | null,
  ) {}

  /** The documents of `segment` that pass, perhaps with deleted ones. */
  docs(segment: IndexReader, docBase?: number): CoreIterator | null {
    const { filter, index } = this;
    if (!filter.spansIndex()) {
      const isStock = filter instanceof LoweredFilter && filter.getDocIdSet === LoweredFilter.prototype.getDocIdSet;
      return isStock ? filter.matchingDocs(segment) : docsOfFilter(filter, segment);
    }
    const start = docBase ?? index?.segments().find(({ reader }) => reader === segment)?.docBase;
    if (index === null || start === undefined) return docsOfFilter(filter, segment);
    if (this.whole === undefined) this.whole = setOf(filter, index);
    const docs = this.whole?.coreIterator() ?? null;
    return docs === null ? null : new Slice(docs, start, start + segment.maxDoc());
  }
}
