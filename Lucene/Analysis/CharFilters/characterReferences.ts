import { htmlEntities } from '../generated/htmlEntities';

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|([a-zA-Z][a-zA-Z\d]{1,7}))(;|$)/y;

let entities: Map<string, string> | undefined;

function loadEntities(): Map<string, string> {
  const byName = new Map<string, string>();
  for (const [name, code] of htmlEntities.split(' ').map((entry) => entry.split('='))) {
    byName.set(name, String.fromCharCode(parseInt(code, 36)));
  }
  for (const name of ['quot', 'copy', 'gt', 'lt', 'reg', 'amp'])
    byName.set(name.toUpperCase(), byName.get(name) as string);
  return byName.set('apos', "'").set('nbsp', ' ');
}

function referenceAt(text: string, start: number): RegExpExecArray | null {
  REFERENCE.lastIndex = start;
  return REFERENCE.exec(text);
}

/** The number in a numeric reference, or NaN. */
function codeOf([, decimal, hex]: RegExpExecArray): number {
  return decimal?.length <= 7 ? Number(decimal) : hex?.length <= 6 ? parseInt(hex, 16) : NaN;
}

/** What the reference at `text[start]` stands for, and where it ends; null if there is none. */
export function decodeReference(text: string, start: number): [decoded: string, end: number] | null {
  const match = referenceAt(text, start);
  if (match === null) return null;
  const end = start + match[0].length;
  if (match[3] !== undefined) {
    const named = (entities ??= loadEntities()).get(match[3]);
    return named === undefined ? null : [named, end];
  }
  const code = codeOf(match);
  if (!(code <= 0x10ffff)) return null;
  if (code < 0xd800 || code > 0xdfff) return [String.fromCodePoint(code), end];
  const next = code < 0xdc00 ? referenceAt(text, end) : null;
  const low = next?.[4] === ';' ? codeOf(next) : NaN;
  if (next !== null && low >= 0xdc00 && low <= 0xdfff) return [String.fromCharCode(code, low), end + next[0].length];
  return ['\ufffd', end];
}
