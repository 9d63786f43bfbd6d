import type { Term } from '../../../../Lucene/Index/Term';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { Explanation } from '../../../Common/Results/Explanation';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { TermContext } from '../../Index/TermContext';
import type { IndexSearcher } from '../IndexSearcher';
import { FrequencyWeight, located } from '../Queries/FrequencyWeight';
import { Scorer } from '../Scorer';
import type { Similarity } from '../Similarities/Similarity';
import type { Weight } from '../Weight';
import type { SpanQuery } from './SpanQuery';
import type { Spans } from './Spans';

const fround = Math.fround;

/** Scores a document by its spans, each of which adds more to the frequency the shorter it is. Modern replacement: `SpanScorer` of `lucene-ts`. */
export class SpanScorer extends Scorer {
  /** Whether the spans are on a match that has not been counted. */
  protected more: boolean;
  /** The current document. */
  protected doc = -1;
  /** The number of its spans. */
  protected numMatches = 0;
  #sloppyFreq = 0;

  /** Scores spans by a model. */
  constructor(
    /** The spans. */
    protected spans: Spans,
    weight: Weight,
    /** The model. */
    protected readonly docScorer: Similarity.SimScorer,
  ) {
    super(weight);
    this.more = spans.next();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.setFreqCurrentDoc() ? this.doc : (this.doc = NO_MORE_DOCS);
  }

  advance(target: number): number {
    this.more &&= this.spans.doc() >= target || this.spans.skipTo(target);
    return this.nextDoc();
  }

  score(): number {
    return fround(this.docScorer.score(this.doc, this.#sloppyFreq));
  }

  freq(): number {
    return this.numMatches;
  }

  /** The frequency that the document is scored by. */
  sloppyFreq(): number {
    return this.#sloppyFreq;
  }

  cost(): number {
    return this.spans.cost();
  }

  /** Counts the spans of the next document, and tells whether there is one. */
  protected setFreqCurrentDoc(): boolean {
    const { spans } = this;
    if (!this.more) return false;
    this.#sloppyFreq = this.numMatches = 0;
    for (this.doc = spans.doc(); this.more && spans.doc() === this.doc; this.more = spans.next()) {
      this.#sloppyFreq = fround(
        this.#sloppyFreq + fround(this.docScorer.computeSlopFactor(spans.end() - spans.start())),
      );
      this.$onMatch();
      this.numMatches++;
    }
    return true;
  }

  /** @internal */
  protected $onMatch(): void {}
}

/** The weight of a span query. Modern replacement: `SpanWeight` of `lucene-ts`. */
export class SpanWeight extends FrequencyWeight {
  /** The query. */
  protected query: SpanQuery;
  /** The query's terms, looked up. */
  protected termContexts: Map<Term, TermContext>;

  /** Prepares a rewritten query. */
  constructor(query: SpanQuery, searcher: IndexSearcher) {
    const terms = new Set<Term>();
    query.extractTerms(terms);
    const found = [...terms].sort((a, b) => a.compareTo(b)).map((term) => located(term, searcher));
    super(query, searcher, query.getField(), found);
    this.query = query;
    this.termContexts = new Map(found);
  }

  override scorer(context: AtomicReaderContext, acceptDocs: Bits | null): Scorer | null {
    return (
      this.stats &&
      this.$spanScorer(this.query.getSpans(context, acceptDocs, this.termContexts), this.$simScorer(context))
    );
  }

  /** @internal */
  protected $spanScorer(spans: Spans, model: Similarity.SimScorer): SpanScorer {
    return new SpanScorer(spans, this, model);
  }

  /** @internal */
  protected $scorerAt(context: AtomicReaderContext, doc: number): SpanScorer | null {
    const scorer = this.scorer(context, context.reader().getLiveDocs());
    return scorer?.advance(doc) === doc ? (scorer as SpanScorer) : null;
  }

  /** @internal */
  protected override $explainFreq(context: AtomicReaderContext, doc: number): Explanation | null {
    const scorer = this.$scorerAt(context, doc);
    return scorer && new Explanation(scorer.sloppyFreq(), `phraseFreq=${floatToString(scorer.sloppyFreq())}`);
  }
}
