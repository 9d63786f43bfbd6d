import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TypeAttribute } from '../Attributes/TypeAttribute';
import { tidyClassicTerm } from '../Lexing/ClassicTerms';
import { TokenFilter } from '../TokenFilter';

/** Takes `'s` off the words of a `ClassicTokenizer`, and the dots out of its acronyms. */
export class ClassicFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #type = this.addAttribute(TypeAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    this.#term.setLength(tidyClassicTerm(this.#type.type(), this.#term.buffer(), 0, this.#term.length()));
    return true;
  }
}
