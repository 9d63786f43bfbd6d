import { type Reader, readAll, StringReader } from '../Reader';
import { BaseCharFilter } from './BaseCharFilter';
import { HtmlStripper } from './HtmlStripper';

/**
 * Takes tags, comments, scripts and styles out of HTML and decodes character references, before tokenizing. It prepares
 * text for search; it does not make HTML safe to show.
 */
export class HTMLStripCharFilter extends BaseCharFilter {
  readonly #keptTags: ReadonlySet<string>;
  #output: StringReader | null = null;

  /** The tags named in `escapedTags` stay in the text. */
  constructor(input: Reader | string, escapedTags?: Iterable<string> | null) {
    super(input);
    this.#keptTags = new Set(Array.from(escapedTags ?? [], (tag) => tag.toLowerCase()));
  }

  override read(buffer?: Uint16Array, offset?: number, length?: number): number {
    this.#output ??= new StringReader(
      new HtmlStripper(readAll(this.input), this.#keptTags, this.offsetCorrections).strip(),
    );
    return this.#output.read(buffer, offset, length);
  }
}
