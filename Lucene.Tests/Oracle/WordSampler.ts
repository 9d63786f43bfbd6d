import { gcideFile, readRecords } from './corpora';
import type { SeededRandom } from '../Framework/SeededRandom';

/** Frequencies are estimated from every tenth entry. */
const SAMPLE_STEP = 10;

/** The least share of entries that hold a word of each band: frequent, medium and rare. */
const BANDS = [0.02, 0.002, 0.0002];

/** Draws query words and phrases from GCIDE, equally from the three frequency bands. */
export class WordSampler {
  readonly entryCount: number;
  readonly #records = readRecords(gcideFile());
  readonly #bands: string[][] = BANDS.map(() => []);

  constructor(readonly random: SeededRandom) {
    this.entryCount = this.#records.length / 2;
    const counts = new Map<string, number>();
    for (let entry = 0; entry < this.entryCount; entry += SAMPLE_STEP) {
      for (const word of new Set(this.#wordsOf(entry))) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    for (const [word, count] of counts) {
      const band = BANDS.findIndex((share) => (count * SAMPLE_STEP) / this.entryCount >= share);
      if (band >= 0 && /^[a-z]{2,}$/.test(word)) this.#bands[band].push(word);
    }
  }

  word(minLength = 2): string {
    const band = this.random.pick(this.#bands);
    for (;;) {
      const word = this.random.pick(band);
      if (word.length >= minLength) return word;
    }
  }

  frequentWord(): string {
    return this.random.pick(this.#bands[0]);
  }

  /** The first word of an entry's headword. */
  headword(): string {
    return /[a-z]+/i.exec(this.#records[this.random.between(0, this.entryCount - 1) * 2])?.[0] ?? this.headword();
  }

  /** Consecutive words of some entry. */
  phrase(length: number): string[] {
    for (;;) {
      const words = this.#wordsOf(this.random.between(0, this.entryCount - 1));
      const start = this.random.between(0, words.length - 1);
      const phrase = words.slice(start, start + length);
      if (phrase.length === length && phrase.every((word) => /^[a-z]+$/.test(word))) return phrase;
    }
  }

  #wordsOf(entry: number): string[] {
    return this.#records[entry * 2 + 1].toLowerCase().match(/\w+(?:['.]\w+)*/g) ?? [];
  }
}
