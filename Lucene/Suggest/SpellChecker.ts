import { Term } from '../Index/Term';
import type { IndexWriterConfig } from '../Index/IndexWriterConfig';
import type { Directory } from '../Store/Directory';
import { Closeable } from '../Util/Closeable';
import { AlreadyClosedException } from '../Util/Exceptions';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import { type Dictionary, type WordsDictionary, wordsOf } from './Dictionaries';
import { GramIndex, gramsOf, WORD_FIELD } from './GramIndex';
import { LevenshteinDistance, type StringDistance } from './StringDistances';
import { bestOf, SuggestMode, SuggestWord, type SuggestWordOrder, SuggestWordScoreComparator } from './SuggestWord';

const CANDIDATES_PER_SUGGESTION = 10;

/** Suggests spellings from an index of its own, which holds the n-grams of a dictionary's words. */
export class SpellChecker extends Closeable {
  /** The least likeness of a suggestion, unless another is set. */
  static readonly DEFAULT_ACCURACY: number = 0.5;
  /** The field of its index that holds the words. */
  static readonly F_WORD: string = WORD_FIELD;

  #index: GramIndex | null;
  #distance: StringDistance;
  #comparator: SuggestWordOrder;
  #accuracy = SpellChecker.DEFAULT_ACCURACY;

  /** Opens its index in `spellIndex`, or creates it. */
  constructor(
    spellIndex: Directory,
    sd: StringDistance = new LevenshteinDistance(),
    comparator: SuggestWordOrder = new SuggestWordScoreComparator(),
  ) {
    super();
    this.#index = this.openIndex(spellIndex);
    this.#distance = sd;
    this.#comparator = comparator;
  }

  /** Switches to another index. */
  setSpellIndex(spellIndexDir: Directory): void {
    const previous = this.#open();
    this.#index = this.openIndex(spellIndexDir);
    previous.close();
  }

  /** Adds the words of `dict` that are new, and at least three characters long. `fullMerge` leaves one segment. */
  indexDictionary(
    dict: Dictionary | WordsDictionary,
    config?: IndexWriterConfig | object | null,
    fullMerge = false,
  ): void {
    const index = this.#open();
    index.add(
      (function* () {
        for (const word of wordsOf(dict)) if (word.length >= 3 && !index.has(word)) yield word;
      })(),
      config ?? null,
      fullMerge,
    );
  }

  /** Removes all words. */
  clearIndex(): void {
    this.#open().clear();
  }

  /** Whether it has a word. */
  exist(word: string): boolean {
    return this.#open().has(word);
  }

  /** Up to `numSug` words like `word`, best first. Ask for five or more: candidates are first ranked by n-grams. */
  suggestSimilar(word: string, numSug: number, accuracy?: number): string[];
  /** The same, among the words that `field` of `ir` has. A mode of true means more popular words, as in Lucene 3. */
  suggestSimilar(
    word: string,
    numSug: number,
    ir: AnyReader | null,
    field: string | null,
    suggestMode: SuggestMode | boolean,
    accuracy?: number,
  ): string[];
  suggestSimilar(word: string, numSug: number, ...rest: unknown[]): string[] {
    const index = this.#open();
    const [ir, field, given] = rest as [AnyReader | null, string | null, SuggestMode | boolean];
    const accuracy = Math.fround((rest[rest.length > 1 ? 3 : 0] as number | undefined) ?? this.#accuracy);
    const reader =
      rest.length > 1 && ir != null && field != null && given !== SuggestMode.SUGGEST_ALWAYS ? toCoreReader(ir) : null;
    const freqOf = (text: string): number => reader?.docFreq(new Term(field as string, text)) ?? 0;
    if ((given === SuggestMode.SUGGEST_WHEN_NOT_IN_INDEX || given === false) && freqOf(word) > 0) return [word];

    const leastFreq = reader === null ? 0 : Math.max(1, freqOf(word));
    const found: SuggestWord[] = [];
    for (const string of index.search(gramsOf(word), CANDIDATES_PER_SUGGESTION * numSug)) {
      const score = Math.fround(this.#distance.getDistance(word, string));
      const freq = string !== word && score >= accuracy ? freqOf(string) : -1;
      if (freq >= leastFreq) found.push(Object.assign(new SuggestWord(), { string, score, freq }));
    }
    return bestOf(found, this.#comparator, numSug).map(({ string }) => string);
  }

  /** The least likeness of a suggestion. */
  getAccuracy(): number {
    return this.#accuracy;
  }

  /** Sets the least likeness of a suggestion. */
  setAccuracy(accuracy: number): void {
    this.#accuracy = Math.fround(accuracy);
  }

  /** The order of suggestions. */
  getComparator(): SuggestWordOrder {
    return this.#comparator;
  }

  /** Sets the order of suggestions. */
  setComparator(comparator: SuggestWordOrder): void {
    this.#comparator = comparator;
  }

  /** The measure of likeness. */
  getStringDistance(): StringDistance {
    return this.#distance;
  }

  /** Sets the measure of likeness. */
  setStringDistance(distance: StringDistance): void {
    this.#distance = distance;
  }

  override close(): void {
    this.#open().close();
    this.#index = null;
  }

  /** @internal */
  protected openIndex(directory: Directory): GramIndex {
    return new GramIndex(directory);
  }

  #open(): GramIndex {
    if (this.#index === null) throw new AlreadyClosedException('Spellchecker has been closed');
    return this.#index;
  }
}
