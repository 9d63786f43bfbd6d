import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import { IndexSearcher } from '../../../Lucene/Search/IndexSearcher';
import type { Query } from '../../../Lucene/Search/Query';
import type { Scorable } from '../../../Lucene/Search/Scorable';
import { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import { fail } from '../verdicts';

/** A query of the core, classic or 4.x API. */
export interface AnyQuery {
  /** Whether `other` is the same query. */
  equals(other: unknown): boolean;
  /** A hash on which equal queries agree. */
  hashCode(): number;
  /** The query as text. */
  toString(field?: string | null): string;
}

/** A hit of the core, classic or 4.x API. */
export interface AnyHit {
  /** The document's number. */
  readonly doc: number;
  /** Its score. */
  readonly score: number;
}

/** An explanation of the core, classic or 4.x API. */
export interface AnyExplanation {
  /** Whether the document matches. */
  isMatch(): boolean;
  /** The result of this step. */
  getValue(): number;
  /** What this step does. */
  getDescription(): string | null;
  /** The steps that led to this one. */
  getDetails(): readonly AnyExplanation[] | null;
}

/** An `IndexSearcher` of the core, classic or 4.x API. The query must be of the same API. */
export interface AnySearcher {
  /** The best `n` hits. */
  search(query: object, n: number): { readonly scoreDocs: readonly AnyHit[] };
  /** How the score of `doc` comes about. */
  explain(query: object, doc: number): AnyExplanation;
  /** The reader that is searched. */
  getIndexReader(): { maxDoc(): number };
}

/** The searcher, if it is one of the core. */
export function modernOf(searcher: AnySearcher): IndexSearcher | null {
  return searcher instanceof IndexSearcher && !('createNormalizedWeight' in searcher) ? searcher : null;
}

/** Every match with its score, by document. The core is asked for a complete search, in which nothing is skipped. */
export function allMatches(searcher: AnySearcher, query: AnyQuery, mode = ScoreMode.COMPLETE): Map<number, number> {
  const modern = modernOf(searcher);
  if (modern === null) {
    const { scoreDocs } = searcher.search(query, searcher.getIndexReader().maxDoc() || 1);
    return new Map([...scoreDocs].sort((a, b) => a.doc - b.doc).map((hit) => [hit.doc, hit.score]));
  }
  const matches = new Map<number, number>();
  let scorer: Scorable;
  modern.search(query as Query, {
    scoreMode: () => mode,
    getLeafCollector: ({ docBase }: LeafReaderContext) => ({
      setScorer: (current: Scorable) => void (scorer = current),
      collect(doc: number): void {
        if (matches.has(docBase + doc)) fail(`document ${docBase + doc} was collected twice`);
        matches.set(docBase + doc, mode.needsScores() ? Math.fround(scorer.score()) : NaN);
      },
    }),
  });
  return matches;
}

/** Fails unless both hold the same documents, in any order. */
export function checkSameDocs(what: string, expected: Iterable<number>, actual: Iterable<number>): void {
  const [wanted, found] = [new Set(expected), new Set(actual)];
  const missing = [...wanted].filter((doc) => !found.has(doc));
  const extra = [...found].filter((doc) => !wanted.has(doc));
  const list = (docs: number[]): string => `[${docs.slice(0, 20).join(', ')}${docs.length > 20 ? ', ...' : ''}]`;
  if (missing.length + extra.length > 0) fail(`${what}: missing ${list(missing)}, unexpected ${list(extra)}`);
}
