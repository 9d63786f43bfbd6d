import { IllegalArgumentException } from '../../Util/Exceptions';
import { readFile } from '../../Util/Platform';
import { decodeUtf8 } from '../../Util/Utf8';
import { NormalizeCharMap } from '../CharFilters/MappingCharFilter';
import type { Reader } from '../Reader';
import type { Tokenizer } from '../Tokenizer';
import type { TokenStream } from '../TokenStream';
import { CharArraySet } from '../Words/CharArraySet';
import { WordlistLoader } from '../Words/WordlistLoader';
import {
  type AbstractAnalysisFactory,
  CharFilterFactory,
  charFilters,
  type FactoryArguments,
  type FactoryClass,
  toArgumentMap,
  TokenFilterFactory,
  tokenFilters,
  TokenizerFactory,
  tokenizers,
} from './Factories';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

export function readText(path: string): string {
  const bytes = readFile(path);
  return decodeUtf8(bytes, 0, bytes.length).replace(/^\ufeff/, '');
}

const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));

const unescape = (text: string): string =>
  text.replace(/\\(?:u(\w{4})|(.))/g, (_, hex?: string, char = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[char] ?? char),
  );

/** The options of a stock factory. Those that name files yield a function, since the files are read later. */
export class Options {
  private read = readText;
  private readonly loaders: (() => unknown)[] = [];

  constructor(
    private readonly factory: AbstractAnalysisFactory,
    private readonly args: Map<string, string>,
  ) {}

  text(name: string, fallback?: string): string {
    return fallback === undefined || this.args.has(name) ? this.factory.require(this.args, name) : fallback;
  }

  int(name: string, fallback?: number): number {
    return fallback === undefined
      ? this.factory.requireInt(this.args, name)
      : this.factory.getInt(this.args, name, fallback);
  }

  flag(name: string, fallback = false): boolean {
    return this.factory.getBoolean(this.args, name, fallback);
  }

  /** Options that are each one bit, and are given as 0, 1, false or true. */
  bits(names: Record<string, number>, fallback: number): number {
    const isSet = ([name, bit]: [string, number]): boolean =>
      !/^(0|false)$/i.test(this.text(name, String(fallback & bit)));
    return Object.entries(names)
      .filter(isSet)
      .reduce((bits, [, bit]) => bits | bit, 0);
  }

  files<T>(name: string, required: boolean, parse: (texts: string[]) => T): () => T {
    const names = this.text(name, required ? undefined : '')
      .split(',')
      .map((file) => file.trim())
      .filter(Boolean);
    let parsed: T | undefined;
    const load = (): T => (parsed ??= parse(names.map((file) => this.read(file))));
    this.loaders.push(load);
    return load;
  }

  words(name: string, fallback: Iterable<string> = []): () => CharArraySet {
    const [ignoreCase, isSnowball] = [this.flag('ignoreCase'), this.text('format', '').toLowerCase() === 'snowball'];
    return this.files(name, false, (texts) => {
      const words = texts.flatMap((text) =>
        isSnowball ? [...WordlistLoader.getSnowballWordSet(text)] : linesOf(text),
      );
      return new CharArraySet(
        texts.length > 0 ? words : fallback,
        ignoreCase || (texts.length === 0 && name === 'articles'),
      );
    });
  }

  charMap(name: string): () => NormalizeCharMap {
    return this.files(name, false, (texts) => {
      const builder = new NormalizeCharMap.Builder();
      for (const line of texts.flatMap(linesOf)) {
        const rule = /^"(.*)"\s*=>\s*"(.*)"$/.exec(line);
        if (rule === null)
          throw new IllegalArgumentException(`Invalid Mapping Rule : [${line}]. Write "from" => "to".`);
        builder.add(unescape(rule[1]), unescape(rule[2]));
      }
      return builder.build();
    });
  }

  /** Reads the files now, so that a missing one is reported when the analyzer is built. */
  load(read: (name: string) => string): void {
    this.read = read;
    for (const load of this.loaders) load();
  }
}

type Recipe<Input, Output> = (options: Options) => (input: Input) => Output;

function define<T, Input, Output>(
  base: abstract new (args: FactoryArguments) => AbstractAnalysisFactory,
  name: string,
  recipe: Recipe<Input, Output>,
  normalizes: boolean | ((input: Input) => Output),
): FactoryClass<T> {
  return class StockFactory extends base {
    static readonly NAME = name;
    readonly #options: Options;
    readonly #create: (input: Input) => Output;

    constructor(given: FactoryArguments) {
      super(given);
      const args = toArgumentMap(given);
      this.#options = new Options(this, args);
      this.#create = recipe(this.#options);
      const unknown = Array.from(args, ([key, value]) => `${key}=${value}`);
      if (unknown.length > 0) throw new IllegalArgumentException(`Unknown parameters: {${unknown.join(', ')}}`);
    }

    override inform(read: (name: string) => string): void {
      this.#options.load(read);
    }

    create(input: Input): Output {
      return this.#create(input);
    }

    normalize(input: Input): Input | Output {
      if (typeof normalizes === 'function') return normalizes(input);
      return normalizes ? this.create(input) : input;
    }
  } as unknown as FactoryClass<T>;
}

export function tokenizerFactory(name: string, recipe: Recipe<void, Tokenizer>): FactoryClass<TokenizerFactory> {
  return tokenizers.add(define(TokenizerFactory, name, recipe, false));
}

export function tokenFilterFactory(
  name: string,
  recipe: Recipe<TokenStream, TokenStream>,
  normalizes: boolean | ((input: TokenStream) => TokenStream) = false,
): FactoryClass<TokenFilterFactory> {
  return tokenFilters.add(define(TokenFilterFactory, name, recipe, normalizes));
}

export function charFilterFactory(
  name: string,
  recipe: Recipe<Reader, Reader>,
  normalizes = false,
): FactoryClass<CharFilterFactory> {
  return charFilters.add(define(CharFilterFactory, name, recipe, normalizes));
}
