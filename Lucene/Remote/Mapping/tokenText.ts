// Tokens written as text, which the cluster turns back into the same terms at the same positions. So any analyzer can
// run here, and postings can be copied. A space separates positions, `|` separates the terms of one position, and `%`
// alone is an empty position. In a term, `%20`, `%7C` and `%25` stand for those three, and `%00` is the empty term.
import { isUtf8 } from 'node:buffer';
import type { BytesRef } from '../../Util/BytesRef';

export const TOKEN_ANALYZER = 'lucene_tokens';

/** Each empty position costs two bytes. */
export const MAX_POSITION_GAP = 100_000;

/** In the order in which the cluster undoes them. */
const ESCAPES = [
  ['%00', ''],
  ['%20', ' '],
  ['%7C', '|'],
  ['%25', '%'],
];

/** The index settings that define the analyzer. */
export const TOKEN_ANALYSIS = {
  tokenizer: { lucene_positions: { type: 'char_group', tokenize_on_chars: [' '], max_token_length: 1 << 20 } },
  filter: {
    lucene_gaps: { type: 'stop', stopwords: ['%'] },
    lucene_stacks: { type: 'pattern_capture', patterns: ['([^|]+)'], preserve_original: false },
    ...Object.fromEntries(
      ESCAPES.map(([pattern, replacement], i) => [
        `lucene_escape${i}`,
        { type: 'pattern_replace', pattern, replacement },
      ]),
    ),
  },
  analyzer: {
    [TOKEN_ANALYZER]: {
      tokenizer: 'lucene_positions',
      filter: ['lucene_gaps', 'lucene_stacks', ...ESCAPES.map((_, i) => `lucene_escape${i}`)],
    },
  },
};

/** Terms with their positions, which never decrease. */
export interface Tokens {
  terms: string[];
  positions: number[];
}

export function writeTokens({ terms, positions }: Tokens, onLongGap: () => void): string {
  let text = '';
  let last = -1;
  for (let i = 0; i < terms.length; i++) {
    const gap = positions[i] - last - 1;
    if (i > 0) text += gap < 0 ? '|' : ' ';
    if (gap > MAX_POSITION_GAP) onLongGap();
    if (gap > 0) text += '% '.repeat(Math.min(gap, MAX_POSITION_GAP));
    text += terms[i] === '' ? '%00' : terms[i].replace(/[ |%]/g, encodeURIComponent);
    last = positions[i];
  }
  return text;
}

/** Null for bytes that are not UTF-8, which JSON cannot carry. */
export function textOf({ bytes, offset, length }: BytesRef): string | null {
  const view = Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
  const text = view.toString();
  return text.includes('\ufffd') && !isUtf8(view) ? null : text;
}

/** Half a surrogate pair becomes U+FFFD, as in a local index. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
