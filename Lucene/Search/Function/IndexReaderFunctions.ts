import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { madeBy } from '../../Util/Origins';
import { DoubleValues } from './DoubleValues';
import { type DoubleValuesSource, type LongValuesSource, StockDoubles, StockLongs } from './ValuesSources';

function notRewritten(): never {
  throw new UnsupportedOperationException('IndexReaderFunction must be rewritten before use');
}

/** A figure of the whole index, which is known once the source is rewritten for a searcher. */
function statistic(description: string, read: (reader: IndexReader) => number, value?: number): DoubleValuesSource {
  return new StockDoubles({
    identity: ['statistic', description, value],
    describe: () => description,
    values: () => (value === undefined ? notRewritten() : { advanceExact: () => true, doubleValue: () => value }),
    isCacheable: () => false,
    rewrite: (searcher) => statistic(description, read, read(searcher.getIndexReader())),
  });
}

function tokenCount(field: string, value?: bigint): LongValuesSource {
  return new StockLongs({
    identity: ['sumTotalTermFreq', field, value],
    describe: () => `sumTotalTermFreq(${field})`,
    values: () => (value === undefined ? notRewritten() : { advanceExact: () => true, longValue: () => value }),
    isCacheable: () => false,
    rewrite: (searcher) => tokenCount(field, BigInt(searcher.getIndexReader().getSumTotalTermFreq(field))),
  });
}

/** The statistics of the index as sources of values. */
export class IndexReaderFunctions {
  private constructor() {}

  /** The number of documents that have `term`. */
  static docFreq(term: Term): DoubleValuesSource {
    return madeBy(
      statistic(`docFreq(${term})`, (reader) => reader.docFreq(term)),
      IndexReaderFunctions.docFreq,
      term,
    );
  }

  /** The number of times `term` occurs in the index. */
  static totalTermFreq(term: Term): DoubleValuesSource {
    return madeBy(
      statistic(`totalTermFreq(${term})`, (reader) => reader.totalTermFreq(term)),
      IndexReaderFunctions.totalTermFreq,
      term,
    );
  }

  /** The number of documents, deleted ones included. */
  static maxDoc(): DoubleValuesSource {
    return madeBy(
      statistic('maxDoc()', (reader) => reader.maxDoc()),
      IndexReaderFunctions.maxDoc,
    );
  }

  /** The number of live documents. */
  static numDocs(): DoubleValuesSource {
    return madeBy(
      statistic('numDocs()', (reader) => reader.numDocs()),
      IndexReaderFunctions.numDocs,
    );
  }

  /** The number of deleted documents. */
  static numDeletedDocs(): DoubleValuesSource {
    return madeBy(
      statistic('numDeletedDocs()', (reader) => reader.numDeletedDocs()),
      IndexReaderFunctions.numDeletedDocs,
    );
  }

  /** The number of pairs of a term in `field` and a document that has it. */
  static sumDocFreq(field: string): DoubleValuesSource {
    return madeBy(
      statistic(`sumDocFreq(${field})`, (reader) => reader.getSumDocFreq(field)),
      IndexReaderFunctions.sumDocFreq,
      field,
    );
  }

  /** The number of documents that have a term in `field`. */
  static docCount(field: string): DoubleValuesSource {
    return madeBy(
      statistic(`docCount(${field})`, (reader) => reader.getDocCount(field)),
      IndexReaderFunctions.docCount,
      field,
    );
  }

  /** The number of tokens in `field`. */
  static sumTotalTermFreq(field: string): LongValuesSource {
    return madeBy(tokenCount(field), IndexReaderFunctions.sumTotalTermFreq, field);
  }

  /** How often `term` occurs in each document; those without it have no value. */
  static termFreq(term: Term): DoubleValuesSource {
    const made = new StockDoubles({
      identity: ['termFreq', term],
      describe: () => `termFreq(${term})`,
      values: (context) => {
        const postings = context.reader().postings(term, PostingsEnum.FREQS);
        if (postings == null) return DoubleValues.EMPTY;
        return {
          advanceExact: (doc) => (postings.docID() < doc ? postings.advance(doc) : postings.docID()) === doc,
          doubleValue: () => postings.freq(),
        };
      },
    });
    return madeBy(made, IndexReaderFunctions.termFreq, term);
  }
}
