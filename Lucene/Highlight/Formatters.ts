import { IllegalArgumentException } from '../Util/Exceptions';
import type { TokenGroup } from './TokenGroup';

const fround = Math.fround;

/** Marks up the text of a group of tokens. */
export interface Formatter {
  /** What to show for `originalText`, which is encoded. It is also called for groups whose score is 0. */
  highlightTerm(originalText: string, tokenGroup: TokenGroup): string;
}

/** Puts a tag before and after each match. */
export class SimpleHTMLFormatter implements Formatter {
  readonly #before: string;
  readonly #after: string;

  /** Uses the given tags, or else `<B>` and `</B>`. */
  constructor(preTag = '<B>', postTag = '</B>') {
    this.#before = preTag;
    this.#after = postTag;
  }

  highlightTerm(originalText: string, tokenGroup: TokenGroup): string {
    return tokenGroup.getTotalScore() > 0 ? this.#before + originalText + this.#after : originalText;
  }
}

type Channels = [low: number, high: number][];

function channelsOf(low: string | null, high: string | null, what: string): Channels | null {
  if (low == null || high == null) return null;
  for (const [end, color] of [
    ['min', low],
    ['max', high],
  ]) {
    if (!/^.[\da-f]{6}$/i.test(color))
      throw new IllegalArgumentException(`${end}${what}Color is not 7 bytes long eg a hex RGB value such as #FFFFFF`);
  }
  return [1, 3, 5].map((at) => [parseInt(low.slice(at, at + 2), 16), parseInt(high.slice(at, at + 2), 16)]);
}

/** Colours each match by its score, with a `font` tag. */
export class GradientFormatter implements Formatter {
  /** Whether the text is coloured. */
  protected highlightForeground: boolean;
  /** Whether the background is coloured. */
  protected highlightBackground: boolean;
  readonly #maxScore: number;
  readonly #foreground: Channels | null;
  readonly #background: Channels | null;

  /** Colours are like `#FFCC00`; a pair of nulls leaves one unchanged. Scores of `maxScore` or more get the strongest. */
  constructor(
    maxScore: number,
    minForegroundColor: string | null,
    maxForegroundColor: string | null,
    minBackgroundColor: string | null,
    maxBackgroundColor: string | null,
  ) {
    this.#maxScore = fround(maxScore);
    this.#foreground = channelsOf(minForegroundColor, maxForegroundColor, 'Foreground');
    this.#background = channelsOf(minBackgroundColor, maxBackgroundColor, 'Background');
    this.highlightForeground = this.#foreground !== null;
    this.highlightBackground = this.#background !== null;
  }

  highlightTerm(originalText: string, tokenGroup: TokenGroup): string {
    const score = tokenGroup.getTotalScore();
    if (score === 0) return originalText;
    const color = this.highlightForeground ? `color="${this.getForegroundColorString(score)}" ` : '';
    const background = this.highlightBackground ? `bgcolor="${this.getBackgroundColorString(score)}" ` : '';
    return `<font ${color}${background}>${originalText}</font>`;
  }

  /** The colour of the text for a score. */
  protected getForegroundColorString(score: number): string {
    return this.#blend(this.#foreground, score);
  }

  /** The colour of the background for a score. */
  protected getBackgroundColorString(score: number): string {
    return this.#blend(this.#background, score);
  }

  #blend(channels: Channels | null, score: number): string {
    const share = fround(Math.min(this.#maxScore, score) / this.#maxScore);
    const values = (channels ?? []).map(([a, b]) => Math.min(a, b) + (fround(Math.abs(a - b) * share) | 0));
    return `#${values.map((value) => value.toString(16).toUpperCase().padStart(2, '0')).join('')}`;
  }
}

/** Colours each match by its score, with a `span` tag. */
export class SpanGradientFormatter extends GradientFormatter {
  override highlightTerm(originalText: string, tokenGroup: TokenGroup): string {
    const score = tokenGroup.getTotalScore();
    if (score === 0) return originalText;
    const color = this.highlightForeground ? `color: ${this.getForegroundColorString(score)}; ` : '';
    const background = this.highlightBackground ? `background: ${this.getBackgroundColorString(score)}; ` : '';
    return `<span style="${color}${background}">${originalText}</span>`;
  }
}
