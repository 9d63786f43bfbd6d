import {
  type Analyzer,
  DefaultEncoder,
  type Encoder,
  type Formatter,
  Highlighter,
  type Query,
  QueryScorer,
  SimpleHTMLEncoder,
  SimpleHTMLFormatter,
  SimpleSpanFragmenter,
} from '../../Lucene/index';

const LENGTH = 110;
const MOST_ANALYZED = 1_000_000;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The part of a text that matches a query best, with the matches marked. */
export class Snippets {
  constructor(
    private readonly query: Query,
    private readonly analyzer: Analyzer,
  ) {}

  /** Escaped, with `<b>` around the matches; null if nothing matches. */
  html(field: string, text: string): string | null {
    return this.best(field, text, new SimpleHTMLFormatter('<b>', '</b>'), new SimpleHTMLEncoder());
  }

  /** For a terminal, with «» around the matches; the start of the text if nothing matches. */
  plain(field: string, text: string): string {
    return this.best(field, text, new SimpleHTMLFormatter('«', '»'), new DefaultEncoder()) ?? beginning(text);
  }

  private best(field: string, text: string, formatter: Formatter, encoder: Encoder): string | null {
    const scorer = new QueryScorer(this.query, field);
    const highlighter = new Highlighter(formatter, encoder, scorer);
    highlighter.setTextFragmenter(new SimpleSpanFragmenter(scorer, LENGTH));
    highlighter.setMaxDocCharsToAnalyze(MOST_ANALYZED);
    const start = text.slice(0, MOST_ANALYZED);
    const [best] = highlighter.getBestTextFragments(this.analyzer.tokenStream(field, start), start, true, 1);
    if (best === undefined) return null;
    const marked = best.toString();
    const isCut = !encoder
      .encodeText(text.slice(-2 * LENGTH))
      .endsWith(marked.replace(/<\/?b>|[«»]/g, '').slice(-LENGTH));
    return `${best.getFragNum() > 0 ? '...' : ''}${oneLine(marked)}${isCut && text.length > LENGTH ? '...' : ''}`;
  }
}

export function beginning(text: string): string {
  const start = text.trimStart();
  return oneLine(start.slice(0, LENGTH)) + (start.length > LENGTH ? '...' : '');
}
