import { EnglishPossessiveFilter as CoreEnglishPossessiveFilter } from '../../../Lucene/Analysis/English/EnglishPossessiveFilter';
import { FilteringTokenFilter as CoreFilteringTokenFilter } from '../../../Lucene/Analysis/Filters/FilteringTokenFilter';
import { LengthFilter as CoreLengthFilter } from '../../../Lucene/Analysis/Filters/LengthFilter';
import { LowerCaseFilter as CoreLowerCaseFilter } from '../../../Lucene/Analysis/Filters/LowerCaseFilter';
import { StopFilter as CoreStopFilter } from '../../../Lucene/Analysis/Filters/StopFilter';
import { TrimFilter as CoreTrimFilter } from '../../../Lucene/Analysis/Filters/TrimFilter';
import { TypeTokenFilter as CoreTypeTokenFilter } from '../../../Lucene/Analysis/Filters/TypeTokenFilter';
import {
  EdgeNGramTokenFilter as CoreEdgeNGramTokenFilter,
  NGramTokenFilter as CoreNGramTokenFilter,
} from '../../../Lucene/Analysis/NGrams/NGramTokenFilter';
import { ClassicFilter } from '../../../Lucene/Analysis/Standard/ClassicFilter';
import { TokenFilter } from '../../../Lucene/Analysis/TokenFilter';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { CharArraySet as CoreCharArraySet } from '../../../Lucene/Analysis/Words/CharArraySet';
import type { Word } from '../../../Lucene/Analysis/Words/WordCollection';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';

type Input = [input: TokenStream];

/** A set of words. Modern replacement: `CharArraySet`, which takes no version. */
export class CharArraySet extends CoreCharArraySet {
  /** Creates a set of these words, or an empty one of a given capacity. */
  constructor(...args: Versioned<[words: number | Iterable<Word>, ignoreCase?: boolean]>) {
    super(...afterVersion<[number | Iterable<Word>, boolean?]>(args));
  }

  /** A copy of a set. */
  static override copy(...args: Versioned<[set: Iterable<Word>]>): CharArraySet {
    return super.copy(args.at(-1) as Iterable<Word>);
  }
}

/** Tidies the tokens of versions before 3.1, and otherwise does nothing. Modern replacement: none, or `ClassicFilter`. */
export class StandardFilter extends TokenFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<Input>) {
    const [input] = afterVersion<Input>(args);
    super(versionOf(args).onOrAfter(Version.LUCENE_31) ? input : new ClassicFilter(input));
  }

  incrementToken(): boolean {
    return this.input.incrementToken();
  }
}

/** Puts terms in lower case. Modern replacement: `LowerCaseFilter`, which takes no version. */
export class LowerCaseFilter extends CoreLowerCaseFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<Input>) {
    super(...afterVersion<Input>(args));
  }
}

/** Drops the tokens that a subclass does not accept. Modern replacement: `FilteringTokenFilter`, which takes no version. */
export abstract class FilteringTokenFilter extends CoreFilteringTokenFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<Input>) {
    super(...afterVersion<Input>(args));
  }
}

/** Drops listed words. Modern replacement: `StopFilter`, which takes no version. */
export class StopFilter extends CoreStopFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<[input: TokenStream, stopWords: Iterable<string>]>) {
    super(...afterVersion<[TokenStream, Iterable<string>]>(args));
  }

  /** Makes a set of the words given one by one, or as a list. */
  static override makeStopSet(
    ...args: Versioned<string[] | [stopWords: Iterable<string>, ignoreCase?: boolean]>
  ): CharArraySet {
    return super.makeStopSet(...afterVersion(args as string[]));
  }
}

/** Keeps terms within a range of lengths. Modern replacement: `LengthFilter`, which takes no version. */
export class LengthFilter extends CoreLengthFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<[input: TokenStream, min: number, max: number]>) {
    super(...afterVersion<[TokenStream, number, number]>(args));
  }
}

/** Drops or keeps tokens by type. Modern replacement: `TypeTokenFilter`, which takes no version. */
export class TypeTokenFilter extends CoreTypeTokenFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<[input: TokenStream, stopTypes: Set<string>, useWhiteList?: boolean]>) {
    super(...afterVersion<[TokenStream, Set<string>, boolean?]>(args));
  }
}

/** Strips white space from both ends of terms. Modern replacement: `TrimFilter`, which takes no version. */
export class TrimFilter extends CoreTrimFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<Input>) {
    super(...afterVersion<Input>(args));
  }
}

/** Strips a final `'s`. Modern replacement: `EnglishPossessiveFilter`, which takes no version. */
export class EnglishPossessiveFilter extends CoreEnglishPossessiveFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<Input>) {
    super(...afterVersion<Input>(args));
  }
}

/** Replaces terms with their substrings. Modern replacement: `NGramTokenFilter`, which takes no version. */
export class NGramTokenFilter extends CoreNGramTokenFilter {
  /** Filters a stream; the lengths are 1 and 2 unless given. */
  constructor(...args: Versioned<[input: TokenStream, minGram?: number, maxGram?: number]>) {
    const [input, min = 1, max = 2] = afterVersion<[TokenStream, number?, number?]>(args);
    super(input, min, max);
  }
}

/** Replaces terms with their beginnings. Modern replacement: `EdgeNGramTokenFilter`, which takes no version. */
export class EdgeNGramTokenFilter extends CoreEdgeNGramTokenFilter {
  /** Filters a stream. */
  constructor(...args: Versioned<[input: TokenStream, minGram: number, maxGram: number]>) {
    super(...afterVersion<[TokenStream, number, number]>(args));
  }
}
