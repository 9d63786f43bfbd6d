import { htmlTagRules } from '../generated/htmlTagRules';
import { Grammar } from '../Lexing/Grammar';
import { Matcher } from '../Lexing/Matcher';
import { decodeReference } from './characterReferences';
import type { OffsetCorrections } from './OffsetCorrections';

/** Their tags vanish. Every other tag becomes a line break, as it separates words. */
const INLINE_ELEMENTS = new Set(
  (
    'a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select small span strike ' +
    'strong sub sup textarea tt u var'
  ).split(' '),
);

const SPACE = '[\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]';
const TAG_HEAD = `<(/?)${SPACE}*([:_\\p{ID_Start}][-.:\\p{ID_Continue}]*)`;
const MARKUP = /[<&]/g;
const END_TAG_TAIL = new RegExp(`${SPACE}*>`, 'y');
const SCRIPT_END = new RegExp(`<!--|</${SPACE}*script${SPACE}*>`, 'gi');
const STYLE_END = new RegExp(`<!--|</${SPACE}*style${SPACE}*>`, 'gi');
const IN_COMMENT = /<!--#|-->/g;
const IN_CODE_COMMENT = /<!--#|-->|['"]/g;
const IN_INCLUDE = /-->|['"]/g;

let tagHead: RegExp | undefined;

/** One pass over one HTML text. Markup that is not well formed stays as text. */
export class HtmlStripper {
  readonly #text: string;
  readonly #keptTags: ReadonlySet<string>;
  readonly #corrections: OffsetCorrections;
  readonly #tagTails = new Matcher(Grammar.of(htmlTagRules), true);
  #output = '';
  #copied = 0;
  /** The first `>` that has not been passed, remembered so that many `<?` cannot each search the whole text. */
  #nextClose = -1;

  constructor(text: string, keptTags: ReadonlySet<string>, corrections: OffsetCorrections) {
    this.#text = text;
    this.#keptTags = keptTags;
    this.#corrections = corrections;
  }

  strip(): string {
    const text = this.#text;
    for (let i = 0, found; (found = this.#find(MARKUP, i));) {
      const start = found.index;
      if (found[0] === '&') {
        const reference = decodeReference(text, start);
        i = reference === null ? start + 1 : this.#replace(start, reference[1], reference[0]);
      } else if (text[start + 1] === '!') {
        i = this.#declaration(start);
      } else if (text[start + 1] === '?') {
        const close = this.#closeAfter(start);
        const isClosed = close < text.length && close > start + 2 && '?/'.includes(text[close - 1]);
        i = isClosed ? this.#replace(start, close + 1, '') : start + 1;
      } else {
        i = this.#tag(start);
      }
    }
    return this.#output + text.slice(this.#copied);
  }

  // The methods below handle the construct at `start`, and return where to go on.

  #declaration(start: number): number {
    const text = this.#text;
    if (text.startsWith('<!--', start)) return this.#replace(start, this.#commentEnd(IN_COMMENT, start + 4), '');
    if (text.startsWith('<![CDATA[', start)) {
      const close = text.indexOf(']]>', this.#replace(start, start + '<![CDATA['.length, ''));
      return close < 0 ? text.length : this.#replace(close, close + 3, '');
    }
    const close = this.#closeAfter(start);
    return close < text.length ? this.#replace(start, close + 1, '') : close;
  }

  #tag(start: number): number {
    const text = this.#text;
    const head = this.#find((tagHead ??= new RegExp(TAG_HEAD, 'uy')), start);
    if (head === null) return start + 1;
    const name = head[2].toLowerCase();
    const isEndTag = head[1] === '/';
    const isKept = this.#keptTags.has(name);
    const isCode = name === 'script' || name === 'style';
    const nameEnd = start + head[0].length;
    if (nameEnd === text.length)
      return isKept && name !== 'br' && !isCode ? nameEnd : this.#replace(start, nameEnd, '');
    const end = isEndTag
      ? nameEnd + (this.#find(END_TAG_TAIL, nameEnd)?.[0].length ?? 0)
      : this.#tagTails.match(text, nameEnd, text.length);
    if (end === nameEnd) return end;
    const hasBody = !isEndTag && text[nameEnd] !== '/' && text[nameEnd] !== '=';
    if (hasBody && isCode) {
      return this.#code(start, end, name === 'script' ? SCRIPT_END : STYLE_END, isKept);
    }
    return isKept && !isCode ? end : this.#replace(start, end, INLINE_ELEMENTS.has(name) ? '' : '\n');
  }

  /** A script or style element, whose body starts at `bodyStart` and never counts as text. */
  #code(start: number, bodyStart: number, endPattern: RegExp, keepsTags: boolean): number {
    let found = this.#find(endPattern, bodyStart);
    while (found?.[0] === '<!--') found = this.#find(endPattern, this.#commentEnd(IN_CODE_COMMENT, found.index + 4));
    if (found === null) return this.#replace(keepsTags ? bodyStart : start, this.#text.length, '');
    const end = found.index + found[0].length;
    if (keepsTags) this.#replace(bodyStart, found.index, '');
    else this.#replace(start, end, '\n');
    return end;
  }

  /** Passes the next `-->` that is outside the strings and server-side includes which `pattern` finds. */
  #commentEnd(pattern: RegExp, from: number): number {
    const text = this.#text;
    for (let found; (found = this.#find(pattern, from));) {
      from = found.index + found[0].length;
      if (found[0] === '-->') return from;
      if (found[0] === '<!--#') {
        from = this.#commentEnd(IN_INCLUDE, from);
      } else {
        while (from < text.length && text[from] !== found[0]) from += text[from] === '\\' ? 2 : 1;
        from++;
      }
    }
    return text.length;
  }

  #closeAfter(start: number): number {
    if (this.#nextClose < start) this.#nextClose = this.#text.indexOf('>', start);
    if (this.#nextClose < 0) this.#nextClose = this.#text.length;
    return this.#nextClose;
  }

  #find(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.#text);
  }

  #replace(start: number, end: number, replacement: string): number {
    this.#output += this.#text.slice(this.#copied, start) + replacement;
    this.#corrections.addReplacement(end, end - start, replacement.length);
    return (this.#copied = end);
  }
}
