import { type Analyzer, TokenStreamComponents } from '../Analyzer';
import { LimitTokenCountFilter } from '../Filters/LimitTokenCountFilter';
import { AnalyzerWrapper } from './AnalyzerWrapper';

/** Keeps the first tokens of each value. */
export class LimitTokenCountAnalyzer extends AnalyzerWrapper {
  private readonly $delegate: Analyzer;
  private readonly $limit: number;
  private readonly $consumesAll: boolean;

  /** Keeps up to `maxTokenCount` tokens of `delegate`. With `consumeAllTokens`, the rest are still read. */
  constructor(delegate: Analyzer, maxTokenCount: number, consumeAllTokens = false) {
    super(delegate.getReuseStrategy());
    this.$delegate = delegate;
    this.$limit = maxTokenCount;
    this.$consumesAll = consumeAllTokens;
  }

  protected override getWrappedAnalyzer(_fieldName: string): Analyzer {
    return this.$delegate;
  }

  protected override wrapComponents(_fieldName: string, components: TokenStreamComponents): TokenStreamComponents {
    const limited = new LimitTokenCountFilter(components.getTokenStream(), this.$limit, this.$consumesAll);
    return new TokenStreamComponents(components.getSource(), limited);
  }

  /** The wrapped analyzer and the limit. */
  override toString(): string {
    const name = this.$delegate.constructor.name;
    return `LimitTokenCountAnalyzer(${name}, maxTokenCount=${this.$limit}, consumeAllTokens=${this.$consumesAll})`;
  }
}
