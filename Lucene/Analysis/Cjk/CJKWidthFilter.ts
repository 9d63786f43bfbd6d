import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';

/** Folds full-width ASCII to ASCII, and half-width Katakana to the usual forms. */
export class CJKWidthFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    let length = 0;
    for (let i = 0, end = this.#term.length(); i < end; i++) {
      let unit = chars[i];
      if (unit >= 0xff01 && unit <= 0xff5e) {
        unit -= 0xfee0;
      } else if (unit >= 0xff65 && unit <= 0xff9f) {
        const isVoicingMark =
          unit >= 0xff9e && length > 0 && chars[length - 1] >= 0x30a6 && chars[length - 1] <= 0x30fd;
        const voiced = isVoicingMark ? String.fromCharCode(chars[length - 1], unit).normalize('NFKC') : '';
        if (voiced.length === 1) length--;
        unit = (voiced.length === 1 ? voiced : String.fromCharCode(unit).normalize('NFKC')).charCodeAt(0);
      }
      chars[length++] = unit;
    }
    this.#term.setLength(length);
    return true;
  }
}
