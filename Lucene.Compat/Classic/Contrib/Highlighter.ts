import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import type { TokenStream as CoreTokenStream } from '../../../Lucene/Analysis/TokenStream';
import type { Encoder } from '../../../Lucene/Highlight/Encoders';
import { Highlighter as CoreHighlighter, analyze } from '../../../Lucene/Highlight/Highlighter';
import { TokenGroup as CoreTokenGroup } from '../../../Lucene/Highlight/TokenGroup';
import { TokenSources as CoreTokenSources } from '../../../Lucene/Highlight/TokenSources';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import type { Analyzer } from '../Analysis/Analyzer';
import { Token } from '../Analysis/Token';
import { TokenStream } from '../Analysis/TokenStream';
import type { Document } from '../Documents/Document';
import type { IndexReader } from '../Index/IndexReader';
import type { TermPositionVector } from '../Index/Vectors/TermFreqVector';

/** One token, or several that overlap. Modern replacement: the core's class of this name. */
export class TokenGroup extends CoreTokenGroup {
  readonly #term: CharTermAttribute;
  readonly #offsets: OffsetAttribute;
  readonly #tokens: [text: string, start: number, end: number][] = [];

  /** Groups the tokens of `tokenStream`. */
  constructor(tokenStream: CoreTokenStream) {
    super(tokenStream);
    this.#term = tokenStream.addAttribute(CharTermAttribute);
    this.#offsets = tokenStream.addAttribute(OffsetAttribute);
  }

  /** The text and offsets of one of its tokens. */
  getToken(index: number): Token {
    return new Token(...this.#tokens[index]);
  }

  /** @internal */
  override addToken(score: number): void {
    this.#tokens[this.getNumTokens()] = [this.#term.toString(), this.#offsets.startOffset(), this.#offsets.endOffset()];
    super.addToken(score);
  }
}

/** Finds and marks the best fragments of a text. Modern replacement: the core's class of this name. */
export class Highlighter extends CoreHighlighter {
  /** `getMaxDocCharsToAnalyze`, as it was called before Lucene 3. */
  getMaxDocBytesToAnalyze(): number {
    return this.getMaxDocCharsToAnalyze();
  }

  /** `setMaxDocCharsToAnalyze`, as it was called before Lucene 3. */
  setMaxDocBytesToAnalyze(byteCount: number): void {
    this.setMaxDocCharsToAnalyze(byteCount);
  }

  /** @internal */
  protected override newTokenGroup(tokens: CoreTokenStream): TokenGroup {
    return new TokenGroup(tokens);
  }
}

const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Escapes text for HTML. Modern replacement: the core's class of this name. */
export class SimpleHTMLEncoder implements Encoder {
  /** Escapes `"`, `&`, `<`, `>` and all that is not ASCII. */
  static htmlEncode(plainText: string | null): string {
    return (plainText ?? '').replace(
      /["&<>\x80-\u{10ffff}]/gu,
      (char) => ENTITIES[char] ?? `&#${char.codePointAt(0)};`,
    );
  }

  encodeText(originalText: string): string {
    return SimpleHTMLEncoder.htmlEncode(originalText);
  }
}

class VectorTokens extends TokenStream {
  private readonly term = this.addAttribute(CharTermAttribute);
  private readonly offsets = this.addAttribute(OffsetAttribute);
  private readonly increment = this.addAttribute(PositionIncrementAttribute);
  private readonly tokens: { text: string; start: number; end: number; position?: number }[];
  private at = 0;

  constructor(vector: TermPositionVector) {
    super();
    this.tokens = vector.getTerms().flatMap((text, term) => {
      const [offsets, positions] = [vector.getOffsets(term), vector.getTermPositions(term)];
      if (offsets === null) throw new IllegalArgumentException('Required TermVector Offset information was not found');
      return offsets.map((each, i) => ({
        text,
        start: each.getStartOffset(),
        end: each.getEndOffset(),
        position: positions?.[i],
      }));
    });
    this.tokens.sort((a, b) => a.start - b.start || a.end - b.end);
  }

  override incrementToken(): boolean {
    if (this.at === this.tokens.length) return false;
    const previous = this.tokens[this.at - 1];
    const { text, start, end, position } = this.tokens[this.at++];
    this.clearAttributes();
    this.term.append(text);
    this.offsets.setOffset(start, end);
    this.increment.setPositionIncrement(
      position === undefined ? Number(start !== previous?.start) : Math.max(0, position - (previous?.position ?? -1)),
    );
    return true;
  }

  override reset(): void {
    this.at = 0;
  }
}

/** Gets the tokens to highlight. Modern replacement: the core's class of this name. */
export class TokenSources {
  private constructor() {}

  /** From the term vector of a document if it has offsets, else from its stored text. */
  static getAnyTokenStream(
    reader: IndexReader,
    docId: number,
    field: string,
    ...rest: [analyzer: Analyzer] | [doc: Document, analyzer: Analyzer]
  ): TokenStream {
    const vector = reader.getTermFreqVector(docId, field) as Partial<TermPositionVector> | null;
    if (vector?.getOffsets?.(0) != null) return new VectorTokens(vector as TermPositionVector);
    return rest.length === 2
      ? TokenSources.getTokenStream(rest[0], field, rest[1])
      : TokenSources.getTokenStream(reader, docId, field, rest[0]);
  }

  /** From a term vector, which must have offsets. */
  static getTokenStream(tpv: TermPositionVector, tokenPositionsGuaranteedContiguous?: boolean): TokenStream;
  /** From the term vector of a document; or, with an analyzer, from its stored text. */
  static getTokenStream(reader: IndexReader, docId: number, field: string, analyzer?: Analyzer): TokenStream;
  /** From the stored text of `doc`. */
  static getTokenStream(doc: Document, field: string, analyzer: Analyzer): TokenStream;
  /** From `contents`. */
  static getTokenStream(field: string, contents: string, analyzer: Analyzer): TokenStream;
  static getTokenStream(...args: unknown[]): TokenStream {
    if (args.length < 3) return new VectorTokens(args[0] as TermPositionVector);
    if (typeof args[0] === 'string') return analyze(args[2] as Analyzer, args[0], args[1] as string) as TokenStream;
    if (typeof args[1] !== 'number')
      return CoreTokenSources.getTokenStream(...(args as [Document, string, Analyzer])) as TokenStream;
    const [reader, docId, field, analyzer] = args as [IndexReader, number, string, Analyzer?];
    if (analyzer !== undefined) return TokenSources.getTokenStream(reader.document(docId), field, analyzer);
    const vector = reader.getTermFreqVector(docId, field);
    if (vector !== null && 'getOffsets' in vector) return new VectorTokens(vector as TermPositionVector);
    throw new IllegalArgumentException(`${field} in doc #${docId} does not have any term position data stored`);
  }
}
