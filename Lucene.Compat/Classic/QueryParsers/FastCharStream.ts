import { readAll, type Reader, toReader } from '../../../Lucene/Analysis/Reader';
import { IOException } from '../../../Lucene/Util/Exceptions';

/** A text for `QueryParser.ReInit`. Modern replacement: the string given to the core's `QueryParser.parse`. */
export class FastCharStream {
  readonly #text: string;
  #position = 0;
  #tokenStart = 0;

  /** Reads all of `input`. */
  constructor(input: Reader | string) {
    this.#text = readAll(toReader(input));
  }

  /** The next character. At the end it throws `IOException`. */
  readChar(): string {
    if (this.#position === this.#text.length) throw new IOException('read past eof');
    return this.#text[this.#position++];
  }

  /** Starts a token, and reads its first character. */
  BeginToken(): string {
    this.#tokenStart = this.#position;
    return this.readChar();
  }

  /** Puts back the last `amount` characters. */
  backup(amount: number): void {
    this.#position -= amount;
  }

  /** What was read since `BeginToken`. */
  GetImage(): string {
    return this.#text.slice(this.#tokenStart, this.#position);
  }

  /** Where the token starts. */
  getBeginColumn(): number {
    return this.#tokenStart;
  }

  /** Where the next character is. */
  getEndColumn(): number {
    return this.#position;
  }
}
