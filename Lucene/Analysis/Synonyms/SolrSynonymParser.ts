import { Exception, IllegalArgumentException } from '../../Util/Exceptions';
import type { Analyzer } from '../Analyzer';
import { type Reader, readAll, toReader } from '../Reader';
import { SynonymMap } from './SynonymMap';

/** Java's `java.text.ParseException`, which is not the query parser's class of that name. */
class ParseException extends Exception {}

/** The pieces between separators that no backslash quotes, without empty ones. */
function splitAt(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '\\') {
      i++;
    } else if (text.startsWith(separator, i)) {
      pieces.push(text.slice(start, i));
      start = i + separator.length;
      i = start - 1;
    }
  }
  return [...pieces, text.slice(start)].filter((piece) => piece !== '');
}

/** Reads Solr's synonym format: lines of `a, b => c, d` (replace) or `a, b, c` (equivalent), and `#` comments. */
export class SolrSynonymParser extends SynonymMap.Parser {
  readonly #expand: boolean;

  /** With `expand`, each of a list of equivalents brings in all the others; without, all become the first. */
  constructor(dedup: boolean, expand: boolean, analyzer: Analyzer) {
    super(dedup, analyzer);
    this.#expand = expand;
  }

  override parse(input: Reader | string): void {
    const reader = toReader(input);
    const lines = readAll(reader).split(/\r\n?|\n/);
    reader.close();
    lines.forEach((line, index) => {
      try {
        if (line !== '' && !line.startsWith('#')) this.#addLine(line);
      } catch (error) {
        if (!(error instanceof IllegalArgumentException)) throw error;
        throw new ParseException(`Invalid synonym rule at line ${index + 1}`, error);
      }
    });
  }

  #addLine(line: string): void {
    const sides = splitAt(line, '=>');
    if (sides.length > 2)
      throw new IllegalArgumentException('more than one explicit mapping specified on the same line');
    const phrasesOf = (side: string): string[] =>
      splitAt(side, ',').map((phrase) => this.analyze(phrase.replace(/\\(.)/gs, '$1').trim()).toString());
    const inputs = phrasesOf(sides.length === 2 ? sides[0] : line);
    const expands = sides.length < 2 && this.#expand;
    const outputs = sides.length === 2 ? phrasesOf(sides[1]) : expands ? inputs : inputs.slice(0, 1);
    inputs.forEach((input, i) => {
      outputs.forEach((output, k) => {
        if (!expands || i !== k) this.add(input, output, expands);
      });
    });
  }
}
