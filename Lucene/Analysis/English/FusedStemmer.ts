import type { FusedTokenizer, TokenBatch } from '../../Util/TokenBatch';
import { decodeUtf8, encodeUtf8Into } from '../../Util/Utf8';
import { charsToString } from '../Chars';
import { StopTable } from '../Lexing/StopTable';
import { porterStem } from './porterStem';

const imul = Math.imul;

/** Stems the batches of a fused tokenizer in place, which works since a stem is never longer than its word. */
export class FusedStemmer implements FusedTokenizer {
  readonly #source: FusedTokenizer;
  readonly #unstemmed: StopTable | null;
  readonly #word: Uint16Array;

  constructor(source: FusedTokenizer, unstemmed: readonly string[], maxTokenLength: number) {
    this.#source = source;
    this.#unstemmed = unstemmed.length > 0 ? new StopTable(unstemmed) : null;
    // As many units as the longest token has bytes.
    this.#word = new Uint16Array(4 * maxTokenLength);
  }

  reset(text: string): void {
    this.#source.reset(text);
  }

  fill(batch: TokenBatch): boolean {
    const more = this.#source.fill(batch);
    const { bytes, bounds, hashes, count } = batch;
    const word = this.#word;
    for (let token = 0, start = 0, at = 0; token < count; token++) {
      const end = bounds[token + 1];
      let length = end - start;
      let bits = 0;
      for (let i = 0; i < length; i++) bits |= word[i] = bytes[start + i];
      if (this.#unstemmed?.has(hashes[token], bytes, start, end) !== true) {
        length = bits < 0x80 ? porterStem(word, length) : this.#stemEncoded(bytes, start, end);
      }
      let hash = 0;
      for (let i = 0; i < length; i++) hash = (imul(hash, 31) + (bytes[at++] = word[i])) | 0;
      hashes[token] = hash;
      bounds[token + 1] = at;
      start = end;
    }
    return more;
  }

  /** Stems a word that is not ASCII, leaves the stem's bytes in the word buffer, and returns their number. */
  #stemEncoded(bytes: Uint8Array, start: number, end: number): number {
    const word = this.#word;
    const text = decodeUtf8(bytes, start, end);
    for (let i = 0; i < text.length; i++) word[i] = text.charCodeAt(i);
    const stemEnd = encodeUtf8Into(charsToString(word, 0, porterStem(word, text.length)), bytes, start);
    word.set(bytes.subarray(start, stemEnd));
    return stemEnd - start;
  }
}
