import { ParseException } from '../ParseException';
import type { Dialect } from './Dialect';

/** Puts a backslash before each character that has a meaning in the syntax. */
export function escapeSyntax(text: string, dialect: Dialect): string {
  return text.replace(dialect === 3 ? /[\\+\-!():^[\]"{}~*?|&]/g : /[\\+\-!():^[\]"{}~*?|&/]/g, '\\$&');
}

/** Removes escaping backslashes, and turns `\u0041` into `A`. */
export function unescapeSyntax(text: string, dialect: Dialect): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:u(.{0,4})|(.?))/gs, (_all, digits: string | undefined, character: string) => {
    if (digits === undefined) {
      if (character === '') throw new ParseException('Term can not end with escape character.');
      return character;
    }
    const stray = /[^0-9a-fA-F]/.exec(digits);
    const problem = dialect === 3 ? 'None-hex character in unicode' : 'Non-hex character in Unicode';
    if (stray !== null) throw new ParseException(`${problem} escape sequence: ${stray[0]}`);
    if (digits.length < 4) throw new ParseException('Truncated unicode escape sequence.');
    return String.fromCharCode(parseInt(digits, 16));
  });
}

const SHORT_ESCAPES: Record<string, string> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

/** Writes text as the inside of a Java string literal, for error messages. The parsers before 9 drop NUL. */
export function quoteForMessage(text: string, dialect: Dialect): string {
  return (dialect === 9 ? text : text.replaceAll('\0', '')).replace(/["'\\]|[^ -~]/g, (c) => {
    const unit = c.charCodeAt(0);
    return `\\${SHORT_ESCAPES[c] ?? (unit >= 0x20 && unit <= 0x7e ? c : `u${unit.toString(16).padStart(4, '0')}`)}`;
  });
}
