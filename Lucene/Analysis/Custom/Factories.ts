import { IllegalArgumentException } from '../../Util/Exceptions';
import { parseDouble, parseInt32 } from '../../Util/JavaNumbers';
import type { Reader } from '../Reader';
import type { Tokenizer } from '../Tokenizer';
import type { TokenStream } from '../TokenStream';

/** The options of a factory, by name. */
export type FactoryArguments = Map<string, string> | Record<string, string>;

/** A class of factories. */
export interface FactoryClass<T> {
  /** Reads its options from `args`. */
  new (args: Map<string, string>): T;
  /** The name by which it is looked up. */
  readonly NAME: string;
}

export function toArgumentMap(args: FactoryArguments): Map<string, string> {
  const entries = Symbol.iterator in args ? [...(args as Map<string, string>)] : Object.entries(args);
  return new Map(entries.map(([key, value]) => [key, String(value)]));
}

/** The factories of one kind, by name in any case. */
export class Registry<T> {
  private readonly classes = new Map<string, FactoryClass<T>>();

  constructor(private readonly kind: string) {}

  add(factory: FactoryClass<T>): FactoryClass<T> {
    this.classes.set(factory.NAME.toLowerCase(), factory);
    return factory;
  }

  names(): Set<string> {
    return new Set(Array.from(this.classes.values(), (factory) => factory.NAME));
  }

  find(name: string): FactoryClass<T> {
    const found = this.classes.get(name.toLowerCase());
    if (found !== undefined) return found;
    throw new IllegalArgumentException(
      `There is no ${this.kind} named '${name}'. Use one of: ${[...this.names()].join(', ')}`,
    );
  }
}

export const tokenizers = new Registry<TokenizerFactory>('tokenizer');
export const tokenFilters = new Registry<TokenFilterFactory>('token filter');
export const charFilters = new Registry<CharFilterFactory>('char filter');

/** The base of factories. A constructor takes each option that it knows out of its arguments. */
export abstract class AbstractAnalysisFactory {
  readonly #original: Map<string, string>;

  /** Remembers `args`. */
  constructor(args: FactoryArguments) {
    this.#original = toArgumentMap(args);
    if (Symbol.iterator in args) (args as Map<string, string>).delete('luceneMatchVersion');
  }

  /** The options as they were given. */
  getOriginalArgs(): Map<string, string> {
    return new Map(this.#original);
  }

  /** Reads the files that the options name. `CustomAnalyzer` calls it; `read` gives the text of one. */
  inform(_read: (name: string) => string): void {}

  /** Takes out an option, which may be missing. */
  get(args: Map<string, string>, name: string, defaultVal: string | null = null): string | null {
    const value = args.get(name) ?? defaultVal;
    args.delete(name);
    return value;
  }

  /** Takes out an option that must be there. */
  require(args: Map<string, string>, name: string): string {
    const value = this.get(args, name);
    if (value === null) throw new IllegalArgumentException(`Configuration Error: missing parameter '${name}'`);
    return value;
  }

  /** Takes out a whole number that must be there. */
  requireInt(args: Map<string, string>, name: string): number {
    return parseInt32(this.require(args, name));
  }

  /** Takes out a whole number. */
  getInt(args: Map<string, string>, name: string, defaultVal: number): number {
    return args.has(name) ? this.requireInt(args, name) : defaultVal;
  }

  /** Takes out a number. */
  getFloat(args: Map<string, string>, name: string, defaultVal: number): number {
    return Math.fround(args.has(name) ? parseDouble(this.require(args, name)) : defaultVal);
  }

  /** Takes out an option that is set by "true". */
  getBoolean(args: Map<string, string>, name: string, defaultVal: boolean): boolean {
    return args.has(name) ? this.require(args, name).toLowerCase() === 'true' : defaultVal;
  }
}

/** Makes tokenizers from options. */
export abstract class TokenizerFactory extends AbstractAnalysisFactory {
  /** The factory of that name, in any case, with the options of `args`. */
  static forName(name: string, args: FactoryArguments): TokenizerFactory {
    return new (tokenizers.find(name))(toArgumentMap(args));
  }

  /** The class of that name. */
  static lookupClass(name: string): FactoryClass<TokenizerFactory> {
    return tokenizers.find(name);
  }

  /** All names. */
  static availableTokenizers(): Set<string> {
    return tokenizers.names();
  }

  /** Makes your class known by its `NAME`, as a service file does in Java. */
  static register(factory: FactoryClass<TokenizerFactory>): void {
    tokenizers.add(factory);
  }

  /** A new tokenizer. */
  abstract create(): Tokenizer;
}

/** Makes token filters from options. */
export abstract class TokenFilterFactory extends AbstractAnalysisFactory {
  /** The factory of that name, in any case, with the options of `args`. */
  static forName(name: string, args: FactoryArguments): TokenFilterFactory {
    return new (tokenFilters.find(name))(toArgumentMap(args));
  }

  /** The class of that name. */
  static lookupClass(name: string): FactoryClass<TokenFilterFactory> {
    return tokenFilters.find(name);
  }

  /** All names. */
  static availableTokenFilters(): Set<string> {
    return tokenFilters.names();
  }

  /** Makes your class known by its `NAME`, as a service file does in Java. */
  static register(factory: FactoryClass<TokenFilterFactory>): void {
    tokenFilters.add(factory);
  }

  /** Adds the filter to `input`. */
  abstract create(input: TokenStream): TokenStream;

  /** Adds the filter if it also suits the terms of wildcards and ranges. */
  normalize(input: TokenStream): TokenStream {
    return input;
  }
}

/** Makes char filters from options. */
export abstract class CharFilterFactory extends AbstractAnalysisFactory {
  /** The factory of that name, in any case, with the options of `args`. */
  static forName(name: string, args: FactoryArguments): CharFilterFactory {
    return new (charFilters.find(name))(toArgumentMap(args));
  }

  /** The class of that name. */
  static lookupClass(name: string): FactoryClass<CharFilterFactory> {
    return charFilters.find(name);
  }

  /** All names. */
  static availableCharFilters(): Set<string> {
    return charFilters.names();
  }

  /** Makes your class known by its `NAME`, as a service file does in Java. */
  static register(factory: FactoryClass<CharFilterFactory>): void {
    charFilters.add(factory);
  }

  /** Adds the filter to `input`. */
  abstract create(input: Reader): Reader;

  /** Adds the filter if it also suits the terms of wildcards and ranges. */
  normalize(input: Reader): Reader {
    return input;
  }
}
