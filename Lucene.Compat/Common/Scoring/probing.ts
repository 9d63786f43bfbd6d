import type { BatchScorer } from '../../../Lucene/Search/Bulk/BatchScorer';
import { ScoreBatch } from '../../../Lucene/Search/Bulk/ScoreBatch';

const fround = Math.fround;

/** What can say which of some candidates it matches. */
export type Probed = Pick<BatchScorer, 'probe'>;

/** For each candidate, how many of `clauses` match, in `docs`, and the sum of their scores. Release the result. */
export function tally(clauses: readonly Probed[], candidates: ScoreBatch, inFloat: boolean): ScoreBatch {
  const totals = ScoreBatch.acquire();
  const hits = ScoreBatch.acquire();
  totals.reserve((totals.size = candidates.size));
  const { docs: counts, scores: sums } = totals;
  for (let i = 0; i < candidates.size; i++) counts[i] = sums[i] = 0;
  for (const clause of clauses) {
    clause.probe(candidates, hits);
    const { docs: indexes, scores, size } = hits;
    for (let i = 0; i < size; i++) {
      const sum = sums[indexes[i]] + scores[i];
      sums[indexes[i]] = inFloat ? fround(sum) : sum;
      counts[indexes[i]]++;
    }
  }
  hits.release();
  return totals;
}

/** Drops from `batch` what `excluded` matches. */
export function exclude(batch: ScoreBatch, excluded: Probed | null): void {
  if (excluded === null || batch.size === 0) return;
  const hits = ScoreBatch.acquire();
  excluded.probe(batch, hits);
  batch.dropHits(hits);
  hits.release();
}

/** Makes `copy` hold the documents of `candidates`, with scores of 0. */
export function copyDocs(candidates: ScoreBatch, copy: ScoreBatch): void {
  copy.reserve((copy.size = candidates.size));
  for (let i = 0; i < candidates.size; i++) {
    copy.docs[i] = candidates.docs[i];
    copy.scores[i] = 0;
  }
}

/** Replaces the documents of `hits` by their indexes in `candidates`, as a probe answers. */
export function toIndexes(hits: ScoreBatch, candidates: ScoreBatch): void {
  for (let i = 0, index = 0; i < hits.size; i++) {
    while (candidates.docs[index] < hits.docs[i]) index++;
    hits.docs[i] = index;
  }
}

/** Matches that were read ahead, and can be probed again. */
export class KeptMatches implements Probed {
  readonly batch = ScoreBatch.acquire();

  append({ docs, scores, size }: ScoreBatch): void {
    const { batch } = this;
    batch.reserve(batch.size + size);
    for (let i = 0, at = batch.size; i < size; i++, at++) {
      batch.docs[at] = docs[i];
      batch.scores[at] = scores[i];
    }
    batch.size += size;
  }

  probe(candidates: ScoreBatch, hits: ScoreBatch): void {
    const { docs, scores, size } = this.batch;
    hits.reserve(candidates.size);
    let count = 0;
    for (let i = 0, at = 0; i < candidates.size; i++) {
      while (at < size && docs[at] < candidates.docs[i]) at++;
      if (at === size || docs[at] !== candidates.docs[i]) continue;
      hits.docs[count] = i;
      hits.scores[count++] = scores[at];
    }
    hits.size = count;
  }
}
