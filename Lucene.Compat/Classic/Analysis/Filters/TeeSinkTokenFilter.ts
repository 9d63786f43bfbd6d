import type { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { RecordedTokens } from '../../../../Lucene/Analysis/Filters/RecordedTokens';
import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { TokenFilter } from '../TokenFilter';
import { TokenStream } from '../TokenStream';

/**
 * Passes tokens on and also copies them to sinks, so that one analysis feeds several fields. Add its own field to the
 * document first. Modern replacement: the core's `TeeSinkTokenFilter`.
 */
export class TeeSinkTokenFilter extends TokenFilter {
  readonly #sinks: TeeSinkTokenFilter.SinkTokenStream[] = [];

  /** A stream that receives the tokens that `filter` accepts, or all. */
  newSinkTokenStream(filter?: TeeSinkTokenFilter.SinkFilter): TeeSinkTokenFilter.SinkTokenStream {
    const sink = new TeeSinkTokenFilter.SinkTokenStream(this.cloneAttributes(), filter ?? null);
    this.#sinks.push(sink);
    return sink;
  }

  /** Has a sink of another tee receive these tokens too. */
  addSinkTokenStream(sink: TeeSinkTokenFilter.SinkTokenStream): void {
    if (sink.getAttributeFactory() !== this.getAttributeFactory()) {
      throw new IllegalArgumentException('The supplied sink is not compatible to this tee');
    }
    for (const attribute of this.cloneAttributes().getAttributeImplsIterator()) sink.addAttributeImpl(attribute);
    this.#sinks.push(sink);
  }

  /** Reads the rest of the input, so that the sinks are full. */
  consumeAllTokens(): void {
    while (this.incrementToken());
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    for (const sink of this.#sinks) sink.offer(this);
    return true;
  }

  override end(): void {
    super.end();
    for (const sink of this.#sinks) sink.recorded.finalState = this.captureState();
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

  /** The tokens that tees have passed to it. */
  export class SinkTokenStream extends TokenStream {
    /** @internal */
    readonly recorded = new RecordedTokens();
    readonly #filter: SinkFilter | null;
    #isRead = false;

    /** @internal */
    constructor(attributes: AttributeSource, filter: SinkFilter | null) {
      super(attributes);
      this.#filter = filter;
    }

    /** @internal */
    offer(source: AttributeSource): void {
      if (this.#filter !== null && !this.#filter.accept(source)) return;
      if (this.#isRead) throw new IllegalStateException('The tee must be consumed before sinks are consumed.');
      this.recorded.states.push(source.captureState());
    }

    override incrementToken(): boolean {
      this.#isRead = true;
      return this.recorded.replayNext(this);
    }

    override end(): void {
      this.recorded.replayEnd(this);
    }

    override reset(): void {
      this.#isRead = true;
      this.recorded.rewind();
    }
  }
}
