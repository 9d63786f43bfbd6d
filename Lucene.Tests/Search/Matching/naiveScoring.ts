// BM25 search over documents held as arrays of words: no index, no skipping, one document at a time.
import {
  BooleanClause,
  BooleanQuery,
  BoostQuery,
  ConstantScoreQuery,
  PhraseQuery,
  type Query,
  SmallFloat,
  TermQuery,
} from 'lucene-ts';

const f = Math.fround;
const { MUST, FILTER, SHOULD, MUST_NOT } = BooleanClause.Occur;

/** The score of a document, or null if it does not match. */
type DocScorer = (words: string[]) => number | null;

export class NaiveSearcher {
  private readonly docFreqs = new Map<string, number>();
  private readonly docCount: number;
  private readonly averageLength: number;

  /** Deleted documents count toward the statistics, as they do in an index. */
  constructor(
    private readonly docs: string[][],
    private readonly deleted: Set<number>,
  ) {
    for (const words of docs)
      for (const word of new Set(words)) this.docFreqs.set(word, (this.docFreqs.get(word) ?? 0) + 1);
    this.docCount = docs.filter((words) => words.length > 0).length;
    this.averageLength = f(docs.reduce((sum, words) => sum + words.length, 0) / this.docCount);
  }

  /** All hits as `[doc, score]`, best first. */
  search(query: Query): [number, number][] {
    const scorer = this.scorer(query, 1);
    const hits: [number, number][] = [];
    this.docs.forEach((words, doc) => {
      const score = this.deleted.has(doc) ? null : scorer(words);
      if (score !== null) hits.push([doc, score]);
    });
    return hits.sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  }

  private scorer(query: Query, boost: number): DocScorer {
    if (query instanceof TermQuery) return this.sequence([query.getTerm().text()], boost);
    if (query instanceof PhraseQuery)
      return this.sequence(
        query.getTerms().map((term) => term.text()),
        boost,
      );
    if (query instanceof BoostQuery) return this.scorer(query.getQuery(), f(boost * query.getBoost()));
    if (query instanceof BooleanQuery) return this.combination(query, boost);
    if (!(query instanceof ConstantScoreQuery)) return () => null;
    const inner = this.scorer(query.getQuery(), 1);
    return (words) => (inner(words) === null ? null : boost);
  }

  private sequence(terms: string[], boost: number): DocScorer {
    const idfOf = (docFreq: number) => f(Math.log(1 + (this.docCount - docFreq + 0.5) / (docFreq + 0.5)));
    const weight = f(boost * f(terms.reduce((sum, term) => sum + idfOf(this.docFreqs.get(term) ?? 0), 0)));
    return (words) => {
      let freq = 0;
      for (let at = words.indexOf(terms[0]); at >= 0; at = words.indexOf(terms[0], at + 1)) {
        if (terms.every((term, i) => words[at + i] === term)) freq++;
      }
      if (freq === 0) return null;
      const length = SmallFloat.byte4ToInt(SmallFloat.intToByte4(words.length));
      const inverseNorm = f(1 / f(f(1.2) * f(0.25 + f(f(0.75 * length) / this.averageLength))));
      return f(weight - f(weight / f(1 + f(freq * inverseNorm))));
    };
  }

  private combination(query: BooleanQuery, boost: number): DocScorer {
    const [must, filter, should, mustNot] = [MUST, FILTER, SHOULD, MUST_NOT].map((occur) =>
      query.getClauses(occur).map((clause) => this.scorer(clause, boost)),
    );
    const minimum = Math.max(query.getMinimumNumberShouldMatch(), must.length + filter.length === 0 ? 1 : 0);
    const scoresOf = (scorers: DocScorer[], words: string[]) =>
      scorers.map((scorer) => scorer(words)).filter((score) => score !== null);
    const sum = (scores: number[]) => f(scores.reduce((total, score) => total + score, 0));
    return (words) => {
      const required = scoresOf(must, words);
      if (required.length < must.length || scoresOf(filter, words).length < filter.length) return null;
      const optional = scoresOf(should, words);
      if (optional.length < minimum || scoresOf(mustNot, words).length > 0) return null;
      return f(sum(required) + sum(optional));
    };
  }
}
