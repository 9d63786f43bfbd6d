/* eslint-disable @typescript-eslint/no-require-imports -- each language loads when it is first used */
import type { Stem } from './rules';

const original = (name: string): Stem => require('snowball-stemmers').newStemmer(name).stem;

/** Snowball 2, as in Lucene 9. */
const CURRENT: Record<string, () => Stem> = {
  Basque: () => original('basque'),
  Catalan: () => original('catalan'),
  Danish: () => require('@orama/stemmers/danish').stemmer,
  Dutch: () => require('@orama/stemmers/dutch').stemmer,
  English: () => original('english'),
  Finnish: () => require('@orama/stemmers/finnish').stemmer,
  French: () => require('@orama/stemmers/french').stemmer,
  German: () => require('@orama/stemmers/german').stemmer,
  German2: () => withUmlauts(CURRENT.German()),
  Hungarian: () => require('@orama/stemmers/hungarian').stemmer,
  Irish: () => require('@orama/stemmers/irish').stemmer,
  Italian: () => require('@orama/stemmers/italian').stemmer,
  Norwegian: () => require('@orama/stemmers/norwegian').stemmer,
  Porter: () => original('porter'),
  Portuguese: () => require('@orama/stemmers/portuguese').stemmer,
  Romanian: () => require('@orama/stemmers/romanian').stemmer,
  Russian: () => require('@orama/stemmers/russian').stemmer,
  Spanish: () => require('@orama/stemmers/spanish').stemmer,
  Swedish: () => require('@orama/stemmers/swedish').stemmer,
  Turkish: () => require('@orama/stemmers/turkish').stemmer,
};

/** Where the Snowball of Lucene 3 and 4 differs. */
const OLD: Record<string, () => Stem> = {
  Finnish: () => original('finnish'),
  French: () => original('french'),
  German: () =>
    amend(CURRENT.German(), (word, stem) => (/ni(ss|ß)e[ns]?$/.test(word) && stem.endsWith('nis') ? `${stem}s` : stem)),
  German2: () => withUmlauts(OLD.German()),
  Portuguese: () =>
    amend(CURRENT.Portuguese(), (word, stem) =>
      /uç(ão|ões)$/.test(word) && stem.endsWith('u') ? word.replace(/(o|es)$/, '') : stem,
    ),
  Russian: () => original('russian'),
};

function amend(stem: Stem, correct: (word: string, stem: string) => string): Stem {
  return (word) => correct(word, stem(word));
}

const KEPT_SHARP_S = '\uffff';

/** Reads ae, oe and ue as umlauts, unless the u stands between vowels. Nothing changes in the four letters from a "qu". */
function withUmlauts(stem: Stem): Stem {
  const umlauts: Record<string, string> = { ae: 'ä', oe: 'ö', ue: 'ü' };
  return (word) =>
    stem(
      word
        .replace(
          /([aeiouyäöü])([uy])(?=[aeiouyäöü])/g,
          (_, vowel: string, glide: string) => vowel + glide.toUpperCase(),
        )
        .replace(/qu.{0,2}|[aou]e/g, (part) => umlauts[part] ?? part.replaceAll('ß', KEPT_SHARP_S)),
    ).replaceAll(KEPT_SHARP_S, 'ß');
}

export const NAMES = Object.keys(CURRENT);

/** The stemmer of one of `NAMES`. */
export function snowball(name: string, old: boolean): Stem {
  return ((old && OLD[name]) || CURRENT[name])();
}
