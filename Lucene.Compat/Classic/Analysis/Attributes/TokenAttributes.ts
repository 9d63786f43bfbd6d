import type { AttributeSource } from '../../../../Lucene/Analysis/Attributes/AttributeSource';
import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { FlagsAttribute } from '../../../../Lucene/Analysis/Attributes/FlagsAttribute';
import { OffsetAttribute } from '../../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import { TypeAttribute } from '../../../../Lucene/Analysis/Attributes/TypeAttribute';
import type { Token } from '../Token';
import { PayloadAttribute } from './PayloadAttribute';

/** The attributes of a stream that correspond to a `Token`: how `next()` and `incrementToken()` meet in one chain. */
export class TokenAttributes {
  readonly #term: CharTermAttribute;
  readonly #offsets: OffsetAttribute;
  readonly #increment: PositionIncrementAttribute;
  readonly #type: TypeAttribute;
  readonly #flags: FlagsAttribute;
  readonly #payload: PayloadAttribute;

  constructor(source: AttributeSource) {
    this.#term = source.addAttribute(CharTermAttribute);
    this.#offsets = source.addAttribute(OffsetAttribute);
    this.#increment = source.addAttribute(PositionIncrementAttribute);
    this.#type = source.addAttribute(TypeAttribute);
    this.#flags = source.addAttribute(FlagsAttribute);
    this.#payload = source.addAttribute(PayloadAttribute);
  }

  setFrom(token: Token): void {
    this.#term.copyBuffer(token.buffer(), 0, token.length());
    this.#offsets.setOffset(token.startOffset(), token.endOffset());
    this.#increment.setPositionIncrement(token.getPositionIncrement());
    this.#type.setType(token.type());
    this.#flags.setFlags(token.getFlags());
    this.#payload.setPayload(token.getPayload());
  }

  copyTo(token: Token): Token {
    token.copyBuffer(this.#term.buffer(), 0, this.#term.length());
    token.setOffset(this.#offsets.startOffset(), this.#offsets.endOffset());
    token.setPositionIncrement(this.#increment.getPositionIncrement());
    token.setType(this.#type.type());
    token.setFlags(this.#flags.getFlags());
    this.#payload.copyTo(token);
    return token;
  }
}
