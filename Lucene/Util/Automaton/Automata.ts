import type { BytesRef } from '../BytesRef';
import { IllegalArgumentException } from '../Exceptions';
import { Automaton, MAX_CODE_POINT } from './Automaton';
import { concatenate, repeat, sequence, union } from './Combine';
import { DEFAULT_WORK_LIMIT } from './Determinize';
import { exploreNumbered } from './Explore';
import { minimize } from './Minimize';
import { RangeAcceptor } from './RangeAcceptor';
import { trim } from './Reachability';
import type { TermAcceptor } from './TermAcceptor';
import { codePointsOf } from './Utf8Shape';

const ZERO = 0x30;

/** Spells out an acceptor as a binary automaton. */
export function automatonOf(acceptor: TermAcceptor): Automaton {
  const automaton = exploreNumbered(0, (state, link) => {
    for (let min = acceptor.nextLiveByte(state, 0), max; min >= 0; min = acceptor.nextLiveByte(state, max + 1)) {
      const dest = acceptor.step(state, min);
      for (max = min; max < 255 && acceptor.step(state, max + 1) === dest;) max++;
      link(dest, min, max);
    }
    return acceptor.isAccept(state);
  });
  return trim(automaton);
}

function anyNumberOf(maxLabel: number): Automaton {
  const result = sequence([]);
  result.addTransition(0, 0, 0, maxLabel);
  return result;
}

function bytesOf(term: BytesRef): Uint8Array {
  return term.bytes.subarray(term.offset, term.offset + term.length);
}

/** The numerals of exactly `width` digits from `min` to `max`. */
function numerals(min: number, max: number, width: number): Automaton {
  const [low, high] = [min, max].map((bound) => codePointsOf(String(bound).padStart(width, '0')));
  // A state is `depth * 4`, plus 1 once above the low numeral and 2 once below the high one.
  return exploreNumbered(0, (state, link) => {
    const depth = state >> 2;
    if (depth === width) return true;
    for (let digit = state & 1 ? ZERO : low[depth]; digit <= (state & 2 ? ZERO + 9 : high[depth]); digit++) {
      link((state + 4) | (digit > low[depth] ? 1 : 0) | (digit < high[depth] ? 2 : 0), digit, digit);
    }
    return false;
  });
}

function sortedUnion(terms: Iterable<BytesRef>, labelsOf: (term: BytesRef) => ArrayLike<number>): Automaton {
  const trie = new Automaton();
  const path = [trie.createState()];
  let previous: ArrayLike<number> = [];
  for (const term of terms) {
    const labels = labelsOf(term);
    let shared = 0;
    while (shared < labels.length && labels[shared] === previous[shared]) shared++;
    if (shared < previous.length && !(labels[shared] > previous[shared])) {
      throw new IllegalArgumentException(`Input must be in sorted UTF-8 order, but ${term.toString()} comes too late`);
    }
    for (let i = shared; i < labels.length; i++)
      trie.addTransition(path[i], (path[i + 1] = trie.createState()), labels[i]);
    trie.setAccept(path[labels.length], true);
    previous = labels;
  }
  return minimize(trie, DEFAULT_WORK_LIMIT);
}

/** Makes basic automata. All are deterministic. */
export class Automata {
  private constructor() {}

  /** Accepts nothing. */
  static makeEmpty(): Automaton {
    return new Automaton();
  }

  /** Accepts only the empty string. */
  static makeEmptyString(): Automaton {
    return sequence([]);
  }

  /** Accepts every text. */
  static makeAnyString(): Automaton {
    return anyNumberOf(MAX_CODE_POINT);
  }

  /** Accepts every sequence of bytes. */
  static makeAnyBinary(): Automaton {
    return anyNumberOf(255);
  }

  /** Accepts every sequence of one or more bytes. */
  static makeNonEmptyBinary(): Automaton {
    return repeat(Automata.makeCharRange(0, 255), 1, Infinity);
  }

  /** Accepts any one code point. */
  static makeAnyChar(): Automaton {
    return Automata.makeCharRange(0, MAX_CODE_POINT);
  }

  /** Accepts the code point `c`. */
  static makeChar(c: number): Automaton {
    return sequence([c]);
  }

  /** Accepts one code point from `min` to `max`. */
  static makeCharRange(min: number, max: number): Automaton {
    const result = new Automaton();
    if (min > max) return result;
    result.addTransition(result.createState(), result.createState(), min, max);
    result.setAccept(1, true);
    return result;
  }

  /** Adds to `a` a state that any code point leads to from `state`, and returns it. */
  static appendAnyChar(a: Automaton, state: number): number {
    const next = a.createState();
    a.addTransition(state, next, 0, MAX_CODE_POINT);
    return next;
  }

  /** Adds to `a` a state that `c` leads to from `state`, and returns it. */
  static appendChar(a: Automaton, state: number, c: number): number {
    const next = a.createState();
    a.addTransition(state, next, c);
    return next;
  }

  /** Accepts the given text. */
  static makeString(text: string): Automaton;
  /** Accepts the given code points. */
  static makeString(word: Int32Array | readonly number[], offset: number, length: number): Automaton;
  static makeString(word: string | Int32Array | readonly number[], offset = 0, length = 0): Automaton {
    return sequence(typeof word === 'string' ? codePointsOf(word) : word.slice(offset, offset + length));
  }

  /** Accepts the given bytes. */
  static makeBinary(term: BytesRef): Automaton {
    return sequence(bytesOf(term));
  }

  /** Accepts the byte sequences between two bounds. A null bound is open. */
  static makeBinaryInterval(
    min: BytesRef | null,
    minInclusive: boolean,
    max: BytesRef | null,
    maxInclusive: boolean,
  ): Automaton {
    if (min == null && !minInclusive) {
      throw new IllegalArgumentException('minInclusive must be true when min is null (open ended)');
    }
    if (max == null && !maxInclusive) {
      throw new IllegalArgumentException('maxInclusive must be true when max is null (open ended)');
    }
    const interval = automatonOf(new RangeAcceptor(min ?? null, minInclusive, max ?? null, maxInclusive));
    return minimize(interval, DEFAULT_WORK_LIMIT);
  }

  /** Accepts the numerals from `min` to `max`, padded with zeros to `digits`, or to any length if that is 0. */
  static makeDecimalInterval(min: number, max: number, digits: number): Automaton {
    const longest = String(max).length;
    if (min < 0 || min > max || (digits > 0 && longest > digits)) {
      throw new IllegalArgumentException(`there is no interval from ${min} to ${max} with ${digits} digits`);
    }
    if (digits > 0) return minimize(numerals(min, max, digits), DEFAULT_WORK_LIMIT);
    const widths: Automaton[] = [];
    for (let width = String(min).length; width <= longest; width++) {
      widths.push(numerals(min, Math.min(max, 10 ** width - 1), width));
    }
    return minimize(concatenate([repeat(sequence([ZERO]), 0, Infinity), union(widths)]), DEFAULT_WORK_LIMIT);
  }

  /** Accepts the texts of the given UTF-8 terms, which must be sorted. */
  static makeStringUnion(utf8Strings: Iterable<BytesRef>): Automaton {
    return sortedUnion(utf8Strings, (term) => codePointsOf(term.utf8ToString()));
  }

  /** Accepts the bytes of the given terms, which must be sorted. */
  static makeBinaryStringUnion(terms: Iterable<BytesRef>): Automaton {
    return sortedUnion(terms, (term) => bytesOf(term).slice());
  }
}
