import { Term } from '../../../../Lucene/Index/Term';
import { ComputedDoubles, ComputedFloats } from '../../../../Lucene/Search/Function/ComputedValues';
import type { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
import { IDFValueSource as CoreIDFValueSource } from '../../../../Lucene/Search/Function/Sources/IndexSources';
import type { ValueContext } from '../../../../Lucene/Search/Function/ValueSource';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { UnsupportedOperationException } from '../../../../Lucene/Util/Exceptions';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import { PerFieldSimilarityWrapper } from '../Similarities/MultiSimilarity';
import { TFIDFSimilarity } from '../Similarities/TFIDFSimilarity';
import { FieldCacheSource } from './FieldSources';
import { TermFreqValueSource } from './StockSources';
import { lowered, StockValueSource } from './ValueSource';

function tfIdfOf(context: ValueContext, field: string): TFIDFSimilarity {
  let similarity = (context.get('searcher') as IndexSearcher).getSimilarity();
  while (similarity instanceof PerFieldSimilarityWrapper) similarity = similarity.get(field);
  if (similarity instanceof TFIDFSimilarity) return similarity;
  throw new UnsupportedOperationException('requires a TFIDFSimilarity (such as DefaultSimilarity)');
}

/** A term's idf under the searcher's `TFIDFSimilarity`. Modern replacement: `IDFValueSource` of `lucene-ts`. */
export class IDFValueSource extends StockValueSource {
  private readonly $term: Term;

  /** Creates the source; `field` and `val` only name it. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(new CoreIDFValueSource(field, val, indexedField, indexedBytes));
    this.$term = new Term(indexedField, indexedBytes);
  }

  override getValues(context: ValueContext, _readerContext: AtomicReaderContext): FunctionValues {
    const reader = (context.get('searcher') as IndexSearcher).getIndexReader();
    const idf = Math.fround(tfIdfOf(context, this.$term.field()).idf(reader.docFreq(this.$term), reader.maxDoc()));
    return new ComputedDoubles(lowered(this), { value: () => idf });
  }
}

/** A term's tf under the searcher's `TFIDFSimilarity`. Modern replacement: `TFValueSource` of `lucene-ts`. */
export class TFValueSource extends TermFreqValueSource {
  private readonly $field: string;

  /** Creates the source; `field` and `val` only name it. */
  constructor(field: string, val: string, indexedField: string, indexedBytes: BytesRef) {
    super(field, val, indexedField, indexedBytes);
    this.$field = indexedField;
  }

  override getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    const [similarity, freqs] = [tfIdfOf(context, this.$field), super.getValues(context, readerContext)];
    return new ComputedFloats(lowered(this), { value: (doc) => similarity.tf(freqs.intVal(doc)) });
  }

  override description(): string {
    return super.description().replace('termfreq', 'tf');
  }
}

/** A field's decoded norm, or 0 without norms. Modern replacement: `NormValueSource` of `lucene-ts`. */
export class NormValueSource extends FieldCacheSource {
  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    const [similarity, norms] = [tfIdfOf(context, this.field), readerContext.reader().getNormValues(this.field)];
    return new ComputedFloats(lowered(this), {
      value: (doc) => (norms === null ? 0 : similarity.decodeNormValue(Number(norms.get(doc)))),
    });
  }

  override description(): string {
    return `norm(${this.field})`;
  }
}
