import { batchesOf } from '../../../../Lucene/Search/Bulk/batchesOf';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { IndexReader } from '../../Index/IndexReader';
import { collectAll, collectCompetitive, countMatches, forEachBatch } from '../../../Common/Scoring/collectSegment';
import { FilteredScorer } from '../../../Common/Scoring/FilteredScorer';
import type { Collector } from '../Collector';
import { TopScoreDocCollector } from '../Collectors/TopScoreDocCollector';
import type { FilterBinding } from './FilterBinding';
import { KnownScorer } from './KnownScorer';
import { coreScorerOf, isLowered, LiftedScorer, type LoweredWeight, UserScorer } from './LoweredWeight';
import { ShadowedScorer } from './ShadowedScorer';
import type { Scorer } from '../Scorer';
import type { Weight } from '../Weight';

/** One segment of a search. */
export interface Segment {
  readonly reader: IndexReader;
  readonly docBase: number;
}

/** Whether `shortcut` of `collector` comes from the class that its `collect` comes from, or from a later one. */
function offers(collector: Collector, shortcut: 'collectCount' | 'collectBatch' | 'collectScored'): boolean {
  if (collector[shortcut] === undefined) return false;
  let owner: object = collector;
  while (!Object.hasOwn(owner, shortcut) && !Object.hasOwn(owner, 'collect'))
    owner = Object.getPrototypeOf(owner) as object;
  return Object.hasOwn(owner, shortcut);
}

function countOf(weight: LoweredWeight, reader: IndexReader): number {
  const known = weight.count(reader);
  if (known >= 0) return known;
  const scorer = weight.coreScorer(reader);
  return scorer === null ? 0 : countMatches(batchesOf(scorer, false), reader.coreLeaf());
}

/** Passes the matches of `weight` that pass `filter` to `collector`, by the quickest way that it allows. */
export function searchSegments(
  segments: readonly Segment[],
  weight: Weight,
  filter: FilterBinding | null,
  collector: Collector,
): void {
  const direct = filter === null && isLowered(weight) ? weight : null;
  const best = collector.constructor === TopScoreDocCollector ? (collector as TopScoreDocCollector).best : null;
  const prunes = best !== null && direct !== null && direct.prunes();
  for (const { reader, docBase } of segments) {
    collector.setNextReader(reader, docBase);
    const isUnordered = collector.acceptsDocsOutOfOrder();
    if (filter === null && direct === null) {
      const scorer = weight.scorer(reader, !isUnordered, true);
      if (scorer == null) continue;
      // A field named score hides the method from the collector.
      if (typeof scorer.score === 'function') feedOwn(collector, scorer, reader);
      else feed(collector, weight, new UserScorer(scorer), reader, null);
    } else if (direct !== null && offers(collector, 'collectCount')) {
      collector.collectCount?.(countOf(direct, reader));
    } else {
      const scorer =
        direct !== null && isUnordered ? direct.unorderedScorer(reader) : filtered(weight, filter, reader, docBase);
      if (scorer === null) continue;
      if (best === null) {
        feed(collector, weight, scorer, reader, direct === null ? null : standIn(direct, reader, isUnordered));
      } else if (prunes) {
        best.total += countOf(direct, reader);
        collectCompetitive(scorer, reader.coreLeaf(), docBase, best);
      } else {
        collectAll(scorer, reader.coreLeaf(), docBase, best);
      }
    }
  }
}

function filtered(
  weight: Weight,
  filter: FilterBinding | null,
  reader: IndexReader,
  docBase: number,
): CoreScorer | null {
  const docs = filter?.docs(reader, docBase);
  const scorer = docs === null ? null : coreScorerOf(weight, reader);
  return scorer === null || docs == null ? scorer : new FilteredScorer(scorer, docs, reader.maxDoc());
}

/** A user's scorer is shown to the collector as it is, since the two may know each other. */
function feedOwn(collector: Collector, scorer: Scorer, reader: IndexReader): void {
  const live = reader.coreLeaf().getLiveDocs();
  const maxDoc = reader.maxDoc();
  collector.setScorer(scorer);
  for (let doc = scorer.nextDoc(); doc < maxDoc; doc = scorer.nextDoc())
    if (live === null || live.get(doc)) collector.collect(doc);
}

/** What a user's collector gets as its scorer if scores are computed in batches, or null if they are not. */
function standIn(weight: LoweredWeight, reader: IndexReader, isUnordered: boolean): KnownScorer | null {
  if (!weight.hasOnlyTerms() && !(isUnordered && weight.scoresDocsOutOfOrder())) return null;
  return new ShadowedScorer(weight, () => weight.scorer(reader) as Scorer);
}

function feed(
  collector: Collector,
  weight: Weight,
  scorer: CoreScorer,
  reader: IndexReader,
  ahead: KnownScorer | null,
): void {
  const leaf = reader.coreLeaf();
  if (offers(collector, 'collectCount')) return collector.collectCount?.(countMatches(batchesOf(scorer, false), leaf));
  const takesDocs = offers(collector, 'collectBatch') && collector.needsScores?.() !== true;
  if (takesDocs || offers(collector, 'collectScored') || ahead !== null) {
    const known = ahead ?? new KnownScorer(weight);
    const takesScores = offers(collector, 'collectScored');
    collector.setScorer(known);
    return forEachBatch(scorer, leaf, !takesDocs, ({ docs, scores, size }) => {
      if (takesDocs) collector.collectBatch?.(docs, size);
      else if (takesScores) collector.collectScored?.(docs, scores, size);
      else known.feed(collector, docs, scores, 0, size);
    });
  }
  const live = leaf.getLiveDocs();
  const maxDoc = leaf.maxDoc();
  const docs = scorer.iterator();
  collector.setScorer(new LiftedScorer(weight, scorer, live));
  for (let doc = docs.nextDoc(); doc < maxDoc; doc = docs.nextDoc())
    if (live === null || live.get(doc)) collector.collect(doc);
}
