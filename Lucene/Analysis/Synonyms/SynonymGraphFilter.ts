import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../Attributes/PositionLengthAttribute';
import { TypeAttribute } from '../Attributes/TypeAttribute';
import { charsToString } from '../Chars';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { lowerCaseChars } from '../Unicode/Character';
import type { SynonymMap, SynonymNode } from './SynonymMap';

/** An input token that has been read ahead. */
interface Held {
  readonly key: string;
  readonly state: AttributeSource.State;
  readonly start: number;
  readonly end: number;
}

/** A word of a synonym or an original token, between two nodes of the output graph. */
interface Edge {
  readonly label: string | Held;
  readonly from: number;
  readonly to: number;
}

/** Lays `paths` side by side from node `first`: the first edge of each, then the rest of each in turn. */
function layOut(paths: readonly (readonly (string | Held)[])[], first: number): Edge[] {
  const last = paths.reduce((node, path) => node + path.length - 1, first + 1);
  const heads: Edge[] = [];
  const tails: Edge[] = [];
  let used = first;
  for (const path of paths) {
    path.forEach((label, i) => {
      const from = i === 0 ? first : used;
      (i === 0 ? heads : tails).push({ label, from, to: i === path.length - 1 ? last : ++used });
    });
  }
  return [...heads, ...tails];
}

/**
 * Applies synonyms of one or several words; the longest match wins. The output is a graph that query parsers
 * understand. For indexing, add a `FlattenGraphFilter` after it.
 */
export class SynonymGraphFilter extends TokenFilter {
  /** The type of the tokens that rules add. */
  static readonly TYPE_SYNONYM = 'SYNONYM';

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #span = this.addAttribute(PositionLengthAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #root: SynonymNode;
  readonly #ignoreCase: boolean;
  #output: Iterator<void> | null = null;
  #inputEnded = false;

  /** With `ignoreCase`, tokens are matched in lower case, so the rules must be in lower case too. */
  constructor(input: TokenStream, synonyms: SynonymMap, ignoreCase: boolean) {
    super(input);
    if (synonyms.root.children === null)
      throw new IllegalArgumentException('fst must be non-null: the map has no rules');
    this.#root = synonyms.root;
    this.#ignoreCase = ignoreCase;
  }

  override incrementToken(): boolean {
    return !(this.#output ??= this.#tokens()).next().done;
  }

  override reset(): void {
    super.reset();
    this.#output = null;
    this.#inputEnded = false;
  }

  /** Pauses each time that the attributes hold a token. */
  *#tokens(): Iterator<void> {
    const held: Held[] = [];
    let position = -1;
    let nextNode = 0;
    while (held.length > 0 || this.#advance()) {
      if (held.length === 0) {
        // Most tokens start no rule, and pass without being captured.
        const key = this.#key();
        if (this.#root.children?.has(key)) held.push(this.#hold(key));
      }
      const [rule, length] = held.length > 0 ? this.#longestMatch(held) : [null, 0];
      if (rule === null) {
        this.restoreState(held.shift()?.state ?? null);
        position += this.#increment.getPositionIncrement();
        nextNode = position + this.#span.getPositionLength();
        yield;
        continue;
      }
      const matched = held.splice(0, length);
      for (const { label, from, to } of layOut(
        rule.keepsOriginal ? [...rule.outputs, matched] : rule.outputs,
        nextNode,
      )) {
        if (typeof label === 'string') this.#setSynonym(label, matched[0].start, matched[length - 1].end);
        else this.restoreState(label.state);
        this.#increment.setPositionIncrement(from - position);
        this.#span.setPositionLength(to - from);
        position = from;
        nextNode = to;
        yield;
      }
    }
  }

  #longestMatch(held: Held[]): [rule: SynonymNode | null, length: number] {
    let best: [SynonymNode | null, number] = [null, 0];
    let node: SynonymNode | undefined = this.#root;
    for (let i = 0; node?.children; i++) {
      if (i === held.length) {
        if (!this.#advance()) break;
        held.push(this.#hold(this.#key()));
      }
      node = node.children.get(held[i].key);
      if (node !== undefined && node.outputs.length > 0) best = [node, i + 1];
    }
    return best;
  }

  #setSynonym(word: string, start: number, end: number): void {
    this.clearAttributes();
    this.#term.append(word);
    this.#offsets.setOffset(start, end);
    this.#type.setType(SynonymGraphFilter.TYPE_SYNONYM);
  }

  #advance(): boolean {
    this.#inputEnded ||= !this.input.incrementToken();
    return !this.#inputEnded;
  }

  #key(): string {
    if (!this.#ignoreCase) return this.#term.toString();
    const chars = this.#term.buffer().slice(0, this.#term.length());
    lowerCaseChars(chars, chars.length);
    return charsToString(chars, 0, chars.length);
  }

  #hold(key: string): Held {
    return { key, state: this.captureState(), start: this.#offsets.startOffset(), end: this.#offsets.endOffset() };
  }
}
