import { BytesTermAttribute } from '../../Analysis/Attributes/BytesTermAttribute';
import { PositionIncrementAttribute } from '../../Analysis/Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../../Analysis/Attributes/PositionLengthAttribute';
import { TermToBytesRefAttribute } from '../../Analysis/Attributes/TermToBytesRefAttribute';
import { TokenStream } from '../../Analysis/TokenStream';
import { BoostAttribute } from '../../Search/MultiTerm/BoostAttribute';
import { BytesRef } from '../../Util/BytesRef';
import type { Class } from '../../Util/Objects';

/** What building a query needs to know of a token. */
export interface QueryToken {
  readonly term: BytesRef;
  readonly increment: number;
  /** The number of positions that it spans. */
  readonly length: number;
  readonly boost: number;
}

/** A classic stream throws when asked for an attribute that it lacks. */
function attributeOf<T extends object>(stream: TokenStream, type: Class<T>): T | null {
  return stream.hasAttribute(type) ? stream.getAttribute(type) : null;
}

/** Resets `stream` and reads it to its end. A stream without terms gives none. */
export function readTokens(stream: TokenStream): QueryToken[] {
  const term = attributeOf(stream, TermToBytesRefAttribute);
  if (term == null) return [];
  const increment = attributeOf(stream, PositionIncrementAttribute);
  const length = attributeOf(stream, PositionLengthAttribute);
  const boost = attributeOf(stream, BoostAttribute);
  const tokens: QueryToken[] = [];
  stream.reset();
  while (stream.incrementToken()) {
    tokens.push({
      term: BytesRef.deepCopyOf(term.getBytesRef() as BytesRef),
      increment: increment?.getPositionIncrement() ?? 1,
      length: length?.getPositionLength() ?? 1,
      boost: boost?.getBoost() ?? 1,
    });
  }
  return tokens;
}

/** Tokens that share a position. */
export interface TokenStack {
  readonly position: number;
  readonly tokens: QueryToken[];
}

/** Groups tokens by position. */
export function stacksOf(tokens: readonly QueryToken[]): TokenStack[] {
  const stacks: TokenStack[] = [];
  for (const token of tokens) {
    const last = stacks.at(-1);
    if (last !== undefined && token.increment === 0) last.tokens.push(token);
    else stacks.push({ position: (last?.position ?? -1) + token.increment, tokens: [token] });
  }
  return stacks;
}

/** One path through a token graph, as a stream. */
export class PathTokenStream extends TokenStream {
  private readonly term = this.addAttribute(BytesTermAttribute);
  private readonly increment = this.addAttribute(PositionIncrementAttribute);
  private readonly boost = this.addAttribute(BoostAttribute);
  private next = 0;

  constructor(private readonly tokens: readonly QueryToken[]) {
    super();
  }

  override reset(): void {
    this.next = 0;
  }

  incrementToken(): boolean {
    if (this.next === this.tokens.length) return false;
    const token = this.tokens[this.next++];
    this.term.setBytesRef(token.term);
    this.increment.setPositionIncrement(token.increment);
    this.boost.setBoost(token.boost);
    return true;
  }
}
