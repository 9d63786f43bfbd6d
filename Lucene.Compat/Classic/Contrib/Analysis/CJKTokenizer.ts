import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { TypeAttribute } from '../../../../Lucene/Analysis/Attributes/TypeAttribute';
import { readAll } from '../../../../Lucene/Analysis/Reader';
import { Character } from '../../../../Lucene/Analysis/Unicode/Character';
import { Tokenizer } from '../../Analysis/Tokenizer';

const MAX_WORD_LENGTH = 255;

/** ASCII and the half- and full-width forms make words; the full-width ASCII letters count as ASCII. */
function wordUnit(unit: number): number {
  if (unit >= 0x80 && !(unit >= 0xff00 && unit <= 0xffef)) return -1;
  if (unit >= 0xff01 && unit <= 0xff5e) unit -= 0xfee0;
  return Character.isLetterOrDigit(unit) || '_+#'.includes(String.fromCharCode(unit))
    ? Character.toLowerCase(unit)
    : -1;
}

const isPaired = (unit: number): boolean =>
  unit >= 0x80 && !(unit >= 0xff00 && unit <= 0xffef) && Character.isLetter(unit);

/** ASCII words in lower case, and all other letters as overlapping pairs. Modern replacement: `CJKBigramFilter`. */
export class CJKTokenizer extends Tokenizer {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  #text: string | null = null;
  #at = 0;

  override incrementToken(): boolean {
    this.clearAttributes();
    const text = (this.#text ??= readAll(this.input));
    for (let start = this.#at; start < text.length; start++) {
      let end = start;
      if (isPaired(text.charCodeAt(start))) {
        end += isPaired(text.charCodeAt(start + 1)) ? 2 : 1;
        if (end === start + 1 && isPaired(text.charCodeAt(start - 1))) continue;
        this.#term.append(text.slice(start, end));
        this.#type.setType('double');
        this.#at = start + 1;
      } else {
        for (
          let unit;
          end < text.length && end - start < MAX_WORD_LENGTH && (unit = wordUnit(text.charCodeAt(end))) >= 0;
          end++
        ) {
          this.#term.append(unit);
        }
        if (end === start) continue;
        this.#type.setType('single');
        this.#at = end;
      }
      this.#offsets.setOffset(this.correctOffset(start), this.correctOffset(end));
      return true;
    }
    this.#at = text.length;
    return false;
  }

  override end(): void {
    const offset = this.correctOffset(this.#at);
    this.#offsets.setOffset(offset, offset);
  }

  /** @internal */
  protected override forgetText(): void {
    this.#text = null;
    this.#at = 0;
  }
}
