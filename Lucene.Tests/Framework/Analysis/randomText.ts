import type { Random } from '../Random';

/** Ranges of code points that tokenizers treat differently. */
const SCRIPTS = [
  [0x00, 0x7f], // ASCII with its control characters
  [0x30, 0x39],
  [0x41, 0x5a],
  [0xa0, 0x24f], // Latin with accents
  [0x300, 0x36f], // combining marks
  [0x370, 0x4ff], // Greek and Cyrillic
  [0x590, 0x6ff], // Hebrew and Arabic
  [0x900, 0x97f], // Devanagari
  [0xe00, 0xe7f], // Thai
  [0x2000, 0x206f], // spaces, joiners and punctuation
  [0x3040, 0x30ff], // kana
  [0x4e00, 0x9fff], // Han
  [0xac00, 0xd7a3], // Hangul
  [0xe000, 0xfffd], // private use, ligatures and full-width forms
  [0x10400, 0x1044f], // Deseret, which has case beyond the basic plane
  [0x1f300, 0x1f64f], // emoji
  [0x20000, 0x2a6df], // more Han
];
const FRAGMENTS =
  "the a of 's I.B.M. 3.14 1,000 wi-fi AT&T me@example.org http://example.org/a?b=c <b> </b> <!-- &amp; &#x41; running İ ß _".split(
    ' ',
  );
const SEPARATORS = [' ', ' ', ' ', ' ', '  ', '\n', '\r\n', '\t', ', ', '. ', '-', ''];

/** Well-formed text of up to about `maxLength` units. `simple` keeps it to lower-case ASCII words. */
export function randomText(random: Random, maxLength: number, simple: boolean): string {
  const length = random.nextInt(maxLength + 1);
  const longestWord = random.nextInt(10) === 0 ? length : 8;
  let text = '';
  while (text.length < length) {
    const kind = simple ? 0 : random.nextInt(5);
    const [low, high] = kind < 2 ? [0x61, 0x7a] : random.pick(SCRIPTS);
    if (kind === 4) text += random.pick(FRAGMENTS);
    for (let left = kind === 4 ? 0 : 1 + random.nextInt(longestWord); left > 0 && text.length < length; left--) {
      text += String.fromCodePoint(low + random.nextInt(high - low + 1));
    }
    if (text.length < length) text += simple ? ' ' : random.pick(SEPARATORS);
  }
  return text;
}
