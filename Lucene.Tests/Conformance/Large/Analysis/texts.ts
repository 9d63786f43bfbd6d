import { randomTexts } from '../../scenarios/core/_analysisTexts';
import { compounds, ENDINGS, inflected } from '../../scenarios/core/_languageTexts';
import { fortunesFile, gcideFile, LANGUAGES, readRecords } from '../../../Oracle/corpora';

export type TextKind =
  | 'code points'
  | 'fortunes'
  | 'gcide'
  | 'mixed'
  | 'addresses'
  | 'suffixes'
  | 'html'
  | 'words'
  | 'inflections'
  | 'compounds';

/** Every code point that has ever been assigned, in the company that tells its word-break class. */
function everyCodePoint(): string[] {
  const texts: string[] = [];
  for (let first = 0; first < 0xe0200; first = first === 0x31ff0 ? 0xe0000 : first + 16) {
    const chars = Array.from({ length: 16 }, (_, i) => String.fromCodePoint(first + i)).filter((c) => c !== '\uffff');
    const inContext = (c: string) => (first >= 0x20000 && first < 0xe0000 ? `${c}${c} ` : `${c}${c} b${c}b 1${c}1 `);
    texts.push(chars.map(inContext).join(''));
  }
  return texts;
}

export function textsOf(kind: TextKind, count: number, seed: number): string[] {
  if (kind === 'code points') return everyCodePoint();
  if (kind === 'compounds') return compounds(count, seed);
  if (kind === 'inflections') return Object.keys(ENDINGS).flatMap((language) => inflected(language, count, seed));
  if (kind === 'fortunes') return LANGUAGES.flatMap((language) => readRecords(fortunesFile(language)));
  return kind === 'gcide' ? readRecords(gcideFile()) : randomTexts(kind, count, seed);
}
