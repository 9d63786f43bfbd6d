import { Kind } from '../../../Lucene/QueryParsers/Syntax/Dialect';
import { checkQueryText, MAX_QUERY_LENGTH } from '../../../Lucene/QueryParsers/Syntax/Grammar';
import { type Lexeme, Lexer } from '../../../Lucene/QueryParsers/Syntax/Lexer';
import { IllegalArgumentException, IOException } from '../../../Lucene/Util/Exceptions';
import type { FastCharStream } from './FastCharStream';
import { QueryParserConstants } from './QueryParserConstants';

/** A piece of a query string. It is `Token` of Java's `queryParser` package. */
export interface QueryParserToken {
  /** One of `QueryParserConstants`. */
  readonly kind: number;
  /** The text as it was written; null before the first token. */
  readonly image: string | null;
  /** Where it starts in the query string. */
  readonly beginColumn: number;
  /** Where it ends. */
  readonly endColumn: number;
  /** The token after this one, if the parser has looked at it. */
  next: QueryParserToken | null;
}

/** The lexer of a `QueryParser`. */
export interface QueryParserTokenManager {
  /** Cuts the next token from the text. The parser will not see it. */
  getNextToken(): QueryParserToken;
}

/** All that `stream` has left. */
export function drain(stream: Pick<FastCharStream, 'readChar'>): string {
  if (typeof stream?.readChar !== 'function') {
    throw new IllegalArgumentException(`expected a CharStream, got ${String(stream)}; use new FastCharStream(text)`);
  }
  let text = '';
  try {
    while (text.length <= MAX_QUERY_LENGTH) text += stream.readChar();
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
  }
  return checkQueryText(text);
}

interface Linked extends Lexeme {
  readonly shown: QueryParserToken;
}

/** Hands the grammar its tokens, and shows them to users as a linked list with Lucene 3.6's numbers. */
export class TokenChain implements QueryParserTokenManager {
  private readonly head: QueryParserToken = { kind: 0, image: null, beginColumn: 0, endColumn: 0, next: null };
  private tail = this.head;
  private range = 'RANGEIN_';
  private readonly lexer: Lexer;

  constructor(text: string) {
    this.lexer = new Lexer(text, 3);
  }

  next(): Linked {
    const lexeme = this.lexer.next();
    const { kind, image, beginColumn, endColumn } = lexeme;
    return { kind, image, beginColumn, endColumn, shown: (this.tail = this.tail.next = this.show(lexeme)) };
  }

  getNextToken(): QueryParserToken {
    return this.show(this.lexer.next());
  }

  /** How users see a token from `next`, or the place before the first. */
  shownAs(lexeme: Lexeme | null): QueryParserToken {
    return lexeme === null ? this.head : (lexeme as Linked).shown;
  }

  private show({ kind, image, beginColumn, endColumn }: Lexeme): QueryParserToken {
    if (kind === Kind.RANGEIN_START) this.range = 'RANGEIN_';
    if (kind === Kind.RANGEEX_START) this.range = 'RANGEEX_';
    const name = (kind < Kind.RANGE_TO ? Kind[kind] : Kind[kind].replace('RANGE_', this.range)) as 'EOF';
    return { kind: QueryParserConstants[name], image, beginColumn, endColumn, next: null };
  }
}
