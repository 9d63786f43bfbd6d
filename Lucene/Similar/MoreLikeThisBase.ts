import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { isReader, type Reader, readAll } from '../Analysis/Reader';
import type { CharArraySet } from '../Analysis/Words/CharArraySet';
import { FieldInfos } from '../Codecs/Api/FieldInfos';
import { analyze, type TextAnalyzer } from '../Highlight/Highlighter';
import type { IndexReader } from '../Index/IndexReader';
import { Term } from '../Index/Term';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import { UnsupportedOperationException } from '../Util/Exceptions';
import { MAX_INT } from '../Util/JavaNumbers';
import { stringHashCode } from '../Util/Objects';
import { OrderedQueue } from '../Util/PriorityQueue';

const fround = Math.fround;

/** What weighs a term by its rarity: a TF-IDF similarity of any of the APIs. */
export interface IdfSource {
  /** The weight of a term that `docFreq` of `docCount` documents have. */
  idf(docFreq: number, docCount: number): number;
}

export interface TellingTerm {
  field: string;
  text: string;
  score: number;
}

/** Frequencies by field and word. */
type Counts = Map<string, Map<string, number>>;

/** The order of Java's `HashMap`, which decides among words of equal score. */
function inJavaOrder<T>(map: Map<string, T>): [string, T][] {
  let size = 16;
  while (map.size > 0.75 * size) size *= 2;
  const slots = new Map(
    Array.from(map.keys(), (key) => [key, (stringHashCode(key) ^ (stringHashCode(key) >>> 16)) & (size - 1)]),
  );
  return [...map].sort(([a], [b]) => (slots.get(a) as number) - (slots.get(b) as number));
}

/** The `MoreLikeThis` of all APIs, which makes queries `Q`. */
export abstract class MoreLikeThisBase<Q> {
  /** The default of `getMinTermFreq()`. */
  static readonly DEFAULT_MIN_TERM_FREQ: number = 2;
  /** The default of `getMinDocFreq()`. */
  static readonly DEFAULT_MIN_DOC_FREQ: number = 5;
  /** The default of `getMaxDocFreq()`. */
  static readonly DEFAULT_MAX_DOC_FREQ: number = MAX_INT;
  /** The default of `getMinWordLen()`. */
  static readonly DEFAULT_MIN_WORD_LENGTH: number = 0;
  /** The default of `getMaxWordLen()`. */
  static readonly DEFAULT_MAX_WORD_LENGTH: number = 0;
  /** The default of `getMaxQueryTerms()`. */
  static readonly DEFAULT_MAX_QUERY_TERMS: number = 25;
  /** The default of `getMaxNumTokensParsed()`. */
  static readonly DEFAULT_MAX_NUM_TOKENS_PARSED: number = 5000;
  /** The default of `isBoost()`. */
  static readonly DEFAULT_BOOST: boolean = false;
  /** The default of `getFieldNames()`. */
  static readonly DEFAULT_FIELD_NAMES: readonly string[] = Object.freeze(['contents']);
  /** The default of `getStopWords()`. */
  static readonly DEFAULT_STOP_WORDS: ReadonlySet<string> | null = null;

  /** @internal The major version of Lucene. Before 5, all fields are counted together; before 4, the best term comes first. */
  protected readonly era: number = 9;
  readonly #reader: AnyReader;
  #similarity: IdfSource;
  #analyzer: TextAnalyzer | null = null;
  #fieldNames: readonly string[] | null = MoreLikeThisBase.DEFAULT_FIELD_NAMES;
  #minTermFreq = MoreLikeThisBase.DEFAULT_MIN_TERM_FREQ;
  #minDocFreq = MoreLikeThisBase.DEFAULT_MIN_DOC_FREQ;
  #maxDocFreq = MoreLikeThisBase.DEFAULT_MAX_DOC_FREQ;
  #minWordLen = MoreLikeThisBase.DEFAULT_MIN_WORD_LENGTH;
  #maxWordLen = MoreLikeThisBase.DEFAULT_MAX_WORD_LENGTH;
  #maxQueryTerms = MoreLikeThisBase.DEFAULT_MAX_QUERY_TERMS;
  #maxNumTokensParsed = MoreLikeThisBase.DEFAULT_MAX_NUM_TOKENS_PARSED;
  #stopWords: ReadonlySet<string> | CharArraySet | null = null;
  #boostFactor = 1;
  #boost = false;

  /** Takes statistics and documents from `ir`. */
  constructor(ir: AnyReader, sim: IdfSource) {
    this.#reader = ir;
    this.#similarity = sim;
  }

  /** A query for documents like one of the index. Its fields need term vectors, or else stored text and an analyzer. */
  like(docNum: number): Q;
  /** A query for documents like some texts of a field. */
  like(fieldName: string, ...readers: (Reader | string)[]): Q;
  /** The same for one text, in the order of Lucene 3; the field is the first of `getFieldNames()` unless given. */
  like(reader: Reader, fieldName?: string): Q;
  /** A query for documents like the given texts, by field. */
  like(filteredDocument: ReadonlyMap<string, Iterable<unknown>>): Q;
  like(...args: unknown[]): Q {
    const terms = this.#tellingTerms(args);
    const boostOf = (score: number): number =>
      this.#boost ? fround(fround(this.#boostFactor * score) / terms[0].score) : 1;
    return this.anyOf(
      terms.map((term) => ({ ...term, score: boostOf(term.score) })),
      this.#boost,
    );
  }

  /** The words that `like` would search for. */
  retrieveInterestingTerms(docNum: number): string[];
  /** The words that `like` would search for. */
  retrieveInterestingTerms(reader: Reader, fieldName?: string): string[];
  retrieveInterestingTerms(...args: unknown[]): string[] {
    return this.#tellingTerms(args).map(({ text }) => text);
  }

  /** The main settings, one to a line. */
  describeParams(): string {
    const settings = {
      maxQueryTerms: this.#maxQueryTerms,
      minWordLen: this.#minWordLen,
      maxWordLen: this.#maxWordLen,
      fieldNames: this.#fieldNames?.join(', '),
      boost: this.#boost,
      minTermFreq: this.#minTermFreq,
      minDocFreq: this.#minDocFreq,
    };
    return Object.entries(settings)
      .map(([name, value]) => `\t${name.padEnd(15)}: ${value ?? ''}\n`)
      .join('');
  }

  /** Ignores words that more than this percentage of all documents have. */
  setMaxDocFreqPct(maxPercentage: number): void {
    this.#maxDocFreq = Math.trunc((maxPercentage * this.#reader.maxDoc()) / 100);
  }

  /** What weighs words by their rarity. */
  getSimilarity(): IdfSource {
    return this.#similarity;
  }

  /** Sets what weighs words by their rarity. */
  setSimilarity(similarity: IdfSource): void {
    this.#similarity = similarity;
  }

  /** What splits texts that have no term vector. */
  getAnalyzer(): TextAnalyzer | null {
    return this.#analyzer;
  }

  /** Sets what splits texts that have no term vector. */
  setAnalyzer(analyzer: TextAnalyzer | null): void {
    this.#analyzer = analyzer;
  }

  /** The fields to use; null for all that are indexed. */
  getFieldNames(): readonly string[] | null {
    return this.#fieldNames;
  }

  /** Sets the fields to use; null for all that are indexed. */
  setFieldNames(fieldNames: readonly string[] | null): void {
    this.#fieldNames = fieldNames;
  }

  /** How often a word must occur in the source. */
  getMinTermFreq(): number {
    return this.#minTermFreq;
  }

  /** Sets how often a word must occur in the source. */
  setMinTermFreq(minTermFreq: number): void {
    this.#minTermFreq = minTermFreq;
  }

  /** The fewest documents that must have a word. */
  getMinDocFreq(): number {
    return this.#minDocFreq;
  }

  /** Sets the fewest documents that must have a word. */
  setMinDocFreq(minDocFreq: number): void {
    this.#minDocFreq = minDocFreq;
  }

  /** The most documents that may have a word. */
  getMaxDocFreq(): number {
    return this.#maxDocFreq;
  }

  /** Sets the most documents that may have a word. */
  setMaxDocFreq(maxDocFreq: number): void {
    this.#maxDocFreq = maxDocFreq;
  }

  /** The length of the shortest word to use. */
  getMinWordLen(): number {
    return this.#minWordLen;
  }

  /** Sets the length of the shortest word to use. */
  setMinWordLen(minWordLen: number): void {
    this.#minWordLen = minWordLen;
  }

  /** The length of the longest word to use; 0 for any. */
  getMaxWordLen(): number {
    return this.#maxWordLen;
  }

  /** Sets the length of the longest word to use; 0 for any. */
  setMaxWordLen(maxWordLen: number): void {
    this.#maxWordLen = maxWordLen;
  }

  /** The most words in a query. */
  getMaxQueryTerms(): number {
    return this.#maxQueryTerms;
  }

  /** Sets the most words in a query. */
  setMaxQueryTerms(maxQueryTerms: number): void {
    this.#maxQueryTerms = maxQueryTerms;
  }

  /** The most tokens read from a text. */
  getMaxNumTokensParsed(): number {
    return this.#maxNumTokensParsed;
  }

  /** Sets the most tokens read from a text. */
  setMaxNumTokensParsed(maxNumTokensParsed: number): void {
    this.#maxNumTokensParsed = maxNumTokensParsed;
  }

  /** The words to ignore. */
  getStopWords(): ReadonlySet<string> | CharArraySet | null {
    return this.#stopWords;
  }

  /** Sets the words to ignore. */
  setStopWords(stopWords: ReadonlySet<string> | CharArraySet | null): void {
    this.#stopWords = stopWords;
  }

  /** The factor on all boosts. */
  getBoostFactor(): number {
    return this.#boostFactor;
  }

  /** Sets the factor on all boosts. */
  setBoostFactor(boostFactor: number): void {
    this.#boostFactor = fround(boostFactor);
  }

  /** Whether words are boosted by their score. */
  isBoost(): boolean {
    return this.#boost;
  }

  /** Sets whether words are boosted by their score. */
  setBoost(boost: boolean): void {
    this.#boost = boost;
  }

  /** @internal Each API builds its own kind of query; the scores are now boosts. */
  protected anyOf(_terms: TellingTerm[], _boosts: boolean): Q {
    throw new UnsupportedOperationException('extend MoreLikeThis, not its base');
  }

  #tellingTerms(args: unknown[]): TellingTerm[] {
    const reader = toCoreReader(this.#reader);
    const fields = this.#fieldNames ?? [...FieldInfos.getIndexedFields(reader)];
    const counts = this.#count(reader, fields, args);
    const limit = this.era < 4 ? MAX_INT : this.#maxQueryTerms;
    const queue = new OrderedQueue<TellingTerm>(MAX_INT, (a, b) =>
      this.era < 4 ? a.score > b.score : a.score < b.score,
    );
    // Of two fields in one slot, Java has the later first.
    for (const [countedIn, words] of inJavaOrder(new Map([...counts].reverse()))) {
      const docCount = this.era < 5 ? reader.numDocs() : reader.getDocCount(countedIn);
      for (const [text, freq] of inJavaOrder(words)) {
        if (freq < this.#minTermFreq) continue;
        const candidates = this.era < 5 ? fields : [countedIn];
        const docFreqs = candidates.map((field) => reader.docFreq(new Term(field, text)));
        const docFreq = Math.max(...docFreqs);
        if (docFreq < Math.max(1, this.#minDocFreq) || docFreq > this.#maxDocFreq) continue;
        const term = {
          field: candidates[docFreqs.indexOf(docFreq)],
          text,
          score: fround(freq * fround(this.#similarity.idf(docFreq, docCount))),
        };
        if (queue.size() < limit) queue.add(term);
        else if (limit > 0 && (queue.top() as TellingTerm).score < term.score) queue.updateTop(term);
      }
    }
    const length = this.#maxQueryTerms > 0 ? Math.min(queue.size(), this.#maxQueryTerms) : queue.size();
    return Array.from({ length }, () => queue.pop() as TellingTerm);
  }

  #count(reader: IndexReader, fields: readonly string[], [first, ...rest]: unknown[]): Counts {
    const counts: Counts = new Map();
    const add = (field: string, word: string, freq: number): void => {
      const isTooLong = this.#maxWordLen > 0 && word.length > this.#maxWordLen;
      if (word.length < this.#minWordLen || isTooLong || this.#isStopWord(word)) return;
      const key = this.era < 5 ? '' : field;
      const words = counts.get(key) ?? new Map<string, number>();
      counts.set(key, words.set(word, (words.get(word) ?? 0) + freq));
    };
    const addTexts = (field: string, texts: Iterable<unknown>): void => {
      for (const text of texts)
        if (text != null)
          for (const word of this.#wordsOf(field, isReader(text) ? readAll(text) : String(text))) add(field, word, 1);
    };
    if (typeof first === 'number') {
      for (const field of fields) {
        const vector = reader.termVectors().get(first, field)?.iterator();
        if (vector === undefined) addTexts(field, reader.storedFields().document(first).getValues(field));
        for (let term; vector && (term = vector.next()) !== null;)
          add(field, term.utf8ToString(), vector.totalTermFreq());
      }
    } else if (typeof first === 'string') {
      addTexts(first, rest.flat());
    } else if (isReader(first)) {
      addTexts((rest[0] as string | undefined) ?? fields[0], [first]);
    } else {
      for (const field of fields) addTexts(field, (first as Map<string, unknown[]>).get(field) ?? []);
    }
    return counts;
  }

  #isStopWord(word: string): boolean {
    const words = this.#stopWords;
    return words !== null && ('has' in words ? words.has(word) : words.contains(word));
  }

  #wordsOf(field: string, text: string): string[] {
    if (this.#analyzer === null)
      throw new UnsupportedOperationException('To use MoreLikeThis without term vectors, you must provide an Analyzer');
    const stream = analyze(this.#analyzer, field, text);
    const term = stream.addAttribute(CharTermAttribute);
    const words: string[] = [];
    try {
      stream.reset();
      while (words.length < this.#maxNumTokensParsed && stream.incrementToken()) words.push(term.toString());
      stream.end();
    } finally {
      stream.close();
    }
    return words;
  }
}
