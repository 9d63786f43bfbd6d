import { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import type { Term } from '../../../Index/Term';
import { IllegalStateException } from '../../../Util/Exceptions';
import { floatToString } from '../../../Util/JavaNumbers';
import { Explanation } from '../../Explanation';
import type { IndexSearcher } from '../../IndexSearcher';
import type { Matches, MatchesIterator } from '../../Matches';
import { MatchesUtils } from '../../MatchesUtils';
import type { Query } from '../../Query';
import type { ScoreMode } from '../../ScoreMode';
import { advanceToMatch } from '../../Scorer';
import { SimilarityWeight } from '../SimilarityWeight';
import { TermStates } from '../TermStates';
import { phraseMatcher, PhraseScorer } from './PhraseScorer';
import { PhraseSlot } from './PhraseSlot';
import { UnionPostings } from './UnionPostings';

/** A phrase with one or more terms at each of its positions. */
export interface Phrase {
  readonly field: string;
  readonly terms: readonly (readonly Term[])[];
  readonly positions: readonly number[];
  readonly slop: number;
}

export class PhraseWeight extends SimilarityWeight {
  private readonly states: TermStates[][];

  /** `queryName` is how an error calls the query. */
  constructor(
    query: Query,
    private readonly queryName: string,
    private readonly phrase: Phrase,
    searcher: IndexSearcher,
    scoreMode: ScoreMode,
    boost: number,
  ) {
    const needsScores = scoreMode.needsScores();
    const states = phrase.terms.map((terms) => terms.map((term) => TermStates.build(searcher, term, needsScores)));
    const statistics = [];
    for (let i = 0; needsScores && i < states.length; i++) {
      for (let j = 0; j < states[i].length; j++) {
        const found = states[i][j].statistics(searcher, phrase.terms[i][j]);
        if (found !== null) statistics.push(found);
      }
    }
    super(query, phrase.field, searcher, scoreMode, boost, statistics);
    this.states = states;
  }

  private postingsAt(context: LeafReaderContext, slot: number, flags: number): PostingsEnum[] {
    return this.phrase.terms[slot]
      .map((term, i) => this.states[slot][i].postings(context, term, flags))
      .filter((postings) => postings !== null);
  }

  private slots(context: LeafReaderContext): PhraseSlot[] | null {
    const { terms, positions, slop } = this.phrase;
    const indexed = context.reader().terms(this.field);
    if (indexed == null) return null;
    if (!indexed.hasPositions()) {
      throw new IllegalStateException(
        `field "${this.field}" was indexed without position data; cannot run ${this.queryName} (phrase=${this.parentQuery.toString('')})`,
      );
    }
    const slots: PhraseSlot[] = [];
    for (let i = 0; i < terms.length; i++) {
      const all = this.postingsAt(context, i, PostingsEnum.POSITIONS);
      if (all.length === 0) return null;
      slots.push(new PhraseSlot(all.length === 1 ? all[0] : new UnionPostings(all), positions[i], terms[i]));
    }
    const isInOrder = positions.every((position, i) => i === 0 || positions[i - 1] <= position);
    return slop === 0 && !isInOrder ? slots.sort((a, b) => a.offset - b.offset) : slots;
  }

  scorer(context: LeafReaderContext): PhraseScorer | null {
    const slots = this.slots(context);
    return slots === null
      ? null
      : new PhraseScorer(this, slots, this.phrase.slop, this.needsScores ? this.leafScorer(context) : null);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    if (scorer === null || scorer.twoPhaseIterator().approximation().advance(doc) !== doc)
      return Explanation.noMatch('no matching terms');
    if (!advanceToMatch(scorer, doc)) return Explanation.noMatch('no matching phrase');
    return this.explainFreq(context, doc, scorer.freq(), `phraseFreq=${floatToString(scorer.freq())}`);
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return MatchesUtils.forField(this.field, () => {
      const slots = this.slots(context);
      if (slots === null || !slots.every((slot) => slot.postings.advance(doc) === doc)) return null;
      const spans: [first: number, last: number][] = [];
      phraseMatcher(slots, this.phrase.slop).frequency(false, (first, last) => spans.push([first, last]));
      return spans.length === 0 ? null : this.spanMatches(spans, this.offsetsByPosition(context, doc));
    });
  }

  private offsetsByPosition(context: LeafReaderContext, doc: number): Map<number, [start: number, end: number]> {
    const offsets = new Map<number, [number, number]>();
    for (const postings of this.phrase.terms.flatMap((_, slot) =>
      this.postingsAt(context, slot, PostingsEnum.OFFSETS),
    )) {
      if (postings.advance(doc) !== doc) continue;
      for (let left = postings.freq(); left > 0; left--)
        offsets.set(postings.nextPosition(), [postings.startOffset(), postings.endOffset()]);
    }
    return offsets;
  }

  private spanMatches(spans: [number, number][], offsets: Map<number, [number, number]>): MatchesIterator {
    let at = -1;
    return {
      next: () => ++at < spans.length,
      startPosition: () => spans[at][0],
      endPosition: () => spans[at][1],
      startOffset: () => offsets.get(spans[at][0])?.[0] ?? -1,
      endOffset: () => offsets.get(spans[at][1])?.[1] ?? -1,
      getSubMatches: () => null,
      getQuery: () => this.parentQuery,
    };
  }
}
