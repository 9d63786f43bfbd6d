import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import type { Term as CoreTerm } from '../../../../Lucene/Index/Term';
import { PhraseScorer } from '../../../../Lucene/Search/Matching/Phrase/PhraseScorer';
import { PhraseSlot } from '../../../../Lucene/Search/Matching/Phrase/PhraseSlot';
import { UnionPostings } from '../../../../Lucene/Search/Matching/Phrase/UnionPostings';
import { advanceToMatch } from '../../../../Lucene/Search/Scorer';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { withRoomForGap } from '../../../Common/Scoring/leadingGap';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import { DefaultSimilarity } from '../DefaultSimilarity';
import { Explanation } from '../../../Common/Results/Explanation';
import { seekTerm } from '../Lowering/TermLookup';
import { TfIdfWeight } from '../Lowering/TfIdfWeight';
import type { Query } from '../Query';
import type { Searcher } from '../Searcher';

/** A phrase with one or more terms at each of its positions. */
export interface Phrase {
  readonly slots: readonly (readonly Term[])[];
  readonly positions: readonly number[];
  readonly slop: number;
  /** Whether it is a `MultiPhraseQuery`, whose explanation is worded differently. */
  readonly isMulti: boolean;
}

/** The weight of a `PhraseQuery` or `MultiPhraseQuery`. Its idf is the sum of those of all its terms. */
export class PhraseWeight extends TfIdfWeight {
  private readonly coreTerms: CoreTerm[][];

  constructor(
    query: Query,
    searcher: Searcher,
    private readonly phrase: Phrase,
  ) {
    const similarity = query.getSimilarity(searcher);
    const terms = phrase.slots.flat();
    super(query, terms[0]?.field() ?? '', similarity, similarity.idfExplain(terms, searcher));
    this.coreTerms = phrase.slots.map((slot) => slot.map((term) => term.toCore()));
  }

  coreScorer(reader: IndexReader): PhraseScorer | null {
    const { slots: choices, positions, slop } = this.phrase;
    const leaf = reader.coreLeaf();
    if (choices.length === 0 || leaf.terms(this.field)?.hasPositions() !== true) return null;
    const slots: PhraseSlot[] = [];
    for (let i = 0; i < choices.length; i++) {
      const postings: PostingsEnum[] = [];
      for (const term of choices[i]) {
        const found = seekTerm(leaf, term);
        if (found !== null) postings.push(found.postings(null, PostingsEnum.POSITIONS));
      }
      if (postings.length === 0) return null;
      slots.push(
        new PhraseSlot(
          postings.length === 1 ? postings[0] : new UnionPostings(postings),
          positions[i],
          this.coreTerms[i],
        ),
      );
    }
    if (slop === 0) slots.sort((a, b) => a.offset - b.offset);
    const { similarity } = this;
    const isStock = similarity.sloppyFreq === DefaultSimilarity.prototype.sloppyFreq;
    const slopWeight = isStock ? undefined : (distance: number): number => Math.fround(similarity.sloppyFreq(distance));
    return new PhraseScorer(NO_WEIGHT, withRoomForGap(slots, slop), slop, this.simScorer(reader), slopWeight);
  }

  override alwaysExplains(): boolean {
    return !this.phrase.isMulti && this.phrase.slots.length > 0;
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const scorer = this.coreScorer(reader);
    if (scorer === null && !this.alwaysExplains()) return new Explanation(0, 'no matching docs');
    const freq = scorer !== null && !reader.isDeleted(doc) && advanceToMatch(scorer, doc) ? scorer.freq() : 0;
    const { slots, isMulti } = this.phrase;
    return this.explainMatch(reader, doc, {
      subject: isMulti
        ? this.getQuery().toString('')
        : `${this.field}:"${slots.map(([term]) => term.text()).join(' ')}"`,
      freq,
      frequency: `phraseFreq=${floatToString(freq)}`,
      idf: `idf(${this.field}:${this.idfExplanation.explain()})`,
      isPlain: !isMulti,
    });
  }
}
