import type { FusedTokenizer } from '../../Util/TokenBatch';
import { Analyzer, type TokenStreamComponents } from '../Analyzer';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import type { Reader } from '../Reader';
import type { TokenStream } from '../TokenStream';

/** An analyzer that adds filters to others. */
export abstract class AnalyzerWrapper extends Analyzer {
  /** The analyzer to build on for a field. */
  protected abstract getWrappedAnalyzer(fieldName: string): Analyzer;

  /** Adds token filters to the wrapped chain. */
  protected wrapComponents(_fieldName: string, components: TokenStreamComponents): TokenStreamComponents {
    return components;
  }

  /** Adds token filters to what `normalize` applies. */
  protected wrapTokenStreamForNormalization(_fieldName: string, input: TokenStream): TokenStream {
    return input;
  }

  /** Adds char filters before those of the wrapped analyzer. */
  protected wrapReader(_fieldName: string, reader: Reader): Reader {
    return reader;
  }

  /** Adds char filters to what `normalize` applies. */
  protected wrapReaderForNormalization(_fieldName: string, reader: Reader): Reader {
    return reader;
  }

  protected override createComponents(fieldName: string): TokenStreamComponents {
    return this.wrapComponents(fieldName, this.getWrappedAnalyzer(fieldName)['createComponents'](fieldName));
  }

  override initReader(fieldName: string, reader: Reader): Reader {
    return this.getWrappedAnalyzer(fieldName)['initReader'](fieldName, this.wrapReader(fieldName, reader));
  }

  protected override initReaderForNormalization(fieldName: string, reader: Reader): Reader {
    const wrapped = this.wrapReaderForNormalization(fieldName, reader);
    return this.getWrappedAnalyzer(fieldName)['initReaderForNormalization'](fieldName, wrapped);
  }

  protected override attributeFactory(fieldName: string): AttributeFactory {
    return this.getWrappedAnalyzer(fieldName)['attributeFactory'](fieldName);
  }

  /** @internal */
  override normalizeStream(fieldName: string, input: TokenStream): TokenStream {
    const normalized = this.getWrappedAnalyzer(fieldName).normalize(fieldName, input);
    return this.wrapTokenStreamForNormalization(fieldName, normalized);
  }

  override getPositionIncrementGap(fieldName: string): number {
    return this.getWrappedAnalyzer(fieldName).getPositionIncrementGap(fieldName);
  }

  override getOffsetGap(fieldName: string): number {
    return this.getWrappedAnalyzer(fieldName).getOffsetGap(fieldName);
  }
}

/** An analyzer that only chooses another for each field. It adds no filters, and uses the others' own chains. */
export abstract class DelegatingAnalyzerWrapper extends AnalyzerWrapper {
  /** `fallbackStrategy` serves when this analyzer is itself wrapped with further filters. */
  constructor(fallbackStrategy: Analyzer.ReuseStrategy = Analyzer.PER_FIELD_REUSE_STRATEGY) {
    super(fallbackStrategy);
  }

  override tokenStream(fieldName: string, text: Reader | string): TokenStream {
    this.ensureAnalyzerOpen();
    return this.getWrappedAnalyzer(fieldName).tokenStream(fieldName, text);
  }

  /** @internal */
  override fusedTokenizer(fieldName: string): FusedTokenizer | null {
    this.ensureAnalyzerOpen();
    if (this.tokenStream !== DelegatingAnalyzerWrapper.prototype.tokenStream) return null;
    return this.getWrappedAnalyzer(fieldName).fusedTokenizer(fieldName);
  }
}
