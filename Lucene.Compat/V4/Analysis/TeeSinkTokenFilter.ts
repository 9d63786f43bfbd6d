import type { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { TeeSinkTokenFilter as CoreTeeSinkTokenFilter } from '../../../Lucene/Analysis/Filters/TeeSinkTokenFilter';
import { TokenFilter } from '../../../Lucene/Analysis/TokenFilter';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';

/** Copies tokens to sinks as they pass. Modern replacement: `TeeSinkTokenFilter`, with a filter after the sink. */
export class TeeSinkTokenFilter extends CoreTeeSinkTokenFilter {
  /** A stream that replays the tokens that `filter` accepts, or all. */
  override newSinkTokenStream(filter?: TeeSinkTokenFilter.SinkFilter): TokenStream {
    const all = super.newSinkTokenStream();
    return filter === undefined ? all : new AcceptedTokens(all, filter);
  }
}

export namespace TeeSinkTokenFilter {
  /** Chooses the tokens for a sink. */
  export abstract class SinkFilter {
    /** Whether the sink takes the token that `source` now holds. */
    abstract accept(source: AttributeSource): boolean;

    /** Forgets whatever the filter has counted. */
    reset(): void {}
  }
}

class AcceptedTokens extends TokenFilter {
  constructor(
    input: TokenStream,
    private readonly filter: TeeSinkTokenFilter.SinkFilter,
  ) {
    super(input);
  }

  override incrementToken(): boolean {
    while (this.input.incrementToken()) if (this.filter.accept(this)) return true;
    return false;
  }

  override reset(): void {
    super.reset();
    this.filter.reset();
  }
}
