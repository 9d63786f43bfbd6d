// Builds the keys of Java's collators from recorded weights. It imports only those, and loads on first use.
import { collationWeights } from '../generated/collationWeights';

/** What a character, or a pair that sorts as one letter, adds to each of the three levels of a key. */
type Weights = [primary: number[], secondary: number[], tertiary: number[]];

/** The secondary weight of a letter itself. */
const BASE = 1;
const UNKNOWN_CHARACTER = 0x8000;
const PLAIN = ['de', 'en', 'it', 'nl', 'pt'];
export const LANGUAGES = [...PLAIN, ...Object.keys(collationWeights)].sort();

const tables = new Map<string, Map<string, Weights>>();

function tableOf(language: string): Map<string, Weights> {
  if (!tables.has(language)) {
    const numbers = (list: string): number[] => (list === '' ? [] : list.split('.').map((each) => parseInt(each, 36)));
    const entries = collationWeights[language].split(' ').map((entry) => {
      const [text, ...levels] = entry.split(',').map(numbers);
      return [String.fromCharCode(...text), levels as Weights] as const;
    });
    tables.set(language, new Map(entries));
  }
  return tables.get(language) as Map<string, Weights>;
}

export function collationKey(text: string, language: string, strength: number): Uint8Array {
  const table = tableOf(PLAIN.includes(language) ? '' : language);
  const primary: number[] = [];
  const tertiary: number[] = [];
  const accents: number[] = [];
  for (let i = 0; i < text.length;) {
    const isPair = i + 1 < text.length && (table.has(text.slice(i, i + 2)) || (text.codePointAt(i) as number) > 0xffff);
    const piece = text.slice(i, (i += isPair ? 2 : 1));
    const weights = table.get(piece) ?? unknown(piece);
    primary.push(...weights[0]);
    tertiary.push(...weights[2]);
    accents.push(
      ...(language === 'fr'
        ? byLetter(weights[1].toReversed()).flatMap(([base, ...marks]) => [base, ...marks.reverse()])
        : weights[1]),
    );
  }
  // French compares letters from the end, and the accents of each before the letter itself.
  const secondary =
    language !== 'fr'
      ? accents
      : byLetter(accents)
          .reverse()
          .flatMap((letter) => (letter[0] === BASE ? [...letter.slice(1), BASE] : letter));
  const exact = strength === 3 ? [0].concat(Array.from({ length: text.length }, (_, i) => text.charCodeAt(i))) : [];
  const units = primary.concat(0, strength > 0 ? secondary : [], 0, strength > 1 ? tertiary : [], exact);
  const key = new Uint8Array(2 * units.length);
  units.forEach((unit, i) => key.set([unit >> 8, unit], 2 * i));
  return key;
}

function byLetter(secondary: number[]): number[][] {
  const letters: number[][] = [];
  for (const weight of secondary) {
    if (weight === BASE || letters.length === 0) letters.push([]);
    letters[letters.length - 1].push(weight);
  }
  return letters;
}

/** A character that the language does not know sorts after all others, by its code. */
function unknown(piece: string): Weights {
  const primary = [UNKNOWN_CHARACTER, ...piece.split('').map((unit) => unit.charCodeAt(0) + 1)];
  return [primary, primary.map(() => 1), primary.map(() => 1)];
}
