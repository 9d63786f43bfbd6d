// The light stemmers that Jacques Savoy published for the CLEF evaluations, as tables of endings.
import { beyond, firstOf, inTurn, type Stem, unaccent } from './rules';

const ACCENTED = 'àáâäòóôöùúûüìíîï';

export const german: Stem = inTurn(
  unaccent(ACCENTED),
  firstOf([5, /ern$/], [4, /e[mnrs]$/], [3, /e$/], [3, /([bdfghklmnt])s$/, '$1']),
  firstOf([5, /est$/], [4, /e[rn]$/], [4, /([bdfghklmnt])st$/, '$1']),
);

export const germanMinimal: Stem = beyond(
  4,
  unaccent('äöü'),
  firstOf([6, /nen$/], [5, /(e[nsr]|se)$/], [0, /[nesr]$/]),
);

/** Spells umlauts and ß in one way. An e is dropped where it stands for an umlaut, but not as in "Quelle" or "Feuer". */
export const germanSpelling: Stem = (word) => {
  let spelled = '';
  let before: 'consonant' | 'vowel' | 'umlaut base' = 'consonant';
  for (const letter of word) {
    if (letter !== 'e' || before !== 'umlaut base')
      spelled += letter === 'ß' ? 'ss' : ('aou'['äöü'.indexOf(letter)] ?? letter);
    if (letter === 'a' || letter === 'o' || (letter === 'u' && before === 'consonant')) before = 'umlaut base';
    else before = 'ueiqyäöü'.includes(letter) ? 'vowel' : 'consonant';
  }
  return spelled;
};

export const spanish: Stem = beyond(
  4,
  unaccent(`${ACCENTED}èéêë`),
  firstOf([0, /eses$/, 'es'], [0, /ces$/, 'z'], [0, /[oae]s?$/]),
);

export const italian: Stem = beyond(5, unaccent(`${ACCENTED}èéêë`), firstOf([0, /([ih]?[ei]|i?[ao])$/]));

export const portuguese: Stem = beyond(
  3,
  firstOf(
    [4, /([rslz])es$/, '$1'],
    [3, /ns$/, 'm'],
    [4, /[eé]is$/, 'el'],
    [4, /ais$/, 'al'],
    [4, /óis$/, 'ol'],
    [4, /is$/, 'il'],
    [3, /[õã]es$/, 'ão'],
    [6, /mente$/],
    [3, /s$/],
  ),
  firstOf([6, /ona$/, 'ão'], [6, /ora$/, 'or'], [6, /esa$/, 'ês']),
  firstOf([4, /[eao]$/]),
  unaccent(`${ACCENTED}èéêëãõç`),
);

export const russian: Stem = inTurn(
  firstOf(
    [6, /[ио]ями$/],
    [5, /(иям|иях|оях|ями|оям|оьв|ами|его|ему|ери|ими|ого|ому|ыми|оев)$/],
    [4, /(ая|яя|ях|юю|ах|ею|их|ия|ию|ьв|ою|ую|ям|ых|ея|ам|ем|ей|ём|ев|ий|им|ое|ой|ом|ов|ые|ый|ым|ми)$/],
    [3, /[аеиоуйыяь]$/],
  ),
  firstOf([3, /[ьи]$/], [3, /нн$/, 'н']),
);

export const swedish: Stem = inTurn(
  firstOf([4, /s$/]),
  firstOf(
    [7, /(elser|heten)$/],
    [6, /(arne|erna|ande|else|aste|orna|aren)$/],
    [5, /(are|ast|het)$/],
    [4, /(ar|er|or|en|at|te|et)$/],
    [3, /[taen]$/],
  ),
);

const frenchAccents = unaccent('àáâôèéêùûîç');

export const french: Stem = inTurn(
  firstOf([5, /([^e])aux$/, '$1al'], [5, /x$/]),
  firstOf([3, /x$/, '', 'next'], [3, /s$/]),
  firstOf(
    [9, /issement$/, 'ir'],
    [8, /issant$/, 'ir'],
    [7, /ivement$/, 'if'],
    [6, /ement$/, 'e'],
    [11, /ficatrice$/, 'fier'],
    [10, /ficateur$/, 'fier'],
    [9, /catrice$/, 'quer'],
    [8, /cateur$/, 'quer'],
    [8, /atrice$/, 'er'],
    [7, /ateur$/, 'er'],
    [6, /trice$/, 'teur', 'next'],
    [5, /ième$/],
    [7, /teuse$/, 'ter'],
    [6, /teur$/, 'ter'],
    [5, /euse$/, 'eu'],
    [8, /ère$/, 'er'],
    [7, /ive$/, 'if'],
    [4, /([fm])olle$/, '$1ou'],
    [9, /nnel(le)?$/, 'n'],
    [4, /ète$/, 'et', 'next'],
    [8, /ique$/, '', 'next'],
    [8, /esse$/, 'e'],
    [7, /inage$/, 'in'],
    [12, /ualisation$/, 'uel'],
    [9, /isat(ion|eur)$/],
    [8, /[ai]tion$/],
  ),
  beyond(4, frenchAccents, (word) => word.replace(/([^\P{L}\u{10000}-\u{10ffff}])\1+/gu, '$1')),
  firstOf([4, /ie$/]),
  beyond(4, firstOf([0, /e?e?r?$/, '', 'next'], [0, /(\p{L})\1$/u, '$1'])),
);

export const frenchMinimal: Stem = beyond(
  5,
  firstOf([0, /aux$/, 'al'], [0, /x$/], [0, /é?e?r?s?$/, '', 'next'], [0, /(\p{L})\1$/u, '$1']),
);

const GERMAN_GROUPS: Record<string, string> = { sch: '$', ch: '§', ei: '%', ie: '&', ig: '#', st: '!' };
const GERMAN_MASKS = Object.fromEntries(Object.entries(GERMAN_GROUPS).map(([group, mask]) => [mask, group]));

/** Jörg Caumanns's stemmer: masks letter groups and doubled letters, strips endings, and unmasks. */
export const germanByMasks: Stem = (text) => {
  const word = text.toLowerCase();
  if (!/^[^\P{L}\u{10000}-\u{10ffff}]*$/u.test(word)) return word;
  let masked = '';
  let saved = 0;
  for (let i = 0; i < word.length; i++) {
    const group = word.startsWith('sch', i) ? 'sch' : word.slice(i, i + 2);
    if (word[i] === masked.at(-1)) {
      masked += '*';
    } else if (word[i] === 'ß') {
      masked += 's*';
      saved++;
    } else if (Object.hasOwn(GERMAN_GROUPS, group)) {
      masked += GERMAN_GROUPS[group];
      saved += group.length - 1;
      i += group.length - 1;
    } else {
      masked += 'aou'['äöü'.indexOf(word[i])] ?? word[i];
    }
  }
  const strip = (stem: string): string => {
    let end = stem.length;
    while (end > 3) {
      const last = stem.slice(end - 2, end);
      if ((end + saved > 5 && last === 'nd') || (end + saved > 4 && (last === 'em' || last === 'er'))) end -= 2;
      else if ('esnt'.includes(last[1])) end--;
      else break;
    }
    return stem.slice(0, end);
  };
  masked = strip(masked);
  if (masked.length > 5 && masked.endsWith('erin*')) masked = strip(masked.slice(0, -1));
  masked = masked.replace(/z$/, 'x').replace(/(.)\*/g, '$1$1');
  const stem = masked.replace(/[$§%&#!]/g, (mask) => GERMAN_MASKS[mask]);
  return stem.length > 4 ? stem.replace('gege', 'ge') : stem;
};
