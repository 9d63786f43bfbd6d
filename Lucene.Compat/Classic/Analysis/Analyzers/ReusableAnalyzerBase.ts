import { type Reader, toReader } from '../../../../Lucene/Analysis/Reader';
import { Analyzer } from '../Analyzer';
import type { Tokenizer } from '../Tokenizer';
import type { TokenStream } from '../TokenStream';

/** An analyzer that builds one chain and uses it for every field. Modern replacement: the core's `Analyzer`. */
export abstract class ReusableAnalyzerBase extends Analyzer {
  /** Builds the tokenizer and filters over `reader`. */
  protected abstract createComponents(fieldName: string, reader: Reader): ReusableAnalyzerBase.TokenStreamComponents;

  /** Adds the char filters that run before the tokenizer. */
  protected initReader(reader: Reader): Reader {
    return reader;
  }

  override tokenStream(fieldName: string, reader: Reader | string): TokenStream {
    return this.createComponents(fieldName, this.initReader(toReader(reader))).getTokenStream();
  }

  override reusableTokenStream(fieldName: string, reader: Reader | string): TokenStream {
    // Before Lucene 3.1, subclasses of the stock analyzers added their filters in tokenStream.
    if (this.tokenStream !== ReusableAnalyzerBase.prototype.tokenStream) {
      return this.tokenStream(fieldName, toReader(reader));
    }
    const input = this.initReader(toReader(reader));
    let components = this.getPreviousTokenStream() as ReusableAnalyzerBase.TokenStreamComponents | null;
    if (components == null || !components.reset(input)) {
      components = this.createComponents(fieldName, input);
      this.setPreviousTokenStream(components);
    }
    return components.getTokenStream();
  }

  /** @internal Whether this builds its chain just as the class with the prototype `stock` does. */
  protected hasStockChain(stock: ReusableAnalyzerBase): boolean {
    this.ensureAnalyzerOpen();
    return (
      this.createComponents === stock.createComponents &&
      this.initReader === stock.initReader &&
      this.tokenStream === stock.tokenStream &&
      this.reusableTokenStream === stock.reusableTokenStream
    );
  }
}

export namespace ReusableAnalyzerBase {
  /** The two ends of a chain: where text goes in and where tokens come out. */
  export class TokenStreamComponents {
    /** The first stream of the chain. */
    protected readonly source: Tokenizer;
    /** The last stream of the chain. */
    protected readonly sink: TokenStream;

    /** A chain from `source` to `result`, or the tokenizer alone. */
    constructor(source: Tokenizer, result: TokenStream = source) {
      this.source = source;
      this.sink = result;
    }

    /** Starts the chain on a new text. Returning false has a new chain built instead. */
    reset(reader: Reader): boolean {
      this.source.reset(reader);
      return true;
    }

    /** The last stream of the chain. */
    getTokenStream(): TokenStream {
      return this.sink;
    }
  }
}

/** `ReusableAnalyzerBase.TokenStreamComponents`, under the short name that Java subclasses inherit. */
export const TokenStreamComponents = ReusableAnalyzerBase.TokenStreamComponents;
/** `ReusableAnalyzerBase.TokenStreamComponents`, under the short name that Java subclasses inherit. */
export type TokenStreamComponents = ReusableAnalyzerBase.TokenStreamComponents;
