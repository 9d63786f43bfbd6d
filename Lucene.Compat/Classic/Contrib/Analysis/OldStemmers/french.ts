// Snowball's French algorithm, with the departures that the output of Lucene 3.0 shows: several endings can come off
// one word, and the capitals that mark glides stay in the stem.
const VOWELS = 'aeiouyâàëéêèïîôüùû';
const V = `[${VOWELS}]`;
const C = `[^${VOWELS}]`;
const FIRST_SYLLABLE = new RegExp(`${V}${C}(.+)`);
const AFTER_VOWEL = new RegExp(`^(?=....)(?:${V}${V}.|.${C}*${V}|.(?=${C}*$))(.*)`);

/** The part of a word within which an ending must lie. It is empty if the word has no such part. */
type Region = (word: string) => string;
const R1: Region = (word) => FIRST_SYLLABLE.exec(word)?.[1] ?? '';
const R2: Region = (word) => R1(R1(word));
const RV: Region = (word) => AFTER_VOWEL.exec(word)?.[1] ?? '';
const ANY: Region = (word) => word;
const ifR2 =
  (region: Region): Region =>
  (word) =>
    R2(word) === '' ? '' : region(word);

/** Gives the changed word, or null. */
type Rule = (word: string) => string | null;

function rule(region: Region, endings: string, replacement = ''): Rule {
  const pattern = new RegExp(`(?:${endings})$`);
  return (word) => {
    const found = pattern.exec(region(word));
    return found === null ? null : word.slice(0, word.length - found[0].length) + replacement;
  };
}

/** Applies `then` only to words whose region has one of `endings`. */
function where(endings: string, then: Rule, region = ANY): Rule {
  const condition = rule(region, endings);
  return (word) => (condition(word) === null ? null : then(word));
}

function either(...rules: Rule[]): Rule {
  return (word) => rules.reduce<string | null>((result, next) => result ?? next(word), null);
}

function each(...rules: Rule[]): Rule {
  return (word) => rules.reduce<string | null>((result, next) => next(result ?? word) ?? result, null);
}

const AGENT = 'at(?:rice|eur|ion)s?';
const IVE = 'i(?:f|ve)s?';

const derivation = each(
  rule(R2, '(?:ance|iqUe|isme|able|iste)s?'),
  rule(R2, 'logies?', 'log'),
  rule(R2, 'u[st]ions?', 'u'),
  rule(R2, 'ences?', 'ent'),
  either(rule(R2, `ic${AGENT}`), rule(ifR2(ANY), `ic${AGENT}`, 'iqU'), rule(R2, AGENT)),
  either(rule(R2, 'eusements?'), rule(ifR2(ANY), 'eusements?', 'eux')),
  ...['ativ', 'iv', 'abl', 'iqU'].map((before) => rule(R2, `${before}ements?`)),
  where(`${C}issements?`, rule(R1, 'issements?')),
  rule(RV, 'ements?'),
  either(rule(R2, 'abilités?'), rule(ifR2(ANY), 'abilités?', 'abl')),
  either(rule(R2, 'icités?'), rule(ifR2(ANY), 'icités?', 'iqU')),
  rule(R2, '(?:iv)?ités?'),
  either(rule(R2, `icat${IVE}`), rule(ifR2(ANY), `icat${IVE}`, 'iqU')),
  rule(R2, `(?:at)?${IVE}`),
  rule(ANY, 'eaux', 'eau'),
  rule(R1, 'aux', 'al'),
  either(rule(R2, 'euses?'), rule(ifR2(R1), 'euses?', 'eux')),
  rule(R2, 'eux'),
);
const adverb = each(rule(RV, 'amment', 'ant'), rule(RV, 'emment', 'ent'), rule(RV, `(?<=${V})ments?`));
const verbInI = rule(
  RV,
  `(?<=${C})(?:î(?:mes|t|tes)|i(?:es?|s|t|r(?:a[is]?|aIent|ai[st]|ent|i?ez|i?ons|ont)?|ss(?:aIent|ai[st]|ante?s?|es?|ent|i?ez|i?ons))?)`,
);
const otherVerb = each(
  rule(RV, 'ée?s?|èrent|er(?:a[is]?|aIent|ai[st]|i?ez|i?ons|ont)?|i?ez'),
  rule(RV, 'e?(?:â(?:mes|t|tes)|a(?:i[st]?|ît|Ient|nte?s?|s|ss(?:es?|ent|iez|ions))?)'),
  rule(R2, 'ions'),
);
const verb = either(verbInI, otherVerb);
const residue = each(
  rule(ANY, '(?<=[^aiouès])s'),
  where('[st]ion', rule(R2, 'ion'), RV),
  rule(RV, '[iI](?:ère|er)', 'i'),
  rule(RV, 'e'),
  where('guë', rule(RV, 'ë')),
);
const LAST_ACCENT = new RegExp(`[éè](?=${C}+$)`);

function markGlides(word: string): string {
  const letters = [...word];
  const isVowel = (at: number): boolean => VOWELS.includes(letters[at] ?? '-');
  letters.forEach((letter, at) => {
    const [before, after] = [isVowel(at - 1), isVowel(at + 1)];
    if (letter === 'y' ? before || after : 'ui'.includes(letter) && before && after) letters[at] = letter.toUpperCase();
    if (letter === 'u' && letters[at - 1] === 'q') letters[at] = 'U';
  });
  return letters.join('');
}

export function french(text: string): string {
  if (!/^\p{L}+$/u.test(text) || /^.+\p{Lu}/u.test(text)) return text;
  const word = markGlides(text.toLowerCase());
  const derived = derivation(word);
  const adjective = adverb(derived ?? word);
  const base = adjective ?? derived;
  const changed = derived !== null && adjective === null ? derived : (verb(base ?? word) ?? base);
  const stem = changed?.replace(/Y$/, 'i').replace(/ç$/, 'c') ?? residue(word) ?? word;
  return stem.replace(/(?<=[eo]n)n$|(?<=et)t$|(?<=ei?l)l$/, '').replace(LAST_ACCENT, 'e');
}
