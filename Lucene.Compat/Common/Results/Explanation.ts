import { floatToString } from '../../../Lucene/Util/JavaNumbers';

const HTML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/**
 * One step in the computation of a score, with the steps that it is made of.
 *
 * Modern replacement: the immutable `Explanation` of `lucene-ts`.
 */
export class Explanation {
  private $value: number;
  private $description: string | null;
  private $details: Explanation[] | null = null;

  /** A step that yields `value`. */
  constructor(value = 0, description: string | null = null) {
    this.$value = Math.fround(value);
    this.$description = description;
  }

  /** Whether the document matches, judged by a positive value. */
  isMatch(): boolean {
    return this.getValue() > 0;
  }

  /** The result of this step. */
  getValue(): number {
    return this.$value;
  }

  /** Sets the result of this step. */
  setValue(value: number): void {
    this.$value = Math.fround(value);
  }

  /** What this step computes. */
  getDescription(): string | null {
    return this.$description;
  }

  /** Says what this step computes. */
  setDescription(description: string | null): void {
    this.$description = description;
  }

  /** This step in one line, without its details. */
  protected getSummary(): string {
    return `${floatToString(this.getValue())} = ${this.getDescription()}`;
  }

  /** The steps that this one is made of, or null if there are none. */
  getDetails(): Explanation[] | null {
    return this.$details === null ? null : [...this.$details];
  }

  /** Adds a step that this one is made of. */
  addDetail(detail: Explanation): void {
    (this.$details ??= []).push(detail);
  }

  /** The tree of steps, one a line, indented from `depth`. */
  toString(depth = 0): string {
    const details = (this.getDetails() ?? []).map((detail) => detail.toString(depth + 1));
    return `${'  '.repeat(depth)}${this.getSummary()}\n${details.join('')}`;
  }

  /** The tree of steps as nested HTML lists. Markup in a description is escaped. */
  toHtml(): string {
    const summary = this.getSummary().replace(/[&<>]/g, (character) => HTML_ESCAPES[character]);
    const details = (this.getDetails() ?? []).map((detail) => detail.toHtml());
    return `<ul>\n<li>${summary}<br />\n${details.join('')}</li>\n</ul>\n`;
  }
}

/** The classes nested in `Explanation`. */
export namespace Explanation {
  /** An inverse document frequency and where it comes from. Modern replacement: `TFIDFSimilarity.idfExplain`. */
  export abstract class IDFExplanation {
    /** The inverse document frequency. */
    abstract getIdf(): number;
    /** The statistics behind it, as text. */
    abstract explain(): string;
  }
}

/** Adds `details` to `explanation` and returns it. */
export function withDetails<E extends Explanation>(explanation: E, ...details: Explanation[]): E {
  for (const detail of details) explanation.addDetail(detail);
  return explanation;
}
