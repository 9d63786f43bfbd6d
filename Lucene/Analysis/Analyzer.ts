import { BytesRef } from '../Util/BytesRef';
import { Closeable } from '../Util/Closeable';
import { AlreadyClosedException, IllegalStateException } from '../Util/Exceptions';
import type { FusedTokenizer } from '../Util/TokenBatch';
import type { AttributeFactory } from './Attributes/AttributeFactory';
import { TermToBytesRefAttribute } from './Attributes/TermToBytesRefAttribute';
import { type Reader, readAll, StringReader, toReader } from './Reader';
import { StringTokenStream } from './StringTokenStream';
import type { Tokenizer } from './Tokenizer';
import { TokenStream } from './TokenStream';

/** Turns the text of a field into tokens. A subclass builds its chain in `createComponents`, and the chain is reused. */
export abstract class Analyzer extends Closeable {
  /** One chain serves all fields. This is the default. */
  declare static readonly GLOBAL_REUSE_STRATEGY: Analyzer.ReuseStrategy;
  /** Each field name has a chain of its own. */
  declare static readonly PER_FIELD_REUSE_STRATEGY: Analyzer.ReuseStrategy;

  /** @internal What the reuse strategy keeps. */
  reuseSlot: unknown = null;
  private readonly $reuseStrategy: Analyzer.ReuseStrategy;
  private $closed = false;

  /** Pass `PER_FIELD_REUSE_STRATEGY` if `createComponents` depends on the field name. */
  constructor(reuseStrategy: Analyzer.ReuseStrategy = Analyzer.GLOBAL_REUSE_STRATEGY) {
    super();
    this.$reuseStrategy = reuseStrategy;
    // Java has two methods of this name. An override replaces only the one for streams, so strings are taken first.
    const override: (fieldName: string, input: TokenStream) => TokenStream = this.normalize;
    if (override !== Analyzer.prototype.normalize) {
      const normalize = (fieldName: string, input: string | TokenStream): BytesRef | TokenStream =>
        typeof input === 'string' ? this.normalizeText(fieldName, input) : override.call(this, fieldName, input);
      Object.defineProperty(this, 'normalize', { value: normalize, writable: true, configurable: true });
    }
  }

  // The unused parameter lets an analyzer of Lucene 4, which also takes a reader, pass for one of these.
  /** Builds the tokenizer and filters for a field. */
  protected abstract createComponents(fieldName: string, ...unused: never[]): Analyzer.TokenStreamComponents;

  /** Adds the char filters that run before the tokenizer. */
  protected initReader(_fieldName: string, reader: Reader): Reader {
    return reader;
  }

  /** Adds the char filters that `normalize` applies. */
  protected initReaderForNormalization(_fieldName: string, reader: Reader): Reader {
    return reader;
  }

  /** The factory for the attributes of the stream that `normalize` uses. */
  protected attributeFactory(_fieldName: string): AttributeFactory {
    return TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY;
  }

  /** The tokens of `text`. The stream is reused, so close it before asking for the next. */
  tokenStream(fieldName: string, text: Reader | string): TokenStream {
    const reader = this.initReader(fieldName, toReader(text));
    let components = this.$reuseStrategy.getReusableComponents(this, fieldName);
    if (components == null) {
      components = this.createComponents(fieldName);
      this.$reuseStrategy.setReusableComponents(this, fieldName, components);
    }
    components.setReader(reader);
    return components.getTokenStream();
  }

  // The type parameter lets an override that only takes streams pass the compiler.
  /** `text` as one term, after the filters that work on single characters. Parsers use it for wildcards and ranges. */
  normalize<T extends string>(fieldName: string, text: T): T extends string ? BytesRef : TokenStream;
  /** Adds the filters that normalize a term. This is the form to override. */
  normalize(fieldName: string, input: TokenStream): TokenStream;
  normalize(fieldName: string, input: string | TokenStream): BytesRef | TokenStream {
    return typeof input === 'string' ? this.normalizeText(fieldName, input) : this.normalizeStream(fieldName, input);
  }

  /** @internal What the stock analyzers override, so that they keep both signatures of `normalize`. */
  normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return input;
  }

  /** @internal */
  normalizeText(fieldName: string, text: string): BytesRef {
    const reader = this.initReaderForNormalization(fieldName, new StringReader(text));
    const whole = new StringTokenStream(this.attributeFactory(fieldName), readAll(reader), text.length);
    reader.close();
    const stream = this.normalize(fieldName, whole);
    const miscount = (count: string): IllegalStateException =>
      new IllegalStateException(
        `The normalization token stream is expected to produce exactly 1 token, but got ${count} for analyzer ` +
          `${this.constructor.name} and input "${text}"`,
      );
    try {
      const term = stream.addAttribute(TermToBytesRefAttribute);
      stream.reset();
      if (!stream.incrementToken()) throw miscount('0');
      const bytes = BytesRef.deepCopyOf(term.getBytesRef());
      if (stream.incrementToken()) throw miscount('2+');
      stream.end();
      return bytes;
    } finally {
      stream.close();
    }
  }

  /** The positions to leave between two values of a field, so that phrases do not match across them. */
  getPositionIncrementGap(_fieldName: string): number {
    return 0;
  }

  /** The offsets to leave between two values of a field. */
  getOffsetGap(_fieldName: string): number {
    return 1;
  }

  /** How this analyzer reuses its chains. */
  getReuseStrategy(): Analyzer.ReuseStrategy {
    return this.$reuseStrategy;
  }

  override close(): void {
    this.$closed = true;
    this.reuseSlot = null;
  }

  /** @internal One loop that yields what `tokenStream` would, or null. Only stock analyzers have one. */
  fusedTokenizer(_fieldName: string): FusedTokenizer | null {
    return null;
  }

  /** @internal */
  ensureAnalyzerOpen(): void {
    if (this.$closed) throw new AlreadyClosedException('this Analyzer is closed');
  }
}

export namespace Analyzer {
  /** The two ends of a chain: where text goes in and where tokens come out. */
  export class TokenStreamComponents {
    /** Hands new text to the chain. */
    protected readonly source: (reader: Reader) => void;
    /** The last stream of the chain. */
    protected readonly sink: TokenStream;

    /** A chain from `tokenizer` to `result`, or the tokenizer alone. */
    constructor(tokenizer: Tokenizer, result?: TokenStream);
    /** A chain whose text is set by a function. */
    constructor(source: (reader: Reader) => void, result: TokenStream);
    constructor(source: Tokenizer | ((reader: Reader) => void), result?: TokenStream) {
      this.source = typeof source === 'function' ? source : (reader) => source.setReader(reader);
      this.sink = result ?? (source as Tokenizer);
    }

    /** @internal */
    setReader(reader: Reader): void {
      this.source(reader);
    }

    /** The last stream of the chain. */
    getTokenStream(): TokenStream {
      return this.sink;
    }

    /** The function that hands new text to the chain. */
    getSource(): (reader: Reader) => void {
      return this.source;
    }
  }

  /** Decides which chain an analyzer uses again. */
  export abstract class ReuseStrategy {
    /** The chain kept for a field, or null. */
    abstract getReusableComponents(analyzer: Analyzer, fieldName: string): TokenStreamComponents | null;

    /** Keeps a new chain. */
    abstract setReusableComponents(analyzer: Analyzer, fieldName: string, components: TokenStreamComponents): void;

    /** What was last stored with `analyzer`, or null. */
    protected getStoredValue(analyzer: Analyzer): unknown {
      analyzer.ensureAnalyzerOpen();
      return analyzer.reuseSlot;
    }

    /** Stores a value with `analyzer` until it is closed. */
    protected setStoredValue(analyzer: Analyzer, storedValue: unknown): void {
      analyzer.ensureAnalyzerOpen();
      analyzer.reuseSlot = storedValue;
    }
  }
}

type Components = Analyzer.TokenStreamComponents;

class GlobalReuse extends Analyzer.ReuseStrategy {
  override getReusableComponents(analyzer: Analyzer): Components | null {
    return this.getStoredValue(analyzer) as Components | null;
  }

  override setReusableComponents(analyzer: Analyzer, _fieldName: string, components: Components): void {
    this.setStoredValue(analyzer, components);
  }
}

class PerFieldReuse extends Analyzer.ReuseStrategy {
  override getReusableComponents(analyzer: Analyzer, fieldName: string): Components | null {
    return (this.getStoredValue(analyzer) as Map<string, Components> | null)?.get(fieldName) ?? null;
  }

  override setReusableComponents(analyzer: Analyzer, fieldName: string, components: Components): void {
    const byField = (this.getStoredValue(analyzer) as Map<string, Components> | null) ?? new Map();
    this.setStoredValue(analyzer, byField.set(fieldName, components));
  }
}

Object.assign(Analyzer, { GLOBAL_REUSE_STRATEGY: new GlobalReuse(), PER_FIELD_REUSE_STRATEGY: new PerFieldReuse() });

/** `Analyzer.TokenStreamComponents`, under the short name that Java subclasses inherit. */
export const TokenStreamComponents = Analyzer.TokenStreamComponents;
/** `Analyzer.TokenStreamComponents`, under the short name that Java subclasses inherit. */
export type TokenStreamComponents = Analyzer.TokenStreamComponents;
