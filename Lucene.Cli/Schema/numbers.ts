export type DecimalMark = 'point' | 'comma';

/** A leading zero marks a code, such as a postal code, and not a quantity. */
function numberPattern(decimal: string, group: string): RegExp {
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}([${group}'’ \u00a0\u202f])(?:\\d{3}\\3)*\\d{3}`;
  return new RegExp(`^([-+−]?)(?=[${decimal}]?\\d)(${whole})?(?:[${decimal}](\\d+))?(e[-+]?\\d{1,3})?$`, 'i');
}

const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };

/** The number as JavaScript would write it, with all its digits; null if the text is not one. */
export function readNumber(text: string, mark: DecimalMark): string | null {
  const match = PATTERNS[mark].exec(plainForm(text));
  if (!match) return null;
  const [, sign, whole = '0', separator, fraction = '', exponent = ''] = match;
  // Telephone numbers start with a plus.
  if (sign === '+' && whole.length > 7 && !fraction) return null;
  const digits = separator ? whole.replaceAll(separator, '') : whole;
  const number = `${sign && sign !== '+' ? '-' : ''}${digits}${/[1-9]/.test(fraction) ? `.${fraction}` : ''}${exponent}`;
  return Number.isFinite(Number(number)) ? number : null;
}

/** Undoes full-width digits, and the bookkeeper's negatives: `(12.50)` and `12.50-`, but not a year in brackets. */
function plainForm(text: string): string {
  if (text.length > 100) return '';
  const narrow = /[０-９]/.test(text) ? text.normalize('NFKC') : text;
  return narrow.replace(/^\((\d+[.,][\d.,]+)\)$|^(\d+[.,][\d.,]+)-$/, '-$1$2');
}

export function isWhole(number: string): boolean {
  return /^-?\d+$/.test(number);
}

export function fitsBits(number: string, bits: number): boolean {
  return isWhole(number) && BigInt.asIntN(bits, BigInt(number)) === BigInt(number);
}
