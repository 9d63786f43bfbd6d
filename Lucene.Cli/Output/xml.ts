import { unicodeEscape } from './Terminal';

/** What XML 1.0 cannot hold even as a character reference. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const FORBIDDEN_OR_BACKSLASH = new RegExp(`${FORBIDDEN.source}|\\\\`, 'gu');
const ENTITIES = new Map([
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['&', '&amp;'],
  ['"', '&quot;'],
]);

export type Attributes = Record<string, string | number | undefined>;

/**
 * An element with text, or without it just the start tag. If the text or an attribute holds what XML forbids, the
 * element is marked `escaped="true"`, and those characters and all backslashes in it are written as `\uXXXX`.
 */
export function xmlTag(name: string, attributes: Attributes, text?: string): string {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const escaped = [text ?? '', ...present.map(([, value]) => String(value))].some((each) => FORBIDDEN.test(each));
  const encode = (raw: string): string =>
    (escaped ? raw.replace(FORBIDDEN_OR_BACKSLASH, unicodeEscape) : raw).replace(
      /[<>&"\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
      (character) => ENTITIES.get(character) ?? `&#${character.charCodeAt(0)};`,
    );
  if (escaped) present.push(['escaped', 'true']);
  const start = `<${name}${present.map(([key, value]) => ` ${key}="${encode(String(value))}"`).join('')}>`;
  return text === undefined ? start : `${start}${encode(text)}</${name}>`;
}
