import { Grammar, type Rules } from '../../../Lucene/Analysis/Lexing/Grammar';
import { Matcher } from '../../../Lucene/Analysis/Lexing/Matcher';
import { Scanner } from '../../../Lucene/Analysis/Lexing/Scanner';
import { Version } from '../Version';
import { standardScan } from './standardScan';

/* eslint-disable @typescript-eslint/no-require-imports -- large tables that few programs need */
function addressRules(version: Version): Rules[] {
  if (version.onOrAfter(Version.LUCENE_36)) return require('./generated/address36Rules').address36Rules;
  if (version.onOrAfter(Version.LUCENE_34)) return require('./generated/address34Rules').address34Rules;
  return require('./generated/address31Rules').address31Rules;
}

/** Scans for UAX #29 words, URLs and e-mail addresses at once. The longest wins, and of equals the address. */
export class AddressScanner extends Scanner {
  readonly #grammars: Grammar[];
  readonly #matchers: Matcher[];

  constructor(version: Version) {
    super(standardScan(version.onOrAfter(Version.LUCENE_31) ? version : Version.LUCENE_31));
    this.#grammars = addressRules(version).map(Grammar.of).reverse();
    this.#matchers = this.#grammars.map((grammar) => new Matcher(grammar, true));
  }

  override reset(text: string): void {
    super.reset(text);
    for (const matcher of this.#matchers) matcher.reset();
  }

  protected override longestAt(start: number): number {
    let end = super.longestAt(start);
    for (let i = 0; i < this.#matchers.length; i++) {
      const addressEnd = this.#matchers[i].match(this.text, start, this.text.length);
      if (addressEnd < end) continue;
      end = addressEnd;
      this.type = this.#grammars[i].types[this.#matchers[i].type];
    }
    if (this.type !== '<MAILTO>') return end;
    // Otherwise the colon would glue the scheme to the first word of the address.
    this.type = '<ALPHANUM>';
    return start + 'mailto'.length;
  }
}
