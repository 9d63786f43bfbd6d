import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { Analyzer, TokenStreamComponents } from '../Analyzer';
import type { Reader } from '../Reader';
import type { TokenStream } from '../TokenStream';
import { readText } from './defineFactory';
import {
  type AbstractAnalysisFactory,
  type CharFilterFactory,
  charFilters,
  type FactoryArguments,
  type Registry,
  toArgumentMap,
  type TokenFilterFactory,
  tokenFilters,
  type TokenizerFactory,
  tokenizers,
} from './Factories';
import './stockFactories';

interface Chain {
  charFilters: CharFilterFactory[];
  tokenizer: TokenizerFactory | null;
  tokenFilters: TokenFilterFactory[];
  positionGap: number;
  offsetGap: number;
}

/** An analyzer put together from factories, by name or by class. Start with `CustomAnalyzer.builder()`. */
export class CustomAnalyzer extends Analyzer {
  readonly #chain: Chain;

  /** @internal */
  constructor(chain: Chain) {
    super();
    this.#chain = chain;
  }

  /** A builder. Files that options name are sought in `configDir`, or else in the working folder. */
  static builder(configDir?: string): CustomAnalyzer.Builder {
    return new CustomAnalyzer.Builder(configDir);
  }

  /** The char filters, in order. */
  getCharFilterFactories(): CharFilterFactory[] {
    return [...this.#chain.charFilters];
  }

  /** The tokenizer. */
  getTokenizerFactory(): TokenizerFactory {
    return this.#chain.tokenizer as TokenizerFactory;
  }

  /** The token filters, in order. */
  getTokenFilterFactories(): TokenFilterFactory[] {
    return [...this.#chain.tokenFilters];
  }

  override getPositionIncrementGap(_fieldName: string): number {
    return this.#chain.positionGap;
  }

  override getOffsetGap(_fieldName: string): number {
    return this.#chain.offsetGap;
  }

  protected override initReader(_fieldName: string, reader: Reader): Reader {
    return this.#chain.charFilters.reduce((text, factory) => factory.create(text), reader);
  }

  protected override initReaderForNormalization(_fieldName: string, reader: Reader): Reader {
    return this.#chain.charFilters.reduce((text, factory) => factory.normalize(text), reader);
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    const tokenizer = this.getTokenizerFactory().create();
    const filters = this.#chain.tokenFilters.reduce<TokenStream>(
      (tokens, factory) => factory.create(tokens),
      tokenizer,
    );
    return new TokenStreamComponents(tokenizer, filters);
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return this.#chain.tokenFilters.reduce((tokens, factory) => factory.normalize(tokens), input);
  }
}

function argumentsOf(params: CustomAnalyzer.Params): Map<string, string> {
  if (typeof params[0] === 'object' && !Array.isArray(params[0])) return toArgumentMap(params[0]);
  const words = params.flat() as string[];
  if (words.length % 2 !== 0)
    throw new IllegalArgumentException('Key-value pairs expected, so the number of params must be even.');
  return new Map(words.flatMap((key, i) => (i % 2 === 0 ? [[key, String(words[i + 1])] as const] : [])));
}

export namespace CustomAnalyzer {
  /** Options: names and values in turn, or one map. */
  export type Params = string[] | [params: FactoryArguments | string[]];
  /** A factory's name, or its class. */
  export type Factory<T> = string | (new (args: Map<string, string>) => T);

  /** Collects the components of a `CustomAnalyzer`. */
  export class Builder {
    readonly #chain: Chain = { charFilters: [], tokenizer: null, tokenFilters: [], positionGap: 0, offsetGap: 1 };
    readonly #folder: string | undefined;

    /** @internal */
    constructor(folder?: string) {
      this.#folder = folder;
    }

    /** Sets the tokenizer. */
    withTokenizer(factory: Factory<TokenizerFactory>, ...params: Params): this {
      if (this.#chain.tokenizer !== null) throw new IllegalStateException('The tokenizer is already set.');
      this.#chain.tokenizer = this.#create(tokenizers, factory, params);
      return this;
    }

    /** Adds a token filter. */
    addTokenFilter(factory: Factory<TokenFilterFactory>, ...params: Params): this {
      this.#chain.tokenFilters.push(this.#create(tokenFilters, factory, params));
      return this;
    }

    /** Adds a char filter. */
    addCharFilter(factory: Factory<CharFilterFactory>, ...params: Params): this {
      this.#chain.charFilters.push(this.#create(charFilters, factory, params));
      return this;
    }

    /** Sets the positions to leave between two values of a field. */
    withPositionIncrementGap(posIncGap: number): this {
      if (posIncGap < 0) throw new IllegalArgumentException('posIncGap must be >= 0');
      this.#chain.positionGap = posIncGap;
      return this;
    }

    /** Sets the offsets to leave between two values of a field. */
    withOffsetGap(offsetGap: number): this {
      if (offsetGap < 0) throw new IllegalArgumentException('offsetGap must be >= 0');
      this.#chain.offsetGap = offsetGap;
      return this;
    }

    /** The analyzer. */
    build(): CustomAnalyzer {
      const chain = this.#chain;
      if (chain.tokenizer === null) throw new IllegalStateException('You have to set at least a tokenizer.');
      return new CustomAnalyzer({
        ...chain,
        charFilters: [...chain.charFilters],
        tokenFilters: [...chain.tokenFilters],
      });
    }

    #create<T extends AbstractAnalysisFactory>(known: Registry<T>, factory: Factory<T>, params: Params): T {
      const created = new (typeof factory === 'string' ? known.find(factory) : factory)(argumentsOf(params));
      const folder = this.#folder;
      created.inform((name) =>
        readText(folder === undefined || /^([/\\]|\w:)/.test(name) ? name : `${folder}/${name}`),
      );
      return created;
    }
  }
}
