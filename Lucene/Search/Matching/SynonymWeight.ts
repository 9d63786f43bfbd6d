import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import { BytesRef } from '../../Util/BytesRef';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { floatToString, MAX_FLOAT } from '../../Util/JavaNumbers';
import type { LeafSimScorer } from '../Bulk/LeafSimScorer';
import { Union } from '../Bulk/Union';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Matches } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import type { Query } from '../Query';
import type { ScoreMode } from '../ScoreMode';
import { advanceToMatch, Scorer } from '../Scorer';
import { termMatches } from '../TermMatches';
import { TermStatistics } from '../TermStatistics';
import type { Weight } from '../Weight';
import { SimilarityWeight } from './SimilarityWeight';
import { TermStates } from './TermStates';

const fround = Math.fround;

export interface Synonym {
  readonly term: Term;
  readonly boost: number;
}

class SynonymScorer extends Scorer {
  private readonly union: Union;

  constructor(
    weight: Weight,
    private readonly postings: PostingsEnum[],
    private readonly boosts: number[],
    private readonly scorer: LeafSimScorer,
  ) {
    super(weight);
    this.union = new Union(postings);
  }

  freq(): number {
    let freq = 0;
    for (const i of this.union.onCurrentDoc()) freq = fround(freq + fround(this.boosts[i] * this.postings[i].freq()));
    return freq;
  }

  docID(): number {
    return this.union.docID();
  }

  iterator(): DocIdSetIterator {
    return this.union;
  }

  score(): number {
    return this.scorer.score(this.docID(), this.freq());
  }

  getMaxScore(): number {
    return this.scorer.bound(MAX_FLOAT);
  }
}

/** Scores several terms as one that is as common as the commonest of them. */
export class SynonymWeight extends SimilarityWeight {
  private readonly states: TermStates[];

  constructor(
    query: Query,
    field: string,
    private readonly synonyms: readonly Synonym[],
    searcher: IndexSearcher,
    scoreMode: ScoreMode,
    boost: number,
  ) {
    const states = synonyms.map(({ term }) => TermStates.build(searcher, term, true));
    const known = states
      .map((state, i) => state.statistics(searcher, synonyms[i].term))
      .filter((found) => found !== null);
    const docFreq = known.reduce((most, found) => Math.max(most, found.docFreq()), 0);
    const occurrences = known.reduce((sum, found) => sum + found.totalTermFreq(), 0);
    super(
      query,
      field,
      searcher,
      scoreMode,
      boost,
      docFreq === 0 ? [] : [new TermStatistics(new BytesRef('synonym pseudo-term'), docFreq, occurrences)],
    );
    this.states = states;
  }

  private postings(context: LeafReaderContext, flags: number): (PostingsEnum | null)[] {
    return this.synonyms.map(({ term }, i) => this.states[i].postings(context, term, flags));
  }

  scorer(context: LeafReaderContext): SynonymScorer | null {
    const all = this.postings(context, PostingsEnum.FREQS);
    const boosts = this.synonyms.filter((_, i) => all[i] !== null).map(({ boost }) => boost);
    return boosts.length === 0
      ? null
      : new SynonymScorer(
          this,
          all.filter((postings) => postings !== null),
          boosts,
          this.leafScorer(context),
        );
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return MatchesUtils.forField(this.field, () => {
      const onDoc = this.postings(context, PostingsEnum.OFFSETS).filter(
        (postings): postings is PostingsEnum => postings?.advance(doc) === doc,
      );
      return MatchesUtils.disjunction(onDoc.map((postings) => termMatches(this.parentQuery, postings)));
    });
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    if (scorer === null || !advanceToMatch(scorer, doc)) return Explanation.noMatch('no matching term');
    return this.explainFreq(context, doc, scorer.freq(), `termFreq=${floatToString(scorer.freq())}`);
  }
}
