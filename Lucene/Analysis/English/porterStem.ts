// M. F. Porter, "An algorithm for suffix stripping" (1980), with the author's later `bli` and `logi` rules.

type Rule = readonly [suffix: string, replacement: string];

const [E, I, L, S, T, W, X, Y, Z] = Array.from('eilstwxyz', (letter) => letter.charCodeAt(0));
/** Bits for a, e, i, o and u, counted from `a`. */
const VOWELS = 0x104111;

/** Groups `suffix>replacement` rules by their last letter. The first that fits a word is the only one tried. */
function ruleTable(rules: string): Rule[][] {
  const table: Rule[][] = [];
  for (const rule of rules.split(' ')) {
    const [suffix, replacement = ''] = rule.split('>');
    (table[suffix.charCodeAt(suffix.length - 1) - 0x61] ??= []).push([suffix, replacement]);
  }
  return table;
}

const DOUBLE_SUFFIXES = ruleTable(
  'ational>ate tional>tion enci>ence anci>ance izer>ize bli>ble alli>al entli>ent eli>e ousli>ous ization>ize ' +
    'ation>ate ator>ate alism>al iveness>ive fulness>ful ousness>ous aliti>al iviti>ive biliti>ble logi>log',
);
const ADJECTIVE_SUFFIXES = ruleTable('icate>ic ative alize>al iciti>ic ical>ic ful ness');
const LAST_SUFFIXES = ruleTable('al ance ence er ic able ible ant ement ment ent ion ou ism ate iti ous ive ize');

function isPlainVowel(unit: number): boolean {
  return unit >= 0x61 && unit <= 0x7a && ((VOWELS >> (unit - 0x61)) & 1) !== 0;
}

/** A `y` is a vowel after a consonant, so a run of them alternates. */
function isVowelAt(word: Uint16Array, index: number): boolean {
  let first = index;
  while (first >= 0 && word[first] === Y) first--;
  return (first < 0 || isPlainVowel(word[first])) === ((index - first) % 2 === 0);
}

/** Twice Porter's measure of `word[0, end)`, plus one if it ends in a vowel; 0 only if it has no vowel. */
function alternations(word: Uint16Array, end: number): number {
  let count = 0;
  let inVowel = false;
  for (let i = 0; i < end; i++) {
    const vowel: boolean = word[i] === Y ? i > 0 && !inVowel : isPlainVowel(word[i]);
    if (vowel !== inVowel) count++;
    inVowel = vowel;
  }
  return count;
}

function measure(word: Uint16Array, end: number): number {
  return alternations(word, end) >> 1;
}

function endsWith(word: Uint16Array, end: number, suffix: string): boolean {
  if (suffix.length > end) return false;
  for (let i = 1; i <= suffix.length; i++) if (word[end - i] !== suffix.charCodeAt(suffix.length - i)) return false;
  return true;
}

function endsDoubled(word: Uint16Array, end: number): boolean {
  return end >= 2 && word[end - 1] === word[end - 2] && !isVowelAt(word, end - 1);
}

/** Consonant, vowel, consonant other than w, x and y: as in `hop`. */
function endsShort(word: Uint16Array, end: number): boolean {
  if (end < 3 || word[end - 1] === W || word[end - 1] === X || word[end - 1] === Y) return false;
  return !isVowelAt(word, end - 1) && isVowelAt(word, end - 2) && !isVowelAt(word, end - 3);
}

function stripPlural(word: Uint16Array, end: number): number {
  if (word[end - 1] !== S) return end;
  if (endsWith(word, end, 'sses') || endsWith(word, end, 'ies')) return end - 2;
  return word[end - 2] === S ? end : end - 1;
}

function stripParticiple(word: Uint16Array, end: number): number {
  if (endsWith(word, end, 'eed')) return measure(word, end - 3) > 0 ? end - 1 : end;
  const stem = end - (endsWith(word, end, 'ed') ? 2 : endsWith(word, end, 'ing') ? 3 : 0);
  if (stem === end || alternations(word, stem) === 0) return end;
  if (endsDoubled(word, stem)) {
    const last = word[stem - 1];
    return last === L || last === S || last === Z ? stem : stem - 1;
  }
  const lostAnE =
    endsWith(word, stem, 'at') ||
    endsWith(word, stem, 'bl') ||
    endsWith(word, stem, 'iz') ||
    (measure(word, stem) === 1 && endsShort(word, stem));
  if (!lostAnE) return stem;
  word[stem] = E;
  return stem + 1;
}

function applyRules(table: Rule[][], minMeasure: number, word: Uint16Array, end: number): number {
  const letter = word[end - 1] - 0x61;
  const rules = letter >= 0 && letter < table.length ? table[letter] : undefined;
  if (rules === undefined) return end;
  for (const rule of rules) {
    const suffix = rule[0];
    if (!endsWith(word, end, suffix)) continue;
    let stem = end - suffix.length;
    if (measure(word, stem) < minMeasure) return end;
    if (suffix === 'ion' && word[stem - 1] !== S && word[stem - 1] !== T) return end;
    for (let i = 0; i < rule[1].length; i++) word[stem++] = rule[1].charCodeAt(i);
    return stem;
  }
  return end;
}

/** Stems the lower-case English word `word[0, length)` in place, and returns its new length, which is never greater. */
export function porterStem(word: Uint16Array, length: number): number {
  if (length <= 2) return length;
  let end = stripParticiple(word, stripPlural(word, length));
  if (word[end - 1] === Y && alternations(word, end - 1) > 0) word[end - 1] = I;
  end = applyRules(DOUBLE_SUFFIXES, 1, word, end);
  end = applyRules(ADJECTIVE_SUFFIXES, 1, word, end);
  end = applyRules(LAST_SUFFIXES, 2, word, end);
  if (word[end - 1] === E) {
    const size = measure(word, end);
    if (size > 1 || (size === 1 && !endsShort(word, end - 1))) end--;
  }
  return word[end - 1] === L && endsDoubled(word, end) && measure(word, end) > 1 ? end - 1 : end;
}
