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
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../Lucene/Util/JavaEnum';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';
import type { CharArraySet } from './Words';

type Input = [input: TokenStream];

/** A stream and more, maybe after a `Version` and a flag that must be true. */
export type Gapped<Rest extends unknown[]> =
  | Versioned<[input: TokenStream, ...Rest]>
  | [matchVersion: Version, enablePositionIncrements: boolean, input: TokenStream, ...Rest];

function afterFlag<Rest extends unknown[]>(args: Gapped<Rest>): [TokenStream, ...Rest] {
  const rest = afterVersion(args as unknown[]);
  if (rest[0] === false) {
    throw new IllegalArgumentException(
      'enablePositionIncrements=false is not supported anymore as of Lucene 4.4 as it can create broken token streams',
    );
  }
  return (rest[0] === true ? rest.slice(1) : rest) as [TokenStream, ...Rest];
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
  constructor(...args: Gapped<[]>) {
    super(...afterFlag<[]>(args));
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
  constructor(...args: Gapped<[min: number, max: number]>) {
    super(...afterFlag<[number, number]>(args));
  }
}

/** Drops or keeps tokens by type. Modern replacement: `TypeTokenFilter`, which takes no version. */
export class TypeTokenFilter extends CoreTypeTokenFilter {
  /** Filters a stream. */
  constructor(...args: Gapped<[stopTypes: Set<string>, useWhiteList?: boolean]>) {
    super(...afterFlag<[Set<string>, boolean?]>(args));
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
  /** Filters a stream. A side, or its label, must be the front. */
  constructor(
    ...args:
      | Versioned<[input: TokenStream, minGram: number, maxGram: number]>
      | Versioned<[input: TokenStream, side: EdgeNGramTokenFilter.Side | string, minGram: number, maxGram: number]>
  ) {
    const [input, ...rest] = afterVersion(args as unknown[]) as [TokenStream, ...unknown[]];
    if (rest.length > 2 && String(rest[0]).toLowerCase() !== 'front') {
      throw new IllegalArgumentException(
        'Side.BACK is not supported anymore as of Lucene 4.4, use ReverseStringFilter up-front and afterward',
      );
    }
    super(input, ...(rest.slice(-2) as [number, number]));
  }
}

export namespace EdgeNGramTokenFilter {
  /** The end of a term from which its n-grams are taken. */
  export class Side extends JavaEnum {
    /** The beginning. */
    static readonly FRONT: Side = new Side('FRONT');
    /** The end, which is refused. */
    static readonly BACK: Side = new Side('BACK');
  }
}
