// Snowball's Dutch algorithm, with the departures that the output of Lucene 3.0 shows.
import { unaccent } from '../../../../../Lucene/Analysis/Languages/Stemming/rules';

const withoutAccents = unaccent('äáëéüúïöó');
const V = '[aeiouyè]';
const C = '[^aeiouyè]';
const SYLLABLE = new RegExp(V + C);
const GLIDE = new RegExp(`^y|(${V})(y|i(?=${V}))`, 'g');
const EN = new RegExp(`(?<=${C})(?<!gem)ene?$`);
const E = new RegExp(`(?<=${C})e$`);
const LONG_VOWEL = new RegExp(`(?<=${C})([aeouyè])\\1(?=[^aeiouyèI]$)`);

/** Where the first syllable from `from` on ends. */
function afterSyllable(word: string, from: number): number {
  const found = word.slice(from).search(SYLLABLE);
  return found < 0 ? Infinity : from + found + 2;
}

/** The word without an ending that starts at or after `region`, or else null. */
function without(word: string, ending: RegExp, region: number): string | null {
  const at = word.search(ending);
  return at >= region ? word.slice(0, at) : null;
}

function undoubled(word: string | null): string | null {
  return word?.replace(/([ktdnmf])\1$/, '$1') ?? null;
}

function withoutInflection(word: string, region: number): string {
  if (word.endsWith('heden')) return word.slice(0, region) + word.slice(region).replaceAll('heden', 'heid');
  return undoubled(without(word, EN, region)) ?? without(word, /(?<![aeiouyèj])se?$/, region) ?? word;
}

function withoutDerivation(word: string, first: number, second: number, lostE: boolean): string {
  const verb = without(word, /(end|ing)$/, second);
  const base = verb ?? word;
  if (base.endsWith('ig')) return without(base, /(?<!e)ig$/, second) ?? base;
  const noun = without(word, /lijk$/, second);
  if (noun !== null) return undoubled(without(noun, E, first)) ?? noun;
  return undoubled(verb) ?? without(word, lostE ? /baa?r$/ : /baar$/, second) ?? word;
}

export function dutch(text: string, stems?: ReadonlyMap<string, string>): string {
  let word = text.toLowerCase();
  if (!/^\p{L}+$/u.test(word)) return word;
  if (stems?.has(word)) return stems.get(word) as string;
  word = withoutAccents(word).replace(GLIDE, (all, vowel = '') => vowel + all.at(-1)?.toUpperCase());
  const first = Math.max(3, afterSyllable(word, 0));
  word = withoutInflection(word, first);
  const shorter = undoubled(without(word, E, first));
  word = shorter ?? word;
  const second = afterSyllable(word, first - 1);
  const adjective = without(word, /(?<!c)heid$/, second);
  if (adjective !== null) word = undoubled(without(adjective, EN, first)) ?? adjective;
  return withoutDerivation(word, first, second, shorter !== null)
    .replace(LONG_VOWEL, '$1')
    .toLowerCase();
}
