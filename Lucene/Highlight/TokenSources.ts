import type { TokenStream } from '../Analysis/TokenStream';
import { LimitedOffsets } from './Scoring/BufferedTokens';
import type { Fields } from '../Codecs/Api/Fields';
import type { Terms } from '../Codecs/Api/Terms';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import { IllegalArgumentException } from '../Util/Exceptions';
import { analyze, type TextAnalyzer } from './Highlighter';
import { TokenStreamFromTermVector } from './TermVectorTokens';

/** A `Document` of any of the APIs. */
export interface StoredText {
  /** The first text of a field, or null. */
  get(field: string): string | null;
}

/** Gets the tokens to highlight: from a term vector with offsets, or by analysing the text again. */
export class TokenSources {
  private constructor() {}

  /** From the term vector in `tvFields` if it has offsets, else from `text`. Stops after `maxStartOffset`, unless -1. */
  static getTokenStream(
    field: string,
    tvFields: Fields | null,
    text: string,
    analyzer: TextAnalyzer,
    maxStartOffset: number,
  ): TokenStream;
  /** From a term vector, which must have offsets. */
  static getTokenStream(vector: Terms, tokenPositionsGuaranteedContiguous?: boolean): TokenStream;
  /** From the stored text of a document. */
  static getTokenStream(reader: AnyReader, docId: number, field: string, analyzer: TextAnalyzer): TokenStream;
  /** From the stored text of `doc`. */
  static getTokenStream(doc: StoredText, field: string, analyzer: TextAnalyzer): TokenStream;
  /** From `contents`. */
  static getTokenStream(field: string, contents: string, analyzer: TextAnalyzer): TokenStream;
  static getTokenStream(...args: unknown[]): TokenStream {
    if (args.length === 5) {
      const [field, vectors, text, analyzer, limit] = args as [string, Fields | null, string, TextAnalyzer, number];
      const fromVector = TokenSources.getTermVectorTokenStreamOrNull(field, vectors, limit);
      if (fromVector !== null) return fromVector;
      const tokens = analyze(analyzer, field, text);
      return limit >= 0 && limit < text.length - 1 ? new LimitedOffsets(tokens, limit) : tokens;
    }
    if (args.length < 3) {
      if ((args[0] as Terms).hasOffsets()) return new TokenStreamFromTermVector(args[0] as Terms, -1);
      throw new IllegalArgumentException('Highlighting requires offsets from the TokenStream.');
    }
    if (typeof args[0] === 'string') return analyze(args[2] as TextAnalyzer, args[0], args[1] as string);
    const doc =
      args.length === 4 ? toCoreReader(args[0] as AnyReader).document(args[1] as number) : (args[0] as StoredText);
    const [field, analyzer] = args.slice(-2) as [string, TextAnalyzer];
    const text = doc.get(field);
    if (text === null)
      throw new IllegalArgumentException(`Field ${field} in document is not stored and cannot be analyzed`);
    return analyze(analyzer, field, text);
  }

  /** From the term vector in `tvFields`, or null if there is none with offsets. */
  static getTermVectorTokenStreamOrNull(
    field: string,
    tvFields: Fields | null,
    maxStartOffset: number,
  ): TokenStream | null {
    const vector = tvFields?.terms(field);
    return vector?.hasOffsets() ? new TokenStreamFromTermVector(vector, maxStartOffset) : null;
  }

  /** From the term vector of a document, or null if there is none with offsets. */
  static getTokenStreamWithOffsets(reader: AnyReader, docId: number, field: string): TokenStream | null {
    return TokenSources.getTermVectorTokenStreamOrNull(field, toCoreReader(reader).termVectors().get(docId), -1);
  }

  /** From the term vector of a document if it has offsets, else from its stored text. */
  static getAnyTokenStream(
    reader: AnyReader,
    docId: number,
    field: string,
    ...rest: [analyzer: TextAnalyzer] | [document: StoredText, analyzer: TextAnalyzer]
  ): TokenStream {
    return (
      TokenSources.getTokenStreamWithOffsets(reader, docId, field) ??
      (rest.length === 2
        ? TokenSources.getTokenStream(rest[0], field, rest[1])
        : TokenSources.getTokenStream(reader, docId, field, rest[0]))
    );
  }
}
