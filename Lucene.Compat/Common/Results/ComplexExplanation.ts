import { floatToString } from '../../../Lucene/Util/JavaNumbers';
import { Explanation } from './Explanation';

/**
 * An explanation that says whether the document matches, whatever its value.
 *
 * Modern replacement: `Explanation.match` and `Explanation.noMatch` of `lucene-ts`.
 */
export class ComplexExplanation extends Explanation {
  private $match: boolean | null;

  /** A step that yields `value`, for a document that does or does not `match`. */
  constructor(match: boolean | null = null, value = 0, description: string | null = null) {
    super(value, description);
    this.$match = match;
  }

  /** Whether the document matches, or null if that was not said. */
  getMatch(): boolean | null {
    return this.$match;
  }

  /** Says whether the document matches. With null, a positive value decides. */
  setMatch(match: boolean | null): void {
    this.$match = match;
  }

  /** Whether the document matches. */
  override isMatch(): boolean {
    return this.getMatch() ?? super.isMatch();
  }

  protected override getSummary(): string {
    if (this.getMatch() === null) return super.getSummary();
    return `${floatToString(this.getValue())} = ${this.isMatch() ? '(MATCH)' : '(NON-MATCH)'} ${this.getDescription()}`;
  }
}
