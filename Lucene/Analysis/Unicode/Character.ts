import { codePointIn, putCodePoint } from '../Chars';
import { characters } from '../generated/characters';
import { CodePointTable } from './Runs';

const LETTER = 1;
const DIGIT = 2;
const WHITESPACE = 4;

let kinds: CodePointTable<Uint8Array> | undefined;
let lowerShifts: CodePointTable<Int32Array> | undefined;
let upperShifts: CodePointTable<Int32Array> | undefined;

function kindOf(char: number | string): number {
  kinds ??= new CodePointTable<Uint8Array>(characters.kinds, Uint8Array);
  return kinds.get(typeof char === 'number' ? char : (char.codePointAt(0) ?? 0));
}

/** The lower case of one code point. It never moves into or out of the basic plane. */
export function lowerCaseOf(codePoint: number): number {
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 32 : codePoint;
  lowerShifts ??= new CodePointTable<Int32Array>(characters.toLower, Int32Array);
  return codePoint + lowerShifts.get(codePoint);
}

/** The upper case of one code point. */
export function upperCaseOf(codePoint: number): number {
  upperShifts ??= new CodePointTable<Int32Array>(characters.toUpper, Int32Array);
  return codePoint + upperShifts.get(codePoint);
}

/** Lower-cases `chars[0, length)` in place. */
export function lowerCaseChars(chars: Uint16Array, length: number): void {
  for (let i = 0; i < length;) i = putCodePoint(lowerCaseOf(codePointIn(chars, i, length)), chars, i);
}

/** The parts of `java.lang.Character` that tokenizers use, fixed at Unicode 13 (Java 17) whatever the Node version. */
export abstract class Character {
  /** Whether a code point, or the first of a string, is a letter. */
  static isLetter(char: number | string): boolean {
    return (kindOf(char) & LETTER) !== 0;
  }

  /** Whether it is a decimal digit of any script. */
  static isDigit(char: number | string): boolean {
    return (kindOf(char) & DIGIT) !== 0;
  }

  /** Whether it is a letter or a decimal digit. */
  static isLetterOrDigit(char: number | string): boolean {
    return (kindOf(char) & (LETTER | DIGIT)) !== 0;
  }

  /** Whether it is white space. No-break spaces are not. */
  static isWhitespace(char: number | string): boolean {
    return (kindOf(char) & WHITESPACE) !== 0;
  }

  /** The lower case of a code point, regardless of locale and context. */
  static toLowerCase(codePoint: number): number {
    return lowerCaseOf(codePoint);
  }

  /** The upper case of a code point, regardless of locale and context. */
  static toUpperCase(codePoint: number): number {
    return upperCaseOf(codePoint);
  }
}
