// Sources that read the inverted index: its statistics, and the scores of queries.
import { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { Term } from '../../../Index/Term';
import type { BytesRef } from '../../../Util/BytesRef';
import {
  IllegalArgumentException,
  IllegalStateException,
  UnsupportedOperationException,
} from '../../../Util/Exceptions';
import { floatToString } from '../../../Util/JavaNumbers';
import { LeafSimScorer } from '../../Bulk/LeafSimScorer';
import { CollectionStatistics } from '../../CollectionStatistics';
import type { IndexSearcher } from '../../IndexSearcher';
import type { Query } from '../../Query';
import { ScoreMode } from '../../ScoreMode';
import { PerFieldSimilarityWrapper } from '../../Similarities/PerFieldSimilarityWrapper';
import { TFIDFSimilarity } from '../../Similarities/TFIDFSimilarity';
import { TermStatistics } from '../../TermStatistics';
import type { Weight } from '../../Weight';
import { ComputedDoubles, ComputedFloats, ComputedInts, ComputedLongs } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { queryScores } from '../queryScores';
import { type ValueContext, ValueSource } from '../ValueSource';

function searcherIn(context: ValueContext): IndexSearcher {
  if (context.has('searcher')) return context.get('searcher') as IndexSearcher;
  throw new IllegalStateException('this value source needs a searcher; make the context with ValueSource.newContext');
}

function tfIdfOf(context: ValueContext, field: string): TFIDFSimilarity {
  let similarity = searcherIn(context).getSimilarity();
  while (similarity instanceof PerFieldSimilarityWrapper) similarity = similarity.get(field);
  if (similarity instanceof TFIDFSimilarity) return similarity;
  throw new UnsupportedOperationException('requires a TFIDFSimilarity (such as ClassicSimilarity)');
}

/** The base of sources that are described by a name and some plain arguments. */
export abstract class StatisticSource extends ValueSource {
  private readonly $arguments: string[];

  /** `args` show in the description. */
  protected constructor(...args: string[]) {
    super();
    this.$arguments = args;
  }

  /** The name of the function. */
  abstract name(): string;

  description(): string {
    return `${this.name()}(${this.$arguments.join(',')})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return this.$arguments;
  }
}

/** The number of documents, deleted ones included. */
export class MaxDocValueSource extends StatisticSource {
  /** The source. */
  constructor() {
    super();
  }

  name(): string {
    return 'maxdoc';
  }

  getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const count = searcherIn(context).getIndexReader().maxDoc();
    return new ComputedInts(this, { value: () => count });
  }
}

/** The number of live documents. */
export class NumDocsValueSource extends StatisticSource {
  /** The source. */
  constructor() {
    super();
  }

  name(): string {
    return 'numdocs';
  }

  getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const count = searcherIn(context).getIndexReader().numDocs();
    return new ComputedInts(this, { value: () => count });
  }
}

/** The number of tokens in a field. */
export class SumTotalTermFreqValueSource extends StatisticSource {
  /** A source for `indexedField`. */
  constructor(
    /** The field. */
    protected readonly indexedField: string,
  ) {
    super(indexedField);
  }

  name(): string {
    return 'sumtotaltermfreq';
  }

  getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const count = BigInt(searcherIn(context).getIndexReader().getSumTotalTermFreq(this.indexedField));
    return new ComputedLongs(this, { value: () => count });
  }
}

/** The norm of a field as a `TFIDFSimilarity` weighs it. */
export class NormValueSource extends StatisticSource {
  /** A source for `field`. */
  constructor(
    /** The field. */
    protected readonly field: string,
  ) {
    super(field);
  }

  name(): string {
    return 'norm';
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const lone = new TermStatistics(new Term(this.field).bytes(), 1, 1);
    const model = tfIdfOf(context, this.field).scorer(1, new CollectionStatistics(this.field, 1, 1, 1, 1), lone);
    const scorer = new LeafSimScorer(model, readerContext.reader(), this.field, true);
    return new ComputedFloats(this, { value: (doc) => scorer.score(doc, 1) });
  }
}

/** The number of documents that have a term. */
export class DocFreqValueSource extends StatisticSource {
  /** The field of the term. */
  protected readonly indexedField: string;
  /** The bytes of the term. */
  protected readonly indexedBytes: BytesRef;

  /** `field` and `val` show in the description; `indexedField` and `indexedBytes` are looked up. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(field, val);
    this.indexedField = indexedField;
    this.indexedBytes = indexedBytes;
  }

  name(): string {
    return 'docfreq';
  }

  getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const count = searcherIn(context).getIndexReader().docFreq(this.indexedTerm());
    return new ComputedInts(this, { value: () => count });
  }

  /** @internal */
  protected indexedTerm(): Term {
    return new Term(this.indexedField, this.indexedBytes);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.indexedField, this.indexedBytes];
  }
}

/** The number of times that a term occurs in the index. */
export class TotalTermFreqValueSource extends DocFreqValueSource {
  override name(): string {
    return 'totaltermfreq';
  }

  override getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const count = BigInt(searcherIn(context).getIndexReader().totalTermFreq(this.indexedTerm()));
    return new ComputedLongs(this, { value: () => count });
  }
}

/** The idf of a term by the searcher's `TFIDFSimilarity`. */
export class IDFValueSource extends DocFreqValueSource {
  override name(): string {
    return 'idf';
  }

  override getValues(context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    const reader = searcherIn(context).getIndexReader();
    const idf = Math.fround(
      tfIdfOf(context, this.indexedField).idf(reader.docFreq(this.indexedTerm()), reader.maxDoc()),
    );
    return new ComputedDoubles(this, { value: () => idf });
  }
}

/** How often a term occurs in each document. */
export class TermFreqValueSource extends DocFreqValueSource {
  override name(): string {
    return 'termfreq';
  }

  override getValues(_context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const open = (): PostingsEnum | null => readerContext.reader().postings(this.indexedTerm(), PostingsEnum.FREQS);
    let postings = open();
    let last = -1;
    const value = (doc: number): number => {
      if (doc < last) postings = open();
      last = doc;
      return postings != null && (postings.docID() < doc ? postings.advance(doc) : postings.docID()) === doc
        ? postings.freq()
        : 0;
    };
    return new ComputedInts(this, { value });
  }
}

/** The tf factor of a term in each document by the searcher's `TFIDFSimilarity`. */
export class TFValueSource extends TermFreqValueSource {
  override name(): string {
    return 'tf';
  }

  override getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const similarity = tfIdfOf(context, this.indexedField);
    const freqs = super.getValues(context, readerContext);
    return new ComputedFloats(this, { value: (doc) => similarity.tf(freqs.intVal(doc)) });
  }
}

/** The score of a query, or a default for the documents that it does not match. */
export class QueryValueSource extends ValueSource {
  private readonly $query: Query;
  private readonly $default: number;

  /** The scores of `query`. */
  constructor(query: Query, defVal: number) {
    super();
    if (query == null) throw new IllegalArgumentException('query cannot be null');
    this.$query = query;
    this.$default = Math.fround(defVal);
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** The value of documents that do not match. */
  getDefaultValue(): number {
    return this.$default;
  }

  override createWeight(context: ValueContext, searcher: IndexSearcher): void {
    context.set(this, searcher.createWeight(searcher.rewrite(this.$query), ScoreMode.COMPLETE, 1));
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    if (!context.has(this)) this.createWeight(context, searcherIn(context));
    const scores = queryScores((context.get(this) as Weight).scorer(readerContext));
    return new ComputedFloats(this, {
      value: (doc) => (scores.advanceExact(doc) ? scores.doubleValue() : this.$default),
      exists: (doc) => scores.advanceExact(doc),
    });
  }

  description(): string {
    return `query(${this.$query},def=${floatToString(this.$default)})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.$query, this.$default];
  }
}
