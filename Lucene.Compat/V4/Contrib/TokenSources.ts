import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import type { TextAnalyzer } from '../../../Lucene/Highlight/Highlighter';
import { TokenSources as CoreTokenSources, type StoredText } from '../../../Lucene/Highlight/TokenSources';
import type { IndexReader } from '../Index/IndexReader';
import { Terms, coreTerms } from '../Index/Terms';

/** Gets the tokens to highlight. Modern replacement: the core's class of this name. */
export class TokenSources {
  private constructor() {}

  /** From a term vector with offsets, or by analysing a stored or given text. */
  static getTokenStream(
    ...args:
      | [vector: Terms, tokenPositionsGuaranteedContiguous?: boolean]
      | [reader: IndexReader, docId: number, field: string, analyzer: TextAnalyzer]
      | [doc: StoredText, field: string, analyzer: TextAnalyzer]
      | [field: string, contents: string, analyzer: TextAnalyzer]
  ): TokenStream {
    if (args[0] instanceof Terms) return CoreTokenSources.getTokenStream(coreTerms(args[0]));
    return CoreTokenSources.getTokenStream(...(args as [string, string, TextAnalyzer]));
  }

  /** From the term vector of a document, or null if there is none with offsets. */
  static getTokenStreamWithOffsets(reader: IndexReader, docId: number, field: string): TokenStream | null {
    return CoreTokenSources.getTokenStreamWithOffsets(reader, docId, field);
  }

  /** From the term vector of a document if it has offsets, else from its stored text. */
  static getAnyTokenStream(
    reader: IndexReader,
    docId: number,
    field: string,
    ...rest: [analyzer: TextAnalyzer] | [doc: StoredText, analyzer: TextAnalyzer]
  ): TokenStream {
    return CoreTokenSources.getAnyTokenStream(reader, docId, field, ...rest);
  }
}
