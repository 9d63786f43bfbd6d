import { type FieldAnalyzers, fieldAnalyzerMap } from '../../../../Lucene/Analysis/Analyzers/FieldAnalyzers';
import { type Reader, toReader } from '../../../../Lucene/Analysis/Reader';
import type { FusedTokenizer } from '../../../../Lucene/Util/TokenBatch';
import type { Fieldable } from '../../Documents/Fieldable';
import { Analyzer } from '../Analyzer';
import type { TokenStream } from '../TokenStream';

/** Chooses an analyzer by field name. Modern replacement: the core's `PerFieldAnalyzerWrapper`. */
export class PerFieldAnalyzerWrapper extends Analyzer {
  readonly #fallback: Analyzer;
  readonly #byField: Map<string, Analyzer>;

  /** Uses `defaultAnalyzer` for the fields that `fieldAnalyzers` does not name. */
  constructor(defaultAnalyzer: Analyzer, fieldAnalyzers?: FieldAnalyzers<Analyzer> | null) {
    super();
    this.#fallback = defaultAnalyzer;
    this.#byField = new Map(fieldAnalyzerMap(fieldAnalyzers));
  }

  /** Uses `analyzer` for one field. */
  addAnalyzer(fieldName: string, analyzer: Analyzer): void {
    this.#byField.set(fieldName, analyzer);
  }

  override tokenStream(fieldName: string, reader: Reader | string): TokenStream {
    return this.#analyzerOf(fieldName).tokenStream(fieldName, toReader(reader));
  }

  override reusableTokenStream(fieldName: string, reader: Reader | string): TokenStream {
    const input = toReader(reader);
    if (this.tokenStream !== PerFieldAnalyzerWrapper.prototype.tokenStream) return this.tokenStream(fieldName, input);
    return this.#analyzerOf(fieldName).reusableTokenStream(fieldName, input);
  }

  override getPositionIncrementGap(fieldName: string): number {
    return this.#analyzerOf(fieldName).getPositionIncrementGap(fieldName);
  }

  override getOffsetGap(field: Pick<Fieldable, 'name' | 'isTokenized'>): number {
    return this.#analyzerOf(field.name()).getOffsetGap(field);
  }

  /** @internal */
  override fusedTokenizer(fieldName: string): FusedTokenizer | null {
    const stock = PerFieldAnalyzerWrapper.prototype;
    const isStock = this.tokenStream === stock.tokenStream && this.reusableTokenStream === stock.reusableTokenStream;
    return isStock ? this.#analyzerOf(fieldName).fusedTokenizer(fieldName) : null;
  }

  /** The fields with their analyzers, and the default. */
  override toString(): string {
    const fields = Array.from(this.#byField, ([field, analyzer]) => `${field}=${analyzer.constructor.name}`);
    return `PerFieldAnalyzerWrapper({${fields.join(', ')}}, default=${this.#fallback.constructor.name})`;
  }

  #analyzerOf(fieldName: string): Analyzer {
    return this.#byField.get(fieldName) ?? this.#fallback;
  }
}
