import { type Reader, toReader } from '../../../../Lucene/Analysis/Reader';
import type { Fieldable } from '../../Documents/Fieldable';
import { Analyzer } from '../Analyzer';
import { LimitTokenCountFilter } from '../Filters/LimitTokenCountFilter';
import type { TokenStream } from '../TokenStream';

/** Keeps the first tokens of each value. Modern replacement: the core's `LimitTokenCountAnalyzer`. */
export class LimitTokenCountAnalyzer extends Analyzer {
  readonly #delegate: Analyzer;
  readonly #limit: number;

  /** Keeps up to `maxTokenCount` of the tokens of `delegate`. */
  constructor(delegate: Analyzer, maxTokenCount: number) {
    super();
    this.#delegate = delegate;
    this.#limit = maxTokenCount;
  }

  override tokenStream(fieldName: string, reader: Reader | string): TokenStream {
    return new LimitTokenCountFilter(this.#delegate.tokenStream(fieldName, toReader(reader)), this.#limit);
  }

  override reusableTokenStream(fieldName: string, reader: Reader | string): TokenStream {
    return new LimitTokenCountFilter(this.#delegate.reusableTokenStream(fieldName, toReader(reader)), this.#limit);
  }

  override getPositionIncrementGap(fieldName: string): number {
    return this.#delegate.getPositionIncrementGap(fieldName);
  }

  override getOffsetGap(field: Pick<Fieldable, 'name' | 'isTokenized'>): number {
    return this.#delegate.getOffsetGap(field);
  }

  /** The wrapped analyzer and the limit. */
  override toString(): string {
    return `LimitTokenCountAnalyzer(${this.#delegate.constructor.name}, maxTokenCount=${this.#limit})`;
  }
}
