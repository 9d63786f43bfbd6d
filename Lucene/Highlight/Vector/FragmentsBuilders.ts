import type { Encoder } from '../Encoders';
import type { Passage } from './FragListBuilders';
import { splitByValue } from './passages';

/** Moves the ends of a fragment to where it reads well. */
export interface BoundaryScanner {
  /** Where to start a fragment that would start at `start`. */
  findStartOffset(buffer: string, start: number): number;
  /** Where to end a fragment that would end at `start`. */
  findEndOffset(buffer: string, start: number): number;
}

/** Widens a fragment to the nearest space or punctuation. */
export class SimpleBoundaryScanner implements BoundaryScanner {
  /** How far it looks, unless another distance is given. */
  static readonly DEFAULT_MAX_SCAN: number = 20;
  /** Where it stops, unless other characters are given. */
  static readonly DEFAULT_BOUNDARY_CHARS: readonly string[] = Object.freeze([...'.,!? \t\n']);

  readonly #reach: number;
  readonly #boundaries: Set<string>;

  /** Looks up to `maxScan` characters away for one of `boundaryChars`. */
  constructor(maxScan?: number, boundaryChars?: Iterable<string>);
  /** Looks for one of `boundaryChars`. */
  constructor(boundaryChars: Iterable<string>);
  constructor(first?: number | Iterable<string>, second?: Iterable<string>) {
    this.#reach = typeof first === 'number' ? first : SimpleBoundaryScanner.DEFAULT_MAX_SCAN;
    this.#boundaries = new Set(
      (typeof first === 'number' ? second : first) ?? SimpleBoundaryScanner.DEFAULT_BOUNDARY_CHARS,
    );
  }

  findStartOffset(buffer: string, start: number): number {
    if (start > buffer.length || start < 1) return start;
    for (let at = start; at > Math.max(0, start - this.#reach); at--)
      if (this.#boundaries.has(buffer[at - 1])) return at;
    return start <= this.#reach ? 0 : start;
  }

  findEndOffset(buffer: string, start: number): number {
    for (let at = start; at < Math.min(buffer.length, start + this.#reach); at++)
      if (this.#boundaries.has(buffer[at])) return at;
    return start;
  }
}

const COLORS =
  'yellow lawngreen aquamarine magenta palegreen coral wheat khaki lime deepskyblue deeppink salmon peachpuff violet mediumpurple palegoldenrod darkkhaki springgreen turquoise powderblue';

/** Tags around matches: one pair for each term or phrase of the query, in turn. */
export interface Tags {
  before: readonly string[];
  after: readonly string[];
}

/** Cuts fragments from the stored text, and puts tags around the matches. */
export abstract class BaseFragmentsBuilder {
  /** Opening tags in twenty colours. */
  static readonly COLORED_PRE_TAGS: readonly string[] = Object.freeze(
    COLORS.split(' ').map((color) => `<b style="background:${color}">`),
  );
  /** Their closing tag. */
  static readonly COLORED_POST_TAGS: readonly string[] = Object.freeze(['</b>']);

  readonly #tags: Tags;
  readonly #scanner: BoundaryScanner;
  #separator = ' ';
  #isDiscrete = false;

  /** Marks with the given tags, or else with `<b>` and `</b>`. */
  constructor(preTags?: readonly string[], postTags?: readonly string[], boundaryScanner?: BoundaryScanner);
  /** Marks with `<b>` and `</b>`. */
  constructor(boundaryScanner: BoundaryScanner);
  constructor(
    first: readonly string[] | BoundaryScanner = ['<b>'],
    after: readonly string[] = ['</b>'],
    scanner: BoundaryScanner = new SimpleBoundaryScanner(),
  ) {
    this.#tags = { before: 'findStartOffset' in first ? ['<b>'] : first, after };
    this.#scanner = 'findStartOffset' in first ? first : scanner;
  }

  /** The character between the values of a field. */
  getMultiValuedSeparator(): string {
    return this.#separator;
  }

  /** Sets the character between the values of a field. */
  setMultiValuedSeparator(separator: string): void {
    this.#separator = separator;
  }

  /** Whether a fragment stays within one value of a field. */
  isDiscreteMultiValueHighlighting(): boolean {
    return this.#isDiscrete;
  }

  /** Sets whether a fragment stays within one value of a field. By default it may run on into the next. */
  setDiscreteMultiValueHighlighting(discreteMultiValueHighlighting: boolean): void {
    this.#isDiscrete = discreteMultiValueHighlighting;
  }

  /** @internal */
  inOrder(passages: Passage[]): Passage[] {
    return passages;
  }

  /** @internal The first `count` fragments. */
  render(
    values: readonly string[],
    passages: Passage[],
    count: number,
    encoder: Encoder,
    tags: Tags = this.#tags,
  ): string[] {
    const isDiscrete = this.#isDiscrete && values.length > 1;
    let [text, joined] = ['', 0];
    return this.inOrder(isDiscrete ? splitByValue(passages, values) : passages)
      .slice(0, count)
      .map((passage) => {
        // A fragment that ends with a value is widened into the next, if an earlier fragment has needed that.
        if (isDiscrete) [text, joined] = ['', 0];
        while (joined < values.length && text.length < passage.end) text += values[joined++] + this.#separator;
        return this.#mark(text, passage, encoder, tags);
      });
  }

  #mark(text: string, passage: Passage, encoder: Encoder, { before, after }: Tags): string {
    const end = passage.end >= text.length ? text.length - 1 : this.#scanner.findEndOffset(text, passage.end);
    let at = this.#scanner.findStartOffset(text, passage.start);
    let fragment = '';
    for (const { marks, number } of passage.matches) {
      for (const mark of marks) {
        fragment += encoder.encodeText(text.slice(at, mark.start)) + before[number % before.length];
        fragment += encoder.encodeText(text.slice(mark.start, (at = mark.end))) + after[number % after.length];
      }
    }
    return fragment + encoder.encodeText(text.slice(at, end));
  }
}

/** Returns fragments in the order of the text. */
export class SimpleFragmentsBuilder extends BaseFragmentsBuilder {}

/** Returns the best fragments first. */
export class ScoreOrderFragmentsBuilder extends BaseFragmentsBuilder {
  /** @internal */
  override inOrder(passages: Passage[]): Passage[] {
    return passages.toSorted((a, b) => b.score - a.score);
  }
}

/** Any of the builders that make the text of fragments. */
export type FragmentsBuilder = BaseFragmentsBuilder;
