// Drives the scorers of a query by hand, in the ways that other queries will drive them as clauses.
import type { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import type { Query } from '../../../Lucene/Search/Query';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { TwoPhaseIterator } from '../../../Lucene/Search/TwoPhaseIterator';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { Random } from '../Random';
import { fail, nearlyEqual } from '../verdicts';
import { allMatches, type AnyQuery, type AnySearcher, checkSameDocs, modernOf } from './AnySearcher';
import { AssertingScorer } from './AssertingScorer';

/** A scorer as the old APIs have it: its own iterator. */
interface Cursor {
  nextDoc(): number;
  advance(target: number): number;
  score(): number;
}

interface Segment {
  docBase: number;
  maxDoc: number;
  isLive(doc: number): boolean;
  open(): Cursor | null;
}

interface Leaf {
  docBase: number;
  reader(): { maxDoc(): number; getLiveDocs(): Bits | null };
}

interface OldSearcher {
  createNormalizedWeight(query: AnyQuery): { scorer(...args: unknown[]): Cursor | null };
  getSubReaders?(): { maxDoc(): number; isDeleted(doc: number): boolean }[];
  getTopReaderContext(): { leaves(): Leaf[] };
}

function segmentOf(leaf: Leaf, open: Segment['open']): Segment {
  const live = leaf.reader().getLiveDocs();
  return { docBase: leaf.docBase, maxDoc: leaf.reader().maxDoc(), isLive: (doc) => live?.get(doc) !== false, open };
}

function modernSegments(random: Random, query: Query, searcher: IndexSearcher): Segment[] {
  const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1);
  return searcher.getLeafContexts().map((leaf) =>
    segmentOf(leaf, () => {
      const scorer = AssertingScorer.wrap(random, weight.scorer(leaf), ScoreMode.COMPLETE);
      if (scorer === null) return null;
      const twoPhase = random.nextBoolean() ? scorer.twoPhaseIterator() : null;
      const docs = twoPhase === null ? scorer.iterator() : TwoPhaseIterator.asDocIdSetIterator(twoPhase);
      return { nextDoc: () => docs.nextDoc(), advance: (target) => docs.advance(target), score: () => scorer.score() };
    }),
  );
}

function oldSegments(query: AnyQuery, searcher: OldSearcher): Segment[] {
  const weight = searcher.createNormalizedWeight(query);
  if (searcher.getSubReaders === undefined) {
    const leaves = searcher.getTopReaderContext().leaves();
    return leaves.map((leaf) => segmentOf(leaf, () => weight.scorer(leaf, leaf.reader().getLiveDocs())));
  }
  let end = 0;
  return searcher.getSubReaders().map((reader) => ({
    docBase: (end += reader.maxDoc()) - reader.maxDoc(),
    maxDoc: reader.maxDoc(),
    isLive: (doc) => !reader.isDeleted(doc),
    open: () => weight.scorer(reader, true, false),
  }));
}

function checkScore(how: string, doc: number, score: number, expected: number): void {
  if (!nearlyEqual(score, expected)) fail(`document ${doc} scores ${score} after ${how}, but ${expected} in a search`);
}

/** Every match of a new scorer, deleted or not, by `nextDoc` alone. */
function walk(segment: Segment, matches: Map<number, number>): number[] {
  const cursor = segment.open();
  const docs: number[] = [];
  for (let doc; cursor != null && (doc = cursor.nextDoc()) !== NO_MORE_DOCS; docs.push(doc)) {
    const last = docs.at(-1) ?? -1;
    if (!(doc > last && doc < segment.maxDoc)) fail(`nextDoc() gave ${doc} after ${last}, among ${segment.maxDoc}`);
    const expected = matches.get(segment.docBase + doc);
    if (expected !== undefined) checkScore('nextDoc()', segment.docBase + doc, cursor.score(), expected);
  }
  return docs;
}

/** Mixes `nextDoc` with jumps of up to `reach`, and scores only some of the documents. */
function leap(random: Random, segment: Segment, docs: number[], matches: Map<number, number>, reach: number): void {
  const cursor = segment.open();
  for (let doc = -1, index = 0; cursor != null && doc !== NO_MORE_DOCS;) {
    const jumps = random.nextInt(3) > 0;
    const target = doc + 1 + (jumps ? random.nextInt(reach) : 0);
    const call = jumps ? `advance(${target})` : 'nextDoc()';
    while (docs[index] < target) index++;
    const expected = docs[index] ?? NO_MORE_DOCS;
    const found = jumps ? cursor.advance(target) : cursor.nextDoc();
    if (found !== expected) {
      fail(`${call} from ${doc} gave ${found}, not ${expected}, in the segment that starts at ${segment.docBase}`);
    }
    doc = found;
    const score = matches.get(segment.docBase + doc);
    if (score !== undefined && random.nextBoolean()) checkScore(call, segment.docBase + doc, cursor.score(), score);
  }
}

/** Checks that stepping and jumping through the scorers gives the hits of a search. */
export function checkWalks(random: Random, query: AnyQuery, searcher: AnySearcher): void {
  const matches = allMatches(searcher, query);
  const modern = modernOf(searcher);
  const segments = modern
    ? modernSegments(random, query as Query, modern)
    : oldSegments(query, searcher as unknown as OldSearcher);
  const walked = segments.map((segment) => walk(segment, matches));
  const live = segments.flatMap(({ docBase, isLive }, i) => walked[i].filter(isLive).map((doc) => docBase + doc));
  checkSameDocs('the scorers, against a search', matches.keys(), live);
  segments.forEach((segment, i) => {
    for (const reach of [1, 4, 40, segment.maxDoc + 1]) leap(random, segment, walked[i], matches, reach);
  });
}

/** Asks for the bounds of random stretches; the asserting scorer then compares each score with them. */
export function checkScoreBounds(random: Random, query: Query, searcher: IndexSearcher): void {
  const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.TOP_SCORES, 1);
  for (const leaf of searcher.getLeafContexts()) {
    const scorer = AssertingScorer.wrap(random, weight.scorer(leaf), ScoreMode.TOP_SCORES);
    if (scorer === null) continue;
    const docs = scorer.iterator();
    for (let doc = docs.nextDoc(), upTo = -1; doc !== NO_MORE_DOCS; doc = docs.nextDoc()) {
      if (doc > upTo) {
        const blockEnd = scorer.advanceShallow(doc);
        upTo = random.nextBoolean() ? blockEnd : doc + random.nextInt(300);
        scorer.getMaxScore(upTo);
      }
      scorer.score();
    }
  }
}
