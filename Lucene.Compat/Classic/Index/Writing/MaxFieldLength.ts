import { MAX_INT } from '../../../../Lucene/Util/JavaNumbers';

/** How many tokens of a field are indexed. Modern replacement: `LimitTokenCountAnalyzer`. */
export class MaxFieldLength {
  /** All of them. */
  static readonly UNLIMITED: MaxFieldLength = new MaxFieldLength(MAX_INT);
  /** The first 10,000. */
  static readonly LIMITED: MaxFieldLength = new MaxFieldLength(10000);

  readonly #limit: number;

  /** The first `limit`. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  /** The number of tokens. */
  getLimit(): number {
    return this.#limit;
  }

  /** The name and the number. */
  toString(): string {
    const name =
      this === MaxFieldLength.UNLIMITED ? 'UNLIMITED' : this === MaxFieldLength.LIMITED ? 'LIMITED' : 'User-specified';
    return `${name}:${this.#limit}`;
  }
}
