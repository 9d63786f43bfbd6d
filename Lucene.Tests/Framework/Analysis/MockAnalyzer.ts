import { Analyzer } from '../../../Lucene/Analysis/Analyzer';
import { PayloadAttribute } from '../../../Lucene/Analysis/Attributes/PayloadAttribute';
import { LowerCaseFilter } from '../../../Lucene/Analysis/Filters/LowerCaseFilter';
import { TokenFilter } from '../../../Lucene/Analysis/TokenFilter';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import type { CharacterRunAutomaton } from '../../../Lucene/Util/Automaton/CharacterRunAutomaton';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { stringHashCode } from '../../../Lucene/Util/Objects';
import { forked, Random } from '../Random';
import { MockTokenFilter } from './MockTokenFilter';
import { MockTokenizer } from './MockTokenizer';

class RandomPayloadFilter extends TokenFilter {
  readonly #payload = this.addAttribute(PayloadAttribute);

  constructor(
    input: TokenStream,
    private readonly random: Random,
  ) {
    super(input);
  }

  incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const bytes = Uint8Array.from({ length: this.random.nextInt(6) }, () => this.random.nextInt(256));
    this.#payload.setPayload(bytes.length === 0 ? null : new BytesRef(bytes));
    return true;
  }
}

/**
 * An analyzer for tests of whatever consumes tokens. Its {@link MockTokenizer} checks the workflow, and about one field
 * in three gets random payloads.
 */
export class MockAnalyzer extends Analyzer {
  readonly #seed: number;
  readonly #automaton: CharacterRunAutomaton;
  readonly #lowerCase: boolean;
  readonly #filter: CharacterRunAutomaton;
  #positionIncrementGap = 0;
  #offsetGap = 1;
  #checks = true;
  #maxTokenLength = MockTokenizer.DEFAULT_MAX_TOKEN_LENGTH;

  /** Keeps the runs that `runAutomaton` accepts and `filter` does not; by default, all words, in lower case. */
  constructor(
    random: Random | number,
    runAutomaton: CharacterRunAutomaton = MockTokenizer.WHITESPACE,
    lowerCase = true,
    filter: CharacterRunAutomaton = MockTokenFilter.EMPTY_STOPSET,
  ) {
    super(Analyzer.PER_FIELD_REUSE_STRATEGY);
    this.#seed = forked(random).nextInt();
    this.#automaton = runAutomaton;
    this.#lowerCase = lowerCase;
    this.#filter = filter;
  }

  protected createComponents(fieldName: string): Analyzer.TokenStreamComponents {
    const tokenizer = new MockTokenizer(this.#automaton, this.#lowerCase, this.#maxTokenLength);
    tokenizer.setEnableChecks(this.#checks);
    const words = new MockTokenFilter(tokenizer, this.#filter);
    const random = new Random(this.#seed ^ stringHashCode(fieldName));
    const result = random.nextInt(3) === 0 ? new RandomPayloadFilter(words, random) : words;
    return new Analyzer.TokenStreamComponents(tokenizer, result);
  }

  /** @internal */
  override normalizeStream(_fieldName: string, input: TokenStream): TokenStream {
    return this.#lowerCase ? new LowerCaseFilter(input) : input;
  }

  /** Sets the positions to leave between two values of a field. */
  setPositionIncrementGap(positionIncrementGap: number): void {
    this.#positionIncrementGap = positionIncrementGap;
  }

  override getPositionIncrementGap(_fieldName: string): number {
    return this.#positionIncrementGap;
  }

  /** Sets the offsets to leave between two values of a field. */
  setOffsetGap(offsetGap: number): void {
    this.#offsetGap = offsetGap;
  }

  override getOffsetGap(_fieldName: string): number {
    return this.#offsetGap;
  }

  /** Turns the checks of the workflow on or off, for fields not yet analyzed. */
  setEnableChecks(enableChecks: boolean): void {
    this.#checks = enableChecks;
  }

  /** Sets the length at which tokens are split, for fields not yet analyzed. */
  setMaxTokenLength(length: number): void {
    this.#maxTokenLength = length;
  }
}
