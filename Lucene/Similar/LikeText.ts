import type { CharArraySet } from '../Analysis/Words/CharArraySet';
import type { TextAnalyzer } from '../Highlight/Highlighter';
import type { MoreLikeThisBase } from './MoreLikeThisBase';

interface Settings {
  text: string;
  fields: readonly string[];
  analyzer: TextAnalyzer;
  field: string;
  share: number;
  minTermFreq: number;
  maxQueryTerms: number;
  minDocFreq: number;
  stopWords: ReadonlySet<string> | CharArraySet | null;
}

/** The settings of `MoreLikeThisQuery`, which has these methods in every API. */
export abstract class LikeText {
  /** @internal It is replaced on each change, so that clones can share it. */
  declare $like: Readonly<Settings>;

  /** The text that hits are to be like. */
  getLikeText(): string {
    return this.$like.text;
  }

  /** Sets the text that hits are to be like. */
  setLikeText(text: string): void {
    this.$like = { ...this.$like, text };
  }

  /** The fields to search. */
  getMoreLikeFields(): readonly string[] {
    return this.$like.fields;
  }

  /** Sets the fields to search. */
  setMoreLikeFields(fields: readonly string[]): void {
    this.$like = { ...this.$like, fields };
  }

  /** What splits the text. */
  getAnalyzer(): TextAnalyzer {
    return this.$like.analyzer;
  }

  /** Sets what splits the text. */
  setAnalyzer(analyzer: TextAnalyzer): void {
    this.$like = { ...this.$like, analyzer };
  }

  /** The share of the chosen words that a hit must have. */
  getPercentTermsToMatch(): number {
    return this.$like.share;
  }

  /** Sets the share of the chosen words that a hit must have; 0.3 by default. */
  setPercentTermsToMatch(share: number): void {
    this.$like = { ...this.$like, share: Math.fround(share) };
  }

  /** How often a word must occur in the text. */
  getMinTermFrequency(): number {
    return this.$like.minTermFreq;
  }

  /** Sets how often a word must occur in the text; once by default. */
  setMinTermFrequency(minTermFreq: number): void {
    this.$like = { ...this.$like, minTermFreq };
  }

  /** The most words to choose. */
  getMaxQueryTerms(): number {
    return this.$like.maxQueryTerms;
  }

  /** Sets the most words to choose; 5 by default. */
  setMaxQueryTerms(maxQueryTerms: number): void {
    this.$like = { ...this.$like, maxQueryTerms };
  }

  /** The fewest documents that must have a word, or -1 for the default of `MoreLikeThis`. */
  getMinDocFreq(): number {
    return this.$like.minDocFreq;
  }

  /** Sets the fewest documents that must have a word. */
  setMinDocFreq(minDocFreq: number): void {
    this.$like = { ...this.$like, minDocFreq };
  }

  /** The words to ignore. */
  getStopWords(): ReadonlySet<string> | CharArraySet | null {
    return this.$like.stopWords;
  }

  /** Sets the words to ignore. */
  setStopWords(stopWords: ReadonlySet<string> | CharArraySet | null): void {
    this.$like = { ...this.$like, stopWords };
  }
}

/** Gives a class the methods of `LikeText`. It cannot extend that, as each API has its own `Query`. */
export function addLikeText(type: { prototype: object }): void {
  for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(LikeText.prototype))) {
    if (name !== 'constructor') Object.defineProperty(type.prototype, name, method);
  }
}

export function initialLike(text: string, fields: readonly string[], analyzer: TextAnalyzer, field: string): Settings {
  const share = Math.fround(0.3);
  return { text, fields, analyzer, field, share, minTermFreq: 1, maxQueryTerms: 5, minDocFreq: -1, stopWords: null };
}

/** The query that `maker` makes under `settings`. */
export function queryLike<Q>(maker: MoreLikeThisBase<Q>, settings: Settings): Q {
  maker.setFieldNames(settings.fields);
  maker.setAnalyzer(settings.analyzer);
  maker.setMinTermFreq(settings.minTermFreq);
  maker.setMaxQueryTerms(settings.maxQueryTerms);
  maker.setStopWords(settings.stopWords);
  if (settings.minDocFreq >= 0) maker.setMinDocFreq(settings.minDocFreq);
  return maker.like(settings.field, settings.text);
}

/** How many of a query's clauses must match. */
export function leastMatches(clauses: number, { share }: Settings): number {
  return Math.trunc(Math.fround(clauses * share));
}
