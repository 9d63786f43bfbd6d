import { IllegalArgumentException } from '../../Util/Exceptions';
import type { Analyzer } from '../Analyzer';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import type { Reader } from '../Reader';
import { type CharsRef, CharsRefBuilder } from './CharsRef';

const SEPARATOR = '\0';

/** The rules whose input starts with a certain sequence of words. */
export class SynonymNode {
  children: Map<string, SynonymNode> | null = null;
  /** What exactly that sequence becomes, each as its words. */
  outputs: string[][] = [];
  keepsOriginal = false;
}

/** Synonym rules for `SynonymGraphFilter`. Build one with `SynonymMap.Builder` or `SolrSynonymParser`. */
export class SynonymMap {
  /** What separates the words of a phrase in a rule. */
  static readonly WORD_SEPARATOR = SEPARATOR;

  /** The most words on either side of any rule. */
  readonly maxHorizontalContext: number;
  /** @internal */
  readonly root: SynonymNode;

  /** @internal */
  constructor(root: SynonymNode, maxHorizontalContext: number) {
    this.root = root;
    this.maxHorizontalContext = maxHorizontalContext;
  }
}

export namespace SynonymMap {
  /** Collects rules. */
  export class Builder {
    readonly #rules = new Map<string, { outputs: string[]; keepsOriginal: boolean }>();
    readonly #dedup: boolean;

    /** With `dedup`, a rule that is added twice counts once. */
    constructor(dedup = true) {
      this.#dedup = dedup;
    }

    /** The phrase of `words`, for either side of a rule. */
    static join(words: readonly string[], reuse = new CharsRefBuilder()): CharsRef {
      reuse.clear();
      return reuse.append(words.join(SEPARATOR)).get();
    }

    /** Has `input` replaced by `output`, or with `includeOrig` accompanied by it. Make phrases with `join`. */
    add(input: CharsRef | string, output: CharsRef | string, includeOrig: boolean): void {
      if (input.length <= 0) throw new IllegalArgumentException(`input.length must be > 0 (got ${input.length})`);
      if (output.length <= 0) throw new IllegalArgumentException(`output.length must be > 0 (got ${output.length})`);
      const rule = this.#rules.get(String(input)) ?? { outputs: [], keepsOriginal: false };
      rule.outputs.push(String(output));
      rule.keepsOriginal ||= includeOrig;
      this.#rules.set(String(input), rule);
    }

    /** A map of the rules so far. */
    build(): SynonymMap {
      const root = new SynonymNode();
      let longest = 0;
      const wordsOf = (phrase: string): string[] => {
        const words = phrase.split(SEPARATOR);
        longest = Math.max(longest, words.length);
        return words;
      };
      for (const [input, { outputs, keepsOriginal }] of this.#rules) {
        let node = root;
        for (const word of wordsOf(input)) {
          const children = (node.children ??= new Map());
          children.set(word, (node = children.get(word) ?? new SynonymNode()));
        }
        node.outputs = Array.from(this.#dedup ? new Set(outputs) : outputs, wordsOf);
        node.keepsOriginal = keepsOriginal;
      }
      return new SynonymMap(root, longest);
    }
  }

  /** The base of readers of synonym files. */
  export abstract class Parser extends Builder {
    readonly #analyzer: Analyzer;

    /** `analyzer` splits and normalizes the phrases of the rules. */
    constructor(dedup: boolean, analyzer: Analyzer) {
      super(dedup);
      this.#analyzer = analyzer;
    }

    /** Adds the rules in `input`. */
    abstract parse(input: Reader | string): void;

    /** The phrase that the analyzer makes of `text`. It may not remove or stack tokens. */
    analyze(text: string, reuse?: CharsRefBuilder): CharsRef {
      const words: string[] = [];
      const stream = this.#analyzer.tokenStream('', text);
      try {
        const term = stream.addAttribute(CharTermAttribute);
        const increment = stream.addAttribute(PositionIncrementAttribute);
        for (stream.reset(); stream.incrementToken(); words.push(term.toString())) {
          if (term.isEmpty()) throw new IllegalArgumentException(`term: ${text} analyzed to a zero-length token`);
          if (increment.getPositionIncrement() === 1) continue;
          throw new IllegalArgumentException(
            `term: ${text} analyzed to a token (${term}) with position increment != 1 ` +
              `(got: ${increment.getPositionIncrement()})`,
          );
        }
        stream.end();
      } finally {
        stream.close();
      }
      if (words.length === 0) throw new IllegalArgumentException(`term: ${text} was completely eliminated by analyzer`);
      return Builder.join(words, reuse);
    }
  }
}
