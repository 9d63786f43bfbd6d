import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import { type Reader, StringReader } from '../Analysis/Reader';
import type { TokenStream } from '../Analysis/TokenStream';
import { closeQuietly } from '../Util/Closeable';
import { Exception, IllegalArgumentException } from '../Util/Exceptions';
import { DefaultEncoder, type Encoder } from './Encoders';
import { type Formatter, SimpleHTMLFormatter } from './Formatters';
import { type Fragmenter, SimpleFragmenter } from './Fragmenters';
import { Markup } from './Markup';
import type { FragmentScorer } from './Scoring/FragmentScorer';
import { QueryScorerBase } from './Scoring/QueryScorerBase';
import { joinNeighbours, TextFragment } from './TextFragment';
import { TokenGroup } from './TokenGroup';

/** A token lies beyond the end of the text, so the two do not belong together. */
export class InvalidTokenOffsetsException extends Exception {}

/** An `Analyzer` of any of the APIs. */
export interface TextAnalyzer {
  /** The tokens of a text. */
  tokenStream(fieldName: string, reader: Reader): TokenStream;
}

export function analyze(analyzer: TextAnalyzer, field: string, text: string): TokenStream {
  const { reusableTokenStream = analyzer.tokenStream } = analyzer as {
    reusableTokenStream?: TextAnalyzer['tokenStream'];
  };
  return reusableTokenStream.call(analyzer, field, new StringReader(text));
}

function required<T>(value: T, what: string): T {
  if (value == null) throw new IllegalArgumentException(`'${what}' must not be null`);
  return value;
}

/** Finds the fragments of a text that match a query best, and marks the matches. For HTML, pass a `SimpleHTMLEncoder`. */
export class Highlighter {
  /** How much of a text is looked at, unless another limit is set. */
  static readonly DEFAULT_MAX_CHARS_TO_ANALYZE: number = 50 * 1024;

  readonly #formatter: Formatter;
  #encoder: Encoder;
  #scorer: FragmentScorer;
  #fragmenter: Fragmenter = new SimpleFragmenter();
  #limit = Highlighter.DEFAULT_MAX_CHARS_TO_ANALYZE;

  /** Marks with `<B>`, and escapes nothing. */
  constructor(fragmentScorer: FragmentScorer);
  /** Marks with `formatter`, and escapes nothing. */
  constructor(formatter: Formatter, fragmentScorer: FragmentScorer);
  /** Marks with `formatter`, and escapes with `encoder`. */
  constructor(formatter: Formatter, encoder: Encoder, fragmentScorer: FragmentScorer);
  constructor(...args: unknown[]) {
    this.#formatter = args.length > 1 ? required(args[0] as Formatter, 'formatter') : new SimpleHTMLFormatter();
    this.#encoder = args.length > 2 ? required(args[1] as Encoder, 'encoder') : new DefaultEncoder();
    this.#scorer = required(args.at(-1) as FragmentScorer, 'fragmentScorer');
  }

  /** The best fragment of `text`, or null if nothing matches. */
  getBestFragment(analyzer: TextAnalyzer, fieldName: string, text: string): string | null;
  /** The same, given the tokens of `text`. */
  getBestFragment(tokenStream: TokenStream, text: string): string | null;
  getBestFragment(source: TextAnalyzer | TokenStream, second: string, text?: string): string | null {
    const tokens = 'incrementToken' in source ? source : analyze(source, second, text as string);
    return this.getBestFragments(tokens, text ?? second, 1)[0] ?? null;
  }

  /** The best fragments of `text` that match at all, best first. Neighbours are joined. */
  getBestFragments(analyzer: TextAnalyzer, fieldName: string, text: string, maxNumFragments: number): string[];
  /** The same, given the tokens of `text`. */
  getBestFragments(tokenStream: TokenStream, text: string, maxNumFragments: number): string[];
  /** The same as one string, with `separator` between fragments. */
  getBestFragments(tokenStream: TokenStream, text: string, maxNumFragments: number, separator: string): string;
  getBestFragments(source: TextAnalyzer | TokenStream, ...rest: unknown[]): string[] | string {
    const tokens = 'incrementToken' in source ? source : analyze(source, rest.shift() as string, rest[0] as string);
    const [text, count, separator] = rest as [string, number, string?];
    const fragments = this.getBestTextFragments(tokens, text, true, Math.max(1, count)).map(String);
    return separator === undefined ? fragments : fragments.join(separator);
  }

  /** The best fragments with their scores. Unless neighbours are merged, fragments without a match fill the list. */
  getBestTextFragments(
    tokenStream: TokenStream,
    text: string,
    mergeContiguousFragments: boolean,
    maxNumFragments: number,
  ): TextFragment[] {
    let tokens = tokenStream;
    try {
      if (this.#scorer instanceof QueryScorerBase) this.#scorer.setMaxDocCharsToAnalyze(this.#limit);
      tokens = this.#scorer.init(tokenStream) ?? tokenStream;
      const best = this.#fragmentsOf(tokens, text)
        .sort((a, b) => b.score - a.score)
        .slice(0, maxNumFragments);
      tokens.end();
      return mergeContiguousFragments ? joinNeighbours(best).filter(({ score }) => score > 0) : best;
    } finally {
      closeQuietly(tokens);
    }
  }

  /** How many characters of a text are looked at. */
  getMaxDocCharsToAnalyze(): number {
    return this.#limit;
  }

  /** Sets how many characters of a text are looked at. */
  setMaxDocCharsToAnalyze(maxDocCharsToAnalyze: number): void {
    this.#limit = maxDocCharsToAnalyze;
  }

  /** What cuts the text. */
  getTextFragmenter(): Fragmenter {
    return this.#fragmenter;
  }

  /** Sets what cuts the text. The default is a `SimpleFragmenter`. */
  setTextFragmenter(fragmenter: Fragmenter): void {
    this.#fragmenter = required(fragmenter, 'fragmenter');
  }

  /** What scores tokens and fragments. */
  getFragmentScorer(): FragmentScorer {
    return this.#scorer;
  }

  /** Sets what scores tokens and fragments. */
  setFragmentScorer(scorer: FragmentScorer): void {
    this.#scorer = required(scorer, 'scorer');
  }

  /** What escapes the text. */
  getEncoder(): Encoder {
    return this.#encoder;
  }

  /** Sets what escapes the text. */
  setEncoder(encoder: Encoder): void {
    this.#encoder = required(encoder, 'encoder');
  }

  /** @internal */
  protected newTokenGroup(tokens: TokenStream): TokenGroup {
    return new TokenGroup(tokens);
  }

  #fragmentsOf(tokens: TokenStream, text: string): TextFragment[] {
    const [scorer, fragmenter, limit] = [this.#scorer, this.#fragmenter, this.#limit];
    const offsets = tokens.addAttribute(OffsetAttribute);
    const group = this.newTokenGroup(tokens);
    const markup = new Markup(text, this.#formatter, this.#encoder);
    let fragment = new TextFragment(0);
    const fragments = [fragment];
    scorer.startFragment(fragment);
    fragmenter.start(text, tokens);
    tokens.reset();
    while (tokens.incrementToken() && offsets.startOffset() < limit) {
      if (offsets.endOffset() > text.length || offsets.startOffset() > text.length) {
        throw new InvalidTokenOffsetsException(
          `Token ${tokens.addAttribute(CharTermAttribute)} exceeds length of provided text sized ${text.length}`,
        );
      }
      if (group.isComplete()) {
        markup.add(group);
        group.clear();
        if (fragmenter.isNewFragment()) {
          fragment.score = Math.fround(scorer.getFragmentScore());
          fragment.text = markup.take();
          fragments.push((fragment = new TextFragment(fragments.length)));
          scorer.startFragment(fragment);
        }
      }
      group.addToken(scorer.getTokenScore());
    }
    fragment.score = Math.fround(scorer.getFragmentScore());
    if (group.getNumTokens() > 0) markup.add(group);
    fragment.text = markup.take(text.length <= limit ? text.length : 0);
    return fragments;
  }
}
