import {
  Analyzer as CoreAnalyzer,
  TokenStreamComponents as CoreTokenStreamComponents,
} from '../../../Lucene/Analysis/Analyzer';
import { type Reader, toReader } from '../../../Lucene/Analysis/Reader';
import type { Tokenizer as CoreTokenizer } from '../../../Lucene/Analysis/Tokenizer';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { Version } from '../Util/Version';

/**
 * Builds a chain of tokenizer and filters for each field. It is a modern `Analyzer` whose `createComponents` also gets the reader,
 * so either kind serves either API.
 * Modern replacement: `Analyzer` of `lucene-ts`.
 */
export abstract class Analyzer extends CoreAnalyzer {
  #version = Version.LATEST;

  /** Builds the chain, around a tokenizer that reads from `reader`. */
  protected abstract override createComponents(fieldName: string, reader?: Reader): CoreTokenStreamComponents;

  override tokenStream(fieldName: string, text: Reader | string): TokenStream {
    const strategy = this.getReuseStrategy();
    if (strategy.getReusableComponents(this, fieldName) != null) return super.tokenStream(fieldName, text);
    const components = this.createComponents(fieldName, this.initReader(fieldName, toReader(text)));
    strategy.setReusableComponents(this, fieldName, components);
    return components.getTokenStream();
  }

  /** Chooses the release whose analysis is matched. */
  setVersion(version: Version): void {
    this.#version = version;
  }

  /** The release whose analysis is matched. */
  getVersion(): Version {
    return this.#version;
  }
}

export namespace Analyzer {
  /** Decides which chains are reused. */
  export type ReuseStrategy = CoreAnalyzer.ReuseStrategy;

  /** The two ends of a chain. Modern replacement: `TokenStreamComponents`, which takes the same arguments. */
  export class TokenStreamComponents extends CoreTokenStreamComponents {
    readonly #tokenizer: CoreTokenizer;

    /** Pairs a tokenizer with the last filter after it. */
    constructor(source: CoreTokenizer | ((reader: Reader) => void), result?: TokenStream) {
      super(source as CoreTokenizer, result);
      this.#tokenizer = source as CoreTokenizer;
    }

    /** The start of the chain. */
    getTokenizer(): CoreTokenizer {
      return this.#tokenizer;
    }

    /** Points the chain at the next text. */
    override setReader(reader: Reader): void {
      super.setReader(reader);
    }
  }
}

/** The two ends of a chain. */
export const TokenStreamComponents = Analyzer.TokenStreamComponents;

/** The two ends of a chain. */
export type TokenStreamComponents = Analyzer.TokenStreamComponents;
