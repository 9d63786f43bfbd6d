import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { type FieldText, fieldPrefix } from './termText';

/** A phrase as a query prints it, without its boost. */
export function phraseText(
  terms: readonly FieldText[],
  positions: readonly number[],
  slop: number,
  field: string | null | undefined,
): string {
  const words = new Map<number, string>();
  positions.forEach((position, i) => {
    words.set(position, (words.has(position) ? `${words.get(position)}|` : '') + terms[i].text());
  });
  let text = '';
  let next = 0;
  for (const [position, word] of [...words].sort((a, b) => a[0] - b[0])) {
    text += `${'? '.repeat(Math.max(0, position - next))}${word} `;
    next = position + 1;
  }
  const prefix = terms.length === 0 ? '' : fieldPrefix(terms[0].field(), field);
  const phrase = terms.length === 0 ? '?' : text.slice(0, -1);
  return `${prefix}"${phrase}"${slop === 0 ? '' : `~${slop}`}`;
}

/** The same for a phrase with choices. */
export function multiPhraseText(
  slots: readonly FieldText[][],
  positions: readonly number[],
  slop: number,
  field: string | null | undefined,
): string {
  const choices = slots.map((slot, i) => {
    const gap = i === 0 ? 0 : Math.max(0, positions[i] - positions[i - 1] - 1);
    const words = slot.map((term) => term.text()).join(' ');
    return '? '.repeat(gap) + (slot.length === 1 ? words : `(${words})`);
  });
  const prefix = slots.length === 0 ? 'null:' : fieldPrefix(slots[0][0].field(), field);
  return `${prefix}"${choices.join(' ')}"${slop === 0 ? '' : `~${slop}`}`;
}

/** A new choice of terms, if it is in the field of the others. */
export function checkedSlot<T extends FieldText>(slots: readonly T[][], slot: T[]): T[] {
  const field = (slots[0] ?? slot)[0]?.field();
  if (field === undefined) throw new IllegalArgumentException('The first position of a MultiPhraseQuery needs a term');
  const stray = slot.find((term) => term.field() !== field);
  if (stray !== undefined) {
    throw new IllegalArgumentException(`All phrase terms must be in the same field (${field}): ${stray.toString()}`);
  }
  return slot;
}

/** Which grams of length `n` imply the rest of a phrase, or null if none can be left out. */
export function neededGrams(n: number, positions: Int32Array, slop: number): number[] | null {
  const isGapless = positions.every((position, i) => position === positions[0] + i);
  if (slop !== 0 || n < 2 || positions.length < 3 || !isGapless) return null;
  return [...positions.keys()].filter((i) => i % n === 0 || i === positions.length - 1);
}
