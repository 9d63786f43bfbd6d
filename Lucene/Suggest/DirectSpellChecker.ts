import { MultiTerms } from '../Index/Multi/MultiTerms';
import { Term } from '../Index/Term';
import type { Terms } from '../Codecs/Api/Terms';
import { FuzzyTermsEnum } from '../Search/MultiTerm/FuzzyTermsEnum';
import { IllegalArgumentException, UnsupportedOperationException } from '../Util/Exceptions';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import { LuceneLevenshteinDistance, type StringDistance } from './StringDistances';
import { bestOf, SuggestMode, SuggestWord, type SuggestWordOrder, SuggestWordScoreComparator } from './SuggestWord';

const fround = Math.fround;

function shareOrCount(value: number): number {
  if (value >= 1 && !Number.isInteger(value))
    throw new IllegalArgumentException('Fractional absolute document frequencies are not allowed');
  return fround(value);
}

/** Suggests spellings from the terms of a field, within two edits. It needs no index of its own. */
export class DirectSpellChecker {
  /** The default measure of likeness. */
  static readonly INTERNAL_LEVENSHTEIN: StringDistance = new LuceneLevenshteinDistance();

  /** @internal Whether a term is a candidate although it takes as many edits as it, or the word, has characters. */
  protected readonly takesUnlike: boolean = true;
  #maxEdits = 2;
  #minPrefix = 1;
  #maxInspections = 5;
  #accuracy = 0.5;
  #thresholdFrequency = 0;
  #minQueryLength = 4;
  #maxQueryLength = 0x7fffffff;
  #maxQueryFrequency = fround(0.01);
  #lowerCaseTerms = true;
  #comparator: SuggestWordOrder = new SuggestWordScoreComparator();
  #distance: StringDistance = DirectSpellChecker.INTERNAL_LEVENSHTEIN;

  /** The most edits between a word and a suggestion: 1 or 2. */
  getMaxEdits(): number {
    return this.#maxEdits;
  }

  /** Sets the most edits between a word and a suggestion: 1 or 2. */
  setMaxEdits(maxEdits: number): void {
    if (maxEdits !== 1 && maxEdits !== 2) throw new UnsupportedOperationException('Invalid maxEdits');
    this.#maxEdits = maxEdits;
  }

  /** How many characters at the start must be right. */
  getMinPrefix(): number {
    return this.#minPrefix;
  }

  /** Sets how many characters at the start must be right. */
  setMinPrefix(minPrefix: number): void {
    this.#minPrefix = minPrefix;
  }

  /** How many candidates are ranked for each suggestion. */
  getMaxInspections(): number {
    return this.#maxInspections;
  }

  /** Sets how many candidates are ranked for each suggestion. */
  setMaxInspections(maxInspections: number): void {
    this.#maxInspections = maxInspections;
  }

  /** The least likeness of a suggestion. */
  getAccuracy(): number {
    return this.#accuracy;
  }

  /** Sets the least likeness of a suggestion. */
  setAccuracy(accuracy: number): void {
    this.#accuracy = fround(accuracy);
  }

  /** The share, or from 1 on the number, of documents that must have a suggestion. */
  getThresholdFrequency(): number {
    return this.#thresholdFrequency;
  }

  /** Sets the share, or from 1 on the number, of documents that must have a suggestion. */
  setThresholdFrequency(thresholdFrequency: number): void {
    this.#thresholdFrequency = shareOrCount(thresholdFrequency);
  }

  /** The length of the shortest word to correct. */
  getMinQueryLength(): number {
    return this.#minQueryLength;
  }

  /** Sets the length of the shortest word to correct. */
  setMinQueryLength(minQueryLength: number): void {
    this.#minQueryLength = minQueryLength;
  }

  /** The length of the longest word to correct. */
  getMaxQueryLength(): number {
    return this.#maxQueryLength;
  }

  /** Sets the length of the longest word to correct. */
  setMaxQueryLength(maxQueryLength: number): void {
    this.#maxQueryLength = maxQueryLength;
  }

  /** The share, or from 1 on the number, of documents above which a word counts as right. */
  getMaxQueryFrequency(): number {
    return this.#maxQueryFrequency;
  }

  /** Sets the share, or from 1 on the number, of documents above which a word counts as right. */
  setMaxQueryFrequency(maxQueryFrequency: number): void {
    this.#maxQueryFrequency = shareOrCount(maxQueryFrequency);
  }

  /** Whether a word is lower-cased first. */
  getLowerCaseTerms(): boolean {
    return this.#lowerCaseTerms;
  }

  /** Sets whether a word is lower-cased first. */
  setLowerCaseTerms(lowerCaseTerms: boolean): void {
    this.#lowerCaseTerms = lowerCaseTerms;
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
  getDistance(): StringDistance {
    return this.#distance;
  }

  /** Sets the measure of likeness. */
  setDistance(distance: StringDistance): void {
    this.#distance = distance;
  }

  /** Up to `numSug` words like the text of `term`, best first. By default there are none for a word that is in the index. */
  suggestSimilar(
    term: { /** The field. */ field(): string; /** The word. */ text(): string },
    numSug: number,
    ir: AnyReader,
    suggestMode: SuggestMode = SuggestMode.SUGGEST_WHEN_NOT_IN_INDEX,
    accuracy: number = this.#accuracy,
  ): SuggestWord[] {
    const length = [...term.text()].length;
    if (length < this.#minQueryLength || length > this.#maxQueryLength) return [];
    const reader = toCoreReader(ir);
    const word = new Term(term.field(), this.#lowerCaseTerms ? term.text().toLowerCase() : term.text());
    const terms = MultiTerms.getTerms(reader, word.field());
    const freq = reader.docFreq(word);
    const [most, least] = [this.#maxQueryFrequency, this.#thresholdFrequency];
    if (terms === null || (freq > 0 && suggestMode === SuggestMode.SUGGEST_WHEN_NOT_IN_INDEX)) return [];
    if (freq > (most >= 1 ? most : Math.ceil(fround(most * reader.maxDoc())))) return [];

    const threshold = least >= 1 ? least : Math.trunc(fround(least * reader.maxDoc())) - 1;
    const freqToBeat = Math.max(threshold, suggestMode === SuggestMode.SUGGEST_MORE_POPULAR ? freq : 0);
    const wanted = numSug * this.#maxInspections;
    const found = new Map<string, SuggestWord>();
    for (let edits = 1; edits <= this.#maxEdits && found.size < wanted; edits++) {
      for (const candidate of this.#closest(terms, word, edits, freqToBeat, fround(accuracy)).slice(0, wanted))
        found.set(candidate.string, candidate);
    }
    return bestOf([...found.values()], this.#comparator, numSug);
  }

  /** The terms within `edits` that qualify, closest first. */
  #closest(terms: Terms, word: Term, edits: number, freqToBeat: number, accuracy: number): SuggestWord[] {
    const near = new FuzzyTermsEnum(terms, word, edits, Math.max(this.#minPrefix, edits - 1), true);
    const found: [closeness: number, SuggestWord][] = [];
    for (let term; (term = near.next()) !== null;) {
      if (near.docFreq() <= freqToBeat || term.bytesEquals(word.bytes())) continue;
      if (near.getBoost() <= 0 && !this.takesUnlike) continue;
      const string = term.utf8ToString();
      const isStock = this.#distance === DirectSpellChecker.INTERNAL_LEVENSHTEIN;
      const score = isStock ? near.getBoost() : fround(this.#distance.getDistance(word.text(), string));
      if (score >= accuracy)
        found.push([near.getBoost(), Object.assign(new SuggestWord(), { string, score, freq: near.docFreq() })]);
    }
    return found.sort((a, b) => b[0] - a[0]).map(([, suggestion]) => suggestion);
  }
}
