import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { EnglishAnalyzer } from '../../../Lucene/Analysis/English/EnglishAnalyzer';
import { FilteringTokenFilter } from '../../../Lucene/Analysis/Filters/FilteringTokenFilter';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import type { CharacterRunAutomaton } from '../../../Lucene/Util/Automaton/CharacterRunAutomaton';
import { accepting } from './MockTokenizer';

/** Removes the tokens that an automaton accepts, and leaves holes in their place. */
export class MockTokenFilter extends FilteringTokenFilter {
  /** Removes nothing. */
  static readonly EMPTY_STOPSET: CharacterRunAutomaton = accepting('#');
  /** Removes the English stop words. */
  static readonly ENGLISH_STOPSET: CharacterRunAutomaton = accepting(
    [...EnglishAnalyzer.ENGLISH_STOP_WORDS_SET].join('|'),
  );

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #filter: CharacterRunAutomaton;

  /** Removes from `input` what `filter` accepts. */
  constructor(input: TokenStream, filter: CharacterRunAutomaton) {
    super(input);
    this.#filter = filter;
  }

  protected accept(): boolean {
    return !this.#filter.run(this.#term.toString());
  }
}
