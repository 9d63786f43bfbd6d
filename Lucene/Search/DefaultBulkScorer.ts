import type { Bits } from '../Util/Bits';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { requireNonNull } from '../Util/Exceptions';
import type { FixedBitSet } from '../Util/FixedBitSet';
import { BulkScorer } from './BulkScorer';
import type { LeafCollector } from './LeafCollector';
import type { Scorer } from './Scorer';
import type { TwoPhaseIterator } from './TwoPhaseIterator';

const BATCH_SIZE = 128;

/** Lent to one search at a time; a search nested in it makes its own. */
let spareBatch: Int32Array | null = null;

/** Walks any scorer: a batch at a time if the collector takes batches, else a document at a time. */
export class DefaultBulkScorer extends BulkScorer {
  readonly #scorer: Scorer;
  readonly #check: TwoPhaseIterator | null;
  readonly #candidates: DocIdSetIterator;

  constructor(scorer: Scorer) {
    super();
    this.#scorer = requireNonNull(scorer, 'a bulk scorer needs a scorer');
    this.#check = scorer.twoPhaseIterator() ?? null;
    this.#candidates = this.#check === null ? scorer.iterator() : this.#check.approximation();
  }

  cost(): number {
    return this.#candidates.cost();
  }

  score(collector: LeafCollector, acceptDocs: Bits | null, min = 0, max: number = NO_MORE_DOCS): number {
    collector.setScorer(this.#scorer);
    const competitive = collector.competitiveIterator?.() ?? null;
    const candidates = this.#candidates;
    const start = candidates.docID();
    if (start < min) {
      if (start === min - 1) candidates.nextDoc();
      else candidates.advance(min);
    }
    if (this.#check === null && collector.collectBatch !== undefined) {
      return collectInBatches(candidates, collector, competitive, acceptDocs ?? null, max);
    }
    return this.#collectEach(collector, competitive, acceptDocs ?? null, max);
  }

  override markMatches(bits: FixedBitSet): boolean {
    if (this.#check !== null || this.score !== DefaultBulkScorer.prototype.score) return false;
    bits.or(this.#candidates);
    return true;
  }

  #collectEach(collector: LeafCollector, competitive: DocIdSetIterator | null, live: Bits | null, max: number): number {
    const candidates = this.#candidates;
    const check = this.#check;
    for (let doc = candidates.docID(); ; doc = candidates.nextDoc()) {
      while (competitive !== null && doc < max) {
        const wanted = catchUp(competitive, doc);
        if (wanted === doc) break;
        doc = candidates.advance(wanted);
      }
      if (doc >= max) return doc;
      if ((live === null || live.get(doc)) && (check === null || check.matches())) collector.collect(doc);
    }
  }
}

function catchUp(iterator: DocIdSetIterator, doc: number): number {
  const at = iterator.docID();
  return at < doc ? iterator.advance(doc) : at;
}

/** Skips ahead only between batches, so a batch may hold documents that are not competitive. */
export function collectInBatches(
  matches: DocIdSetIterator,
  collector: LeafCollector,
  competitive: DocIdSetIterator | null,
  live: Bits | null,
  max: number,
): number {
  const docs = spareBatch ?? new Int32Array(BATCH_SIZE);
  spareBatch = null;
  let doc = matches.docID();
  try {
    for (; doc < max; doc = matches.docID()) {
      const wanted = competitive === null ? doc : catchUp(competitive, doc);
      if (wanted === NO_MORE_DOCS) return matches.advance(wanted);
      if (wanted > doc) {
        matches.advance(wanted);
        continue;
      }
      const found = matches.intoArray(max, docs);
      const count = live === null ? found : keepLive(docs, found, live);
      if (count > 0) collector.collectBatch?.(docs, count);
    }
    return doc;
  } finally {
    spareBatch = docs;
  }
}

function keepLive(docs: Int32Array, count: number, live: Bits): number {
  let kept = 0;
  for (let i = 0; i < count; i++) if (live.get(docs[i])) docs[kept++] = docs[i];
  return kept;
}
