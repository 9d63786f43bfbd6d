import type { Encoder } from './Encoders';
import { type Formatter, SimpleHTMLFormatter } from './Formatters';
import type { TokenGroup } from './TokenGroup';

/** Copies a text piece by piece, encoded and with its matches marked. */
export class Markup {
  private pending = '';
  /** The text is copied up to `copied`, and passed up to `passed`; what lies between has no marks. */
  private copied = 0;
  private passed = 0;
  private readonly skipsMisses: boolean;

  constructor(
    private readonly text: string,
    private readonly formatter: Formatter,
    private readonly encoder: Encoder,
  ) {
    this.skipsMisses = formatter.highlightTerm === SimpleHTMLFormatter.prototype.highlightTerm;
  }

  add(group: TokenGroup): void {
    const start = group.getStartOffset();
    const end = group.getEndOffset();
    if (this.skipsMisses && group.getTotalScore() <= 0 && start >= this.passed) {
      this.passed = end;
      return;
    }
    this.copyUpTo(start);
    this.pending += this.formatter.highlightTerm(this.encoder.encodeText(this.text.slice(start, end)), group);
    this.copied = this.passed = Math.max(end, this.passed);
  }

  /** All since the last call, up to the last group or else to `end`. */
  take(end = 0): string {
    this.copyUpTo(end);
    const taken = this.pending;
    this.pending = '';
    return taken;
  }

  private copyUpTo(offset: number): void {
    const end = Math.max(offset, this.passed);
    if (end > this.copied) this.pending += this.encoder.encodeText(this.text.slice(this.copied, end));
    this.copied = this.passed = end;
  }
}
