// The Snowball stemmers of Lucene 3 and 4. Six of them have changed since.
import { SnowballStemmer } from '../../../Lucene/Analysis/Languages/SnowballProgram';

export { SnowballProgram, SnowballStemmer } from '../../../Lucene/Analysis/Languages/SnowballProgram';
export {
  BasqueStemmer,
  CatalanStemmer,
  DanishStemmer,
  DutchStemmer,
  EnglishStemmer,
  HungarianStemmer,
  IrishStemmer,
  ItalianStemmer,
  NorwegianStemmer,
  PorterStemmer,
  RomanianStemmer,
  SpanishStemmer,
  SwedishStemmer,
  TurkishStemmer,
} from '../../../Lucene/Analysis/Languages/snowballStemmers';

/** Stems Finnish, as in 2012. Modern replacement: the core's class of this name. */
export class FinnishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Finnish';
  /** @internal */
  static override readonly era = 3;
}

/** Stems French, as in 2012. Modern replacement: the core's class of this name. */
export class FrenchStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'French';
  /** @internal */
  static override readonly era = 3;
}

/** Stems German, as in 2012. Modern replacement: the core's class of this name. */
export class GermanStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'German';
  /** @internal */
  static override readonly era = 3;
}

/** Stems German in which umlauts may be spelled ae, oe and ue, as in 2012. Modern replacement: the core's class of this name. */
export class German2Stemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'German2';
  /** @internal */
  static override readonly era = 3;
}

/** Stems Portuguese, as in 2012. Modern replacement: the core's class of this name. */
export class PortugueseStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Portuguese';
  /** @internal */
  static override readonly era = 3;
}

/** Stems Russian, as in 2012. Modern replacement: the core's class of this name. */
export class RussianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Russian';
  /** @internal */
  static override readonly era = 3;
}
