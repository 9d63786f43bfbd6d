import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { TypeAttribute } from '../Attributes/TypeAttribute';
import { correctOffsetIn } from '../CharFilter';
import { type Reader, readAll } from '../Reader';
import { ACRONYM, DOTTED_HOST, HOST } from './ClassicTerms';
import type { Scanner } from './Scanner';

/** The working part of every grammar-based tokenizer: puts a scanner's tokens into the attributes of `stream`. */
export class ScannedTokens {
  readonly scanner: Scanner;
  /** Whether `example.com.` is a host name. Before Lucene 2.4 it passed for an acronym. */
  repairsHosts = true;
  readonly #stream: AttributeSource;
  readonly #term: CharTermAttribute;
  readonly #offsets: OffsetAttribute;
  readonly #increment: PositionIncrementAttribute;
  readonly #type: TypeAttribute;
  #loaded = false;

  constructor(stream: AttributeSource, scanner: Scanner) {
    this.scanner = scanner;
    this.#stream = stream;
    this.#term = stream.addAttribute(CharTermAttribute);
    this.#offsets = stream.addAttribute(OffsetAttribute);
    this.#increment = stream.addAttribute(PositionIncrementAttribute);
    this.#type = stream.addAttribute(TypeAttribute);
  }

  /** Lets go of the text. The next token comes from whatever the input then holds. */
  reset(): void {
    this.#loaded = false;
    this.scanner.reset('');
  }

  next(input: Reader): boolean {
    const scanner = this.scanner;
    if (!this.#loaded) {
      scanner.reset(readAll(input));
      this.#loaded = true;
    }
    this.#stream.clearAttributes();
    if (!scanner.next()) return false;
    const { start, position: end } = scanner;
    let type = scanner.type;
    let length = end - start;
    if (type === DOTTED_HOST) {
      type = this.repairsHosts ? HOST : ACRONYM;
      if (this.repairsHosts) length--;
    }
    this.#term.copyBuffer(scanner.text, start, length);
    this.#offsets.setOffset(correctOffsetIn(input, start), correctOffsetIn(input, end));
    this.#increment.setPositionIncrement(scanner.dropped + 1);
    this.#type.setType(type);
    return true;
  }

  setFinalOffset(input: Reader): void {
    const offset = correctOffsetIn(input, this.scanner.position);
    this.#offsets.setOffset(offset, offset);
  }

  setFinalIncrement(): void {
    this.#increment.setPositionIncrement(this.scanner.dropped);
  }
}
