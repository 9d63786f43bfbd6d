import { SnowballStemmer } from './SnowballProgram';

/** Stems Basque. */
export class BasqueStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Basque';
}

/** Stems Catalan. */
export class CatalanStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Catalan';
}

/** Stems Danish. */
export class DanishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Danish';
}

/** Stems Dutch. */
export class DutchStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Dutch';
}

/** Stems English. */
export class EnglishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'English';
}

/** Stems Finnish. */
export class FinnishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Finnish';
}

/** Stems French. */
export class FrenchStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'French';
}

/** Stems German. */
export class GermanStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'German';
}

/** Stems German in which umlauts may be spelled ae, oe and ue. */
export class German2Stemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'German2';
}

/** Stems Hungarian. */
export class HungarianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Hungarian';
}

/** Stems Irish. */
export class IrishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Irish';
}

/** Stems Italian. */
export class ItalianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Italian';
}

/** Stems Norwegian. */
export class NorwegianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Norwegian';
}

/** Stems English by Porter's algorithm of 1980. */
export class PorterStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Porter';
}

/** Stems Portuguese. */
export class PortugueseStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Portuguese';
}

/** Stems Romanian. */
export class RomanianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Romanian';
}

/** Stems Russian. */
export class RussianStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Russian';
}

/** Stems Spanish. */
export class SpanishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Spanish';
}

/** Stems Swedish. */
export class SwedishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Swedish';
}

/** Stems Turkish. */
export class TurkishStemmer extends SnowballStemmer {
  /** @internal */
  static override readonly language = 'Turkish';
}
